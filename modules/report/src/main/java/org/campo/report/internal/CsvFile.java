package org.campo.report.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes a table as UTF-8 with commas, decimal points and line feeds. */
public final class CsvFile {
    private CsvFile() {}

    public static void write(Path file, List<String> header, Stream<List<String>> rows) {
        write(file, header, rows::forEachOrdered);
    }

    /** {@code rows} is given the means to write each row. */
    public static void write(Path file, List<String> header, Consumer<Consumer<List<String>>> rows) {
        WholeFile.write(file, out -> {
            try (CsvWriter csv = writerOf(out)) {
                csv.writeRecord(header);
                rows.accept(csv::writeRecord);
            }
        });
    }

    /** A number with a fixed count of decimals, or blank if it is not finite. {@link String#format} is far slower. */
    public static String fixed(double value, int decimals) {
        return new CsvBytes().addFixed(value, decimals).toString();
    }

    /** A text as it stands in a row after the first field, with quotes if it needs them. */
    public static byte[] field(String text) {
        ByteArrayOutputStream row = new ByteArrayOutputStream();
        try (CsvWriter csv = writerOf(row)) {
            csv.writeRecord("0", text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Arrays.copyOfRange(row.toByteArray(), "0,".length(), row.size() - "\n".length());
    }

    private static CsvWriter writerOf(OutputStream out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }
}
