package org.campo.site.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.campo.site.InputException;

/** A row of a {@link Table}. A column is a position in the header, or {@link Columns#ABSENT}, which is always blank. */
public final class Row {
    private static final Set<String> NO_VALUE = Set.of("", "nan", "na", "n/a", "#n/a", "null", "none", "-");
    private static final int LONGEST_NO_VALUE = 4;

    private final Table table;
    private final long line;
    private final List<String> fields;
    private final DecimalMark decimalMark;

    Row(Table table, long line, List<String> fields, DecimalMark decimalMark) {
        this.table = table;
        this.line = line;
        this.fields = fields;
        this.decimalMark = decimalMark;
    }

    public long line() {
        return line;
    }

    public String place() {
        return table.placeOf(line);
    }

    public String text(int column) {
        return column == Columns.ABSENT
                ? ""
                : Formulas.unguard(fields.get(column).strip());
    }

    /** Whether the field is empty, or says in one of the usual ways that it has no value. */
    public boolean isBlank(int column) {
        return isNoValue(text(column));
    }

    private static boolean isNoValue(String text) {
        return text.length() <= LONGEST_NO_VALUE && NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The number in a field, or NaN if it is blank. */
    public double number(int column, Range range) {
        String text = text(column);
        if (isNoValue(text)) {
            return Double.NaN;
        }
        double value = decimalMark.parse(text);
        if (!range.contains(value)) {
            throw mismatch(column, range.inWords() + (Double.isNaN(value) ? decimalMark.advice(text) : ""));
        }
        return value;
    }

    public double requiredNumber(int column, Range range) {
        double value = number(column, range);
        if (Double.isNaN(value)) {
            throw mismatch(column, range.inWords());
        }
        return value;
    }

    public InputException mismatch(int column, String expected) {
        Node value = new Node.Scalar(place(), text(column));
        return value.mismatch(Words.printable(table.headers().get(column)), expected);
    }
}
