package org.campo.input.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.campo.input.internal.Archive;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.TextFile;
import org.campo.site.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An xlsx workbook, read a row at a time. A formula gives the value that was saved with it. */
final class XlsxWorkbook implements Workbook {
    /** Excel's own million rows come to less. */
    private static final long MOST_SHEET_BYTES = 2_000_000_000L;
    /** The workbook's texts are held in the heap. */
    private static final long MOST_TEXT_BYTES = 100_000_000;

    private static final long MOST_BYTES = 4_000_000_000L;
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;

    private final Path file;
    private final List<String> parts;
    private final Map<String, String> targetById = new HashMap<>();
    private final ReadableWorkbook workbook;
    private final List<Sheet> sheets;
    private final CellFormat format;

    XlsxWorkbook(Path file) throws IOException {
        this.file = file;
        parts = Archive.members(file);
        checkSizes();
        for (String part : parts) {
            if (part.matches("(?i).*workbook[^/]*\\.xml\\.rels")) {
                eachElement(part, xml -> targetById.put(attribute(xml, "Id"), attribute(xml, "Target")));
            }
        }
        boolean styled = parts.stream().anyMatch(Archive.endingIn("styles.xml"));
        workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
        sheets = workbook.getSheets().toList();
        format = new CellFormat(workbook.isDate1904());
    }

    /** The library has no limits of its own, and tests no checksum. */
    private void checkSizes() throws IOException {
        long total = 0;
        for (String part :
                parts.stream().filter(Archive.endingIn(".xml", ".rels")).toList()) {
            try (InputStream in =
                    Archive.member(file, part, part.contains("worksheets/") ? MOST_SHEET_BYTES : MOST_TEXT_BYTES)) {
                total += in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw TextFile.unreadable(file, e);
            }
            if (total > MOST_BYTES) {
                throw new InputException(
                        file.toString(),
                        "unpacks to more than " + Numbers.count(MOST_BYTES, "byte") + "; save the table as CSV");
            }
        }
    }

    private void eachElement(String part, Consumer<XMLStreamReader> reader) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = Archive.member(file, part, MOST_SHEET_BYTES)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    reader.accept(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    @Override
    public List<String> sheetNames() {
        return sheets.stream().map(Sheet::getName).toList();
    }

    @Override
    public boolean isHidden(int sheet) {
        return sheets.get(sheet).getVisibility() != SheetVisibility.VISIBLE;
    }

    @Override
    public Iterator<SheetRow> rows(int sheet) throws IOException {
        return sheets.get(sheet).openStream().map(this::shown).iterator();
    }

    private SheetRow shown(Row row) {
        Objects.checkIndex(row.getCellCount(), MOST_COLUMNS + 1);
        return new SheetRow(
                row.getRowNum(),
                IntStream.range(0, row.getCellCount())
                        .mapToObj(column -> shown(row.getCell(column)))
                        .toList());
    }

    private String shown(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        return cell.getValue() instanceof BigDecimal number
                ? format.show(number, Objects.requireNonNullElse(cell.getDataFormatId(), 0), cell.getDataFormatString())
                : Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    }

    /**
     * The library passes over hidden rows and merges, and merges follow a sheet's rows, so they take a pass of their
     * own.
     */
    @Override
    public Layout layout(int sheet) throws IOException {
        String target = Objects.requireNonNull(targetById.get(sheets.get(sheet).getId()));
        String ending = target.replaceFirst("^[./]+", "");
        String part = parts.stream()
                .filter(name -> name.equalsIgnoreCase(ending) || name.endsWith("/" + ending))
                .findFirst()
                .orElseThrow();
        List<Merge> merges = new ArrayList<>();
        BitSet hidden = new BitSet();
        eachElement(part, xml -> {
            if (xml.getLocalName().equals("mergeCell")) {
                String[] corners = attribute(xml, "ref").split(":", 2);
                CellAddress first = new CellAddress(corners[0]);
                CellAddress last = new CellAddress(corners[corners.length - 1]);
                Objects.checkIndex(merges.size(), 4 * MOST_ROWS);
                merges.add(new Merge(first.getRow() + 1, last.getRow() + 1, first.getColumn(), last.getColumn()));
            } else if (xml.getLocalName().equals("row") && List.of("1", "true").contains(attribute(xml, "hidden"))) {
                hidden.set(Objects.checkIndex(Integer.parseInt(attribute(xml, "r")), MOST_ROWS + 1));
            }
        });
        return new Layout(merges, hidden::get);
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
