package org.campo.input.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** Latitudes and longitudes in degrees, minutes and seconds. */
final class Sexagesimal {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern SPACED = Pattern.compile("(?i)([NSEW+-]?)\\s*" + PART + "(?:[°º:d\\s]+" + PART
            + "(?:['′’:\\s]+" + PART + ")?)?[°º'′’\"″”\\s]*([NSEW]?)");
    /** As in 21S151580: degrees, the side, minutes, seconds and their hundredths. */
    private static final Pattern PACKED = Pattern.compile("(?i)(\\d{1,3})([NSEW])(\\d\\d)(\\d\\d)(\\d\\d)");

    private Sexagesimal() {}

    /** Degrees, or NaN. {@code sides} is "NS" or "EW". */
    static double parse(String text, String sides) {
        Matcher packed = PACKED.matcher(text);
        Matcher parts = SPACED.matcher(packed.matches() ? packed.replaceFirst("$1 $3 $4.$5 $2") : text);
        if (text.length() > 40 || !parts.matches()) {
            return Double.NaN;
        }
        String side = (parts.group(1) + parts.group(5)).toUpperCase(Locale.ROOT);
        double minutes = valueOf(parts.group(3));
        double seconds = valueOf(parts.group(4));
        // Only the last part may have a fraction, and a lone number is for the table's own rules.
        boolean whole = (parts.group(3) == null || valueOf(parts.group(2)) % 1 == 0)
                && (parts.group(4) == null || minutes % 1 == 0);
        if (side.length() > 1
                || !(sides + "+-").contains(side)
                || minutes >= 60
                || seconds >= 60
                || !whole
                || text.matches("[-+\\d.,]*")) {
            return Double.NaN;
        }
        return (!side.isEmpty() && "SW-".contains(side) ? -1 : 1)
                * (valueOf(parts.group(2)) + minutes / 60 + seconds / 3600);
    }

    private static double valueOf(@Nullable String part) {
        return part == null ? 0 : Numbers.parse(part.replace(',', '.'));
    }
}
