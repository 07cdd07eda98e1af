package org.campo.input.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.campo.site.Position;

/** Numbers to and from text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** A decimal number, or NaN. Java's own parser would also take "8d", "0x1p3" and "Infinity". */
    public static double parse(String text) {
        String ascii = text.replace('−', '-');
        for (int i = 0; i < ascii.length(); i++) {
            char c = ascii.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
                return Double.NaN;
            }
        }
        try {
            return NumberInput.parseDouble(ascii, true);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    /** The shortest decimal that reads back as this value, with no exponent. */
    public static String plain(double value) {
        if (value == (long) value) {
            return Long.toString((long) value);
        }
        String shortest = NumberOutput.toString(value, true);
        return shortest.indexOf('E') < 0
                ? shortest
                : new BigDecimal(shortest).stripTrailingZeros().toPlainString();
    }

    /** So many numbers in equal steps from one to another, both included, rounded to nine decimals. */
    public static List<Double> evenly(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Math.rint((from + (to - from) * i / (count - 1)) * 1e9) / 1e9)
                .toList();
    }

    /** "120, 45.5". */
    public static String pair(Position position) {
        return plain(position.x()) + ", " + plain(position.y());
    }

    /** "12.5 %". A share that is neither none nor all is never shown as 0 or 100. */
    public static String percent(long part, long whole) {
        double percent = part == 0 ? 0 : 100.0 * part / whole;
        if (part > 0 && part < whole && (percent < 0.05 || percent >= 99.95)) {
            return percent < 50 ? "<0.1 %" : ">99.9 %";
        }
        return String.format(Locale.ROOT, "%.1f %%", percent);
    }

    /** "875,000". */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** "1 pixel", "875,000 pixels". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
