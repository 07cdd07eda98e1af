package org.campo.input.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Node;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/** A row of a {@link Table}. A column is a position in the header, or {@link Columns#ABSENT}, which is always blank. */
public final class Row {
    private static final Set<String> NO_VALUE = Set.of("", "nan", "na", "n/a", "#n/a", "null", "none", "-");
    private static final int LONGEST_NO_VALUE = 4;
    private static final Pattern WITH_UNIT = Pattern.compile("([-−+\\d.,eE]{1,40})[\\s\\u00A0]*([\\p{L}%°]{1,8})");

    private final Table table;
    private final long line;
    private final List<String> fields;
    /** The row of another table whose fields follow these. */
    private final @Nullable Row rest;

    Row(Table table, long line, List<String> fields) {
        this(table, line, fields, null);
    }

    private Row(Table table, long line, List<String> fields, @Nullable Row rest) {
        this.table = table;
        this.line = line;
        this.fields = fields;
        this.rest = rest;
    }

    Row followedBy(Row other) {
        return new Row(table, line, fields, rest == null ? other : rest.followedBy(other));
    }

    public long line() {
        return line;
    }

    public String place() {
        return table.placeOf(line);
    }

    private Row ownerOf(int column) {
        return rest == null || column < fields.size() ? this : rest.ownerOf(column - fields.size());
    }

    public String text(int column) {
        if (rest != null && column >= fields.size()) {
            return rest.text(column - fields.size());
        }
        return column == Columns.ABSENT
                ? ""
                : Formulas.unguard(fields.get(column).strip());
    }

    /** Whether the field is empty, or says in one of the usual ways that it has no value. */
    public boolean isBlank(int column) {
        return column == Columns.ABSENT || isNoValue(text(column));
    }

    private static boolean isNoValue(String text) {
        return text.length() <= LONGEST_NO_VALUE && NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The number in a field, in Campo's unit, or NaN if it is blank. */
    public double number(int column, Range range) {
        if (column == Columns.ABSENT) {
            return Double.NaN;
        }
        DecimalMark mark = ownerOf(column).table.decimalMark();
        Table.Reading reading = table.readingOf(column);
        boolean inParts = reading != null && !reading.sides().isEmpty() && !isBlank(column);
        String text = inParts ? Objects.requireNonNull(reading).parts().joined(this, column) : text(column);
        double value = inParts && Sexagesimal.isPacked(text) ? Double.NaN : mark.parse(text);
        if (Double.isNaN(value)) {
            if (isNoValue(text)) {
                return value;
            }
            value = reading == null ? value : withUnitOrMinutes(text, reading, mark);
        } else if (reading != null && reading.stated() != reading.wanted()) {
            value = reading.stated().convert(value, reading.wanted());
        }
        value *= reading == null ? 1 : reading.scale();
        if (Double.isNaN(value) && inParts) {
            throw mismatch(column, text, "a number of degrees, or degrees, minutes and seconds" + mark.advice(text));
        }
        if (!range.contains(value)) {
            String unit = reading == null || reading.wanted() == Unit.NONE
                    ? ""
                    : " (" + reading.wanted().symbol() + ")";
            throw mismatch(column, text, range.inWords() + unit + (Double.isNaN(value) ? mark.advice(text) : ""));
        }
        return value;
    }

    /** A value with a unit of its own, or in degrees, minutes and seconds. */
    private static double withUnitOrMinutes(String text, Table.Reading reading, DecimalMark mark) {
        if (!reading.sides().isEmpty()) {
            return reading.stated() != Unit.DEGREE ? Double.NaN : Sexagesimal.parse(text, reading.sides());
        }
        Matcher parts = WITH_UNIT.matcher(text);
        return !parts.matches()
                ? Double.NaN
                : Unit.spelt(parts.group(2))
                        .filter(reading.wanted()::measuresLike)
                        .map(unit -> unit.convert(mark.parse(parts.group(1)), reading.wanted()))
                        .orElse(Double.NaN);
    }

    public double requiredNumber(int column, Range range) {
        double value = number(column, range);
        if (Double.isNaN(value)) {
            throw mismatch(column, range.inWords());
        }
        return value;
    }

    public InputException mismatch(int column, String expected) {
        return mismatch(column, text(column), expected);
    }

    private InputException mismatch(int column, String text, String expected) {
        return new Node.Scalar(ownerOf(column).place(), text)
                .mismatch(Words.printable(table.headers().get(column)), expected);
    }
}
