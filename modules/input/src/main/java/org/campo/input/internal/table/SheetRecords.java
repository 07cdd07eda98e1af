package org.campo.input.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** The first sheet of an xlsx workbook. A formula gives the value that was saved with it. */
final class SheetRecords implements Records {
    /** Excel's own million rows come to less. */
    private static final long MOST_UNPACKED_BYTES = 2_000_000_000L;
    /** The workbook's texts are held in the heap. */
    private static final long MOST_TEXT_BYTES = 100_000_000;

    private final Path file;
    private final ReadableWorkbook workbook;
    private final Iterator<Row> rows;
    private long line;
    private int width;

    SheetRecords(Path file, Notes notes) throws IOException {
        this.file = file;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                long most = entry.getName().contains("worksheets/") ? MOST_UNPACKED_BYTES : MOST_TEXT_BYTES;
                if (entry.getName().endsWith(".xml") && (entry.getSize() > most || unpacksPast(zip, entry))) {
                    throw new InputException(
                            file.toString(),
                            "unpacks to more than " + Numbers.count(most, "byte")
                                    + ", or than it states; save it as CSV");
                }
            }
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        try {
            if (workbook.getSheets().count() > 1) {
                notes.warn(
                        file.toString(),
                        "only the first sheet, "
                                + Words.quoted(workbook.getFirstSheet().getName()) + ", is read");
            }
            rows = workbook.getFirstSheet().openStream().iterator();
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw damaged(e);
        }
    }

    private static boolean unpacksPast(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            in.skipNBytes(entry.getSize());
            return in.read() >= 0;
        }
    }

    private InputException damaged(Exception cause) {
        return new InputException(file.toString(), "is damaged, or is not an xlsx workbook", cause);
    }

    @Override
    public @Nullable List<String> next() {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            Row row = rows.next();
            line = row.getRowNum();
            // A sheet leaves out the blanks at a row's end.
            width = Math.max(width, row.getCellCount());
            return IntStream.range(0, width)
                    .mapToObj(column -> row.getOptionalCell(column)
                            .map(cell -> Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")))
                            .orElse(""))
                    .toList();
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public boolean allowsDecimalCommas() {
        return true;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
