package org.campo.input.internal.table;

import org.campo.input.internal.Numbers;

/** Learns whether a table writes 1.5 or 1,5. A table that does both may be grouping thousands, so it is refused. */
final class DecimalMark {
    private final boolean commaAllowed;
    private char mark;

    DecimalMark(boolean commaAllowed) {
        this.commaAllowed = commaAllowed;
    }

    /** The number, or NaN. */
    double parse(String text) {
        double plain = plain(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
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

    /**
     * The usual case in one pass: a sign, up to 15 digits, and the mark that is known. Then one division rounds
     * exactly.
     */
    private double plain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        if (text.length() == start || text.length() > 15) {
            return Double.NaN;
        }
        long digits = 0;
        long scale = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                scale *= 10;
            } else if (c == mark && c != 0 && scale == 0 && i > start) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        double size = scale == 0 ? (double) digits : (double) digits / scale;
        return start == 0 ? size : -size;
    }

    /** What to add to the message about a text that {@link #parse} refused. */
    String advice(String text) {
        if (mark == ',' && text.indexOf('.') >= 0) {
            return ", with a decimal comma like the numbers before it and no thousands separator";
        }
        return mark != ',' && text.indexOf(',') >= 0 ? ", with a decimal point and no thousands separator" : "";
    }
}
