package org.campo.report.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Formulas;

/** A small table of results, for a terminal, a CSV file or JSON. A field is a number or a text, and NaN is blank. */
public final class ResultTable {
    private static final MathContext SHOWN = new MathContext(5);
    private static final MathContext WRITTEN = new MathContext(10);

    private final List<String> header;
    private final List<List<Object>> rows = new ArrayList<>();

    public ResultTable(String... header) {
        this.header = List.of(header);
    }

    /** A table of these columns, which are of one length. */
    public static ResultTable of(Map<String, double[]> columns) {
        ResultTable table = new ResultTable(columns.keySet().toArray(String[]::new));
        IntStream.range(0, columns.values().iterator().next().length)
                .forEach(row -> table.add(
                        columns.values().stream().map(column -> column[row]).toArray()));
        return table;
    }

    /** A row for each named figure. */
    public static ResultTable ofFigures(Map<String, Double> figures) {
        ResultTable table = new ResultTable("figure", "value");
        figures.forEach(table::add);
        return table;
    }

    public void add(Object... fields) {
        rows.add(Stream.of(fields)
                .map(field -> field instanceof Duration time ? (Object) (time.toNanos() / 1e9) : field)
                .toList());
    }

    public double[] column(String name) {
        int column = header.indexOf(name);
        return rows.stream()
                .mapToDouble(row -> ((Number) row.get(column)).doubleValue())
                .toArray();
    }

    /** The rows that hold this value in this column. */
    public ResultTable where(String name, Object value) {
        ResultTable kept = new ResultTable(header.toArray(String[]::new));
        rows.stream().filter(row -> row.get(header.indexOf(name)).equals(value)).forEach(kept.rows::add);
        return kept;
    }

    public void write(Path file) {
        CsvFile.write(
                file,
                header,
                rows.stream()
                        .map(row -> row.stream()
                                .map(field ->
                                        field instanceof String text ? Formulas.guard(text) : format(field, WRITTEN))
                                .toList()));
    }

    /** An object for each row. */
    public ArrayNode toJson() {
        ArrayNode array = Json.object().arrayNode();
        for (List<Object> row : rows) {
            ObjectNode object = array.addObject();
            IntStream.range(0, header.size())
                    .forEach(column -> object.set(header.get(column), Json.of(row.get(column))));
        }
        return array;
    }

    /** So many rows, from the least in a column up. */
    public ResultTable least(String name, int count) {
        ResultTable kept = new ResultTable(header.toArray(String[]::new));
        rows.stream()
                .sorted(Comparator.comparingDouble(row -> ((Number) row.get(header.indexOf(name))).doubleValue()))
                .limit(count)
                .forEach(kept.rows::add);
        return kept;
    }

    /** The header and the rows, as people are shown them. */
    public List<List<String>> shown() {
        return Stream.concat(
                        Stream.of(header),
                        rows.stream()
                                .map(row -> row.stream()
                                        .map(field -> Words.printable(format(field, SHOWN)))
                                        .toList()))
                .toList();
    }

    /** In aligned columns, with text to the left and numbers to the right. */
    public String toText() {
        List<List<String>> lines = shown();
        String layout = IntStream.range(0, header.size())
                .mapToObj(column -> {
                    int width = lines.stream()
                            .mapToInt(line -> line.get(column).length())
                            .max()
                            .orElseThrow();
                    return (rows.stream().anyMatch(row -> row.get(column) instanceof String) ? "  %-" : "  %") + width
                            + "s";
                })
                .collect(Collectors.joining());
        return lines.stream()
                .map(line -> layout.formatted(line.toArray()).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static String format(Object field, MathContext digits) {
        if (!(field instanceof Double number)) {
            return field.toString();
        }
        if (!Double.isFinite(number)) {
            return "";
        }
        BigDecimal rounded = BigDecimal.valueOf(number).round(digits).stripTrailingZeros();
        return Math.abs(number) < 1e9 && Math.abs(number) >= 1e-6
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }
}
