package org.campo.site.internal.input;

/** Learns whether a table writes 1.5 or 1,5. A table that does both may be grouping thousands, so it is refused. */
final class DecimalMark {
    private final boolean commaAllowed;
    private char mark;

    DecimalMark(boolean commaAllowed) {
        this.commaAllowed = commaAllowed;
    }

    /** The number, or NaN. */
    double parse(String text) {
        boolean comma = text.indexOf(',') >= 0;
        if (!comma && text.indexOf('.') < 0) {
            return Numbers.parse(text);
        }
        char own = comma ? ',' : '.';
        if ((comma && !commaAllowed) || (mark != 0 && mark != own)) {
            return Double.NaN;
        }
        double value = Numbers.parse(text.replace(',', '.'));
        if (!Double.isNaN(value)) {
            mark = own;
        }
        return value;
    }

    /** What to add to the message about a text that {@link #parse} refused. */
    String advice(String text) {
        if (mark == ',' && text.indexOf('.') >= 0) {
            return ", with a decimal comma like the numbers before it and no thousands separator";
        }
        return mark != ',' && text.indexOf(',') >= 0 ? ", with a decimal point and no thousands separator" : "";
    }
}
