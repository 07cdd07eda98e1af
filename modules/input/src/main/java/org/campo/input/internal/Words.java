package org.campo.input.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Users' text, as messages show it and as names are matched against it. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final Pattern GAPS = Pattern.compile("[\\s\\u00A0_-]+");

    private Words() {}

    /** In quotes, cut short, and safe for a terminal. */
    public static String quoted(String text) {
        return '"' + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** As a quoted value or key in YAML. */
    public static String yaml(String text) {
        return '"' + printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** With control characters, which could rewrite a terminal's screen, replaced. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }

    /** Without its letter case and its choice of spaces, hyphens or underscores. */
    public static String normal(String name) {
        return GAPS.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    /** The known name that {@code name} may be a slip for. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String wanted = normal(name);
        return known.stream()
                .filter(candidate -> distance(wanted, candidate) <= Math.max(1, Math.min(wanted.length() / 3, 3)))
                .min(Comparator.comparingInt(candidate -> distance(wanted, candidate)));
    }

    /** A name that lacks only its unit or its ending is as near as one wrong letter. */
    private static int distance(String wanted, String candidate) {
        String other = normal(candidate);
        int edits = LevenshteinDistance.getDefaultInstance().apply(wanted, other);
        boolean stem =
                Math.min(wanted.length(), other.length()) > 2 && (other.startsWith(wanted) || wanted.startsWith(other));
        return stem ? Math.min(edits, 1) : edits;
    }

    /** "did you mean …?" or, if no name is near, all of them. */
    public static String hint(String name, Collection<String> known) {
        return nearest(name, known)
                .map(near -> "did you mean " + printable(near) + "?")
                .orElseGet(() -> "expected one of " + printable(String.join(", ", known)));
    }

    /** A choice as scenarios write it, in lower case with hyphens. */
    public static String of(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
