package org.campo.report.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes a table as UTF-8 with commas, decimal points and line feeds. */
public final class CsvFile {
    /** The characters of a long, with its sign and a point. */
    private static final int LONGEST_WHOLE = 21;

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
        return withPoint(Math.round(scaled), decimals);
    }

    /** A whole number's digits, with a point before the last so many of them. */
    private static String withPoint(long units, int decimals) {
        byte[] text = new byte[LONGEST_WHOLE + decimals];
        int at = text.length;
        long rest = units;
        for (int place = 0; place <= decimals || rest != 0; place++) {
            if (place == decimals && decimals > 0) {
                text[--at] = '.';
            }
            text[--at] = (byte) ('0' + Math.abs(rest % 10));
            rest /= 10;
        }
        if (units < 0) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at, StandardCharsets.ISO_8859_1);
    }
}
