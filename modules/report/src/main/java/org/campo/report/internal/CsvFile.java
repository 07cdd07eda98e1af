package org.campo.report.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.math.BigDecimal;
import java.nio.file.Path;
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
            try (CsvWriter csv =
                    CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
                csv.writeRecord(header);
                rows.accept(csv::writeRecord);
            }
        });
    }

    /** A number with a fixed count of decimals, or blank if it is not finite. {@link String#format} is far slower. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "";
        }
        double scaled = value;
        for (int i = 0; i < decimals; i++) {
            scaled *= 10;
        }
        return BigDecimal.valueOf(Math.round(scaled), decimals).toPlainString();
    }
}
