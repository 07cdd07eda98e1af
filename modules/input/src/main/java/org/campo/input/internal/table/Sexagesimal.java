package org.campo.input.internal.table;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** Latitudes and longitudes in degrees, minutes and seconds. */
final class Sexagesimal {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern SPACED = Pattern.compile("(?i)([NSEW+-]?)\\s*" + PART + "(?:(?:[°º˚:d\\s]+|-)" + PART
            + "(?:(?:['′’´:\\s]+|-)" + PART + ")?)?[°º˚'′’´\"″”\\s]*(?:-?([NSEW]))?");
    /** As in 21S151580: degrees, the side, minutes, seconds and their hundredths. */
    private static final Pattern PACKED = Pattern.compile("(?i)(\\d{1,3})([NSEW])(\\d\\d)(\\d\\d)(\\d\\d)?");
    /** As in 460416.5N and 0090225E. */
    private static final Pattern UNSPACED =
            Pattern.compile("(?i)([NSEW]?)(\\d{2,3})(\\d\\d)(\\d\\d(?:[.,]\\d+)?) ?([NSEW]?)");
    /** As in 46d04m16.5s, whose last letter is not south. */
    private static final Pattern LETTERED =
            Pattern.compile("(?i)(\\d) ?d(?:eg)? ?(\\d+) ?m(?:in)? ?([\\d.,]+) ?s(?:ec)?");

    private Sexagesimal() {}

    /** Degrees, or NaN. {@code sides} is "NS" or "EW". */
    static double parse(String text, String sides) {
        Matcher parts = SPACED.matcher(text.length() > 40 ? "" : spaced(text));
        if (!parts.matches()) {
            return Double.NaN;
        }
        String side = (parts.group(1) + Objects.toString(parts.group(5), "")).toUpperCase(Locale.ROOT);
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
                || text.matches("[-+]?[\\d.,]*")) {
            return Double.NaN;
        }
        return (!side.isEmpty() && "SW-".contains(side) ? -1 : 1)
                * (valueOf(parts.group(2)) + minutes / 60 + seconds / 3600);
    }

    /** Such a longitude, as 0E001500, would also pass for a number with an exponent. */
    static boolean isPacked(String text) {
        return PACKED.matcher(text).matches();
    }

    private static String spaced(String text) {
        Matcher packed = PACKED.matcher(text);
        if (packed.matches()) {
            return packed.replaceFirst(packed.group(5) == null ? "$1 $3 $4 $2" : "$1 $3 $4.$5 $2");
        }
        Matcher unspaced = UNSPACED.matcher(text);
        return unspaced.matches()
                ? unspaced.replaceFirst("$1$2 $3 $4$5")
                : LETTERED.matcher(text.replace('−', '-').replace('\u00A0', ' '))
                        .replaceFirst("$1 $2 $3");
    }

    private static double valueOf(@Nullable String part) {
        return part == null ? 0 : Numbers.parse(part.replace(',', '.'));
    }
}
