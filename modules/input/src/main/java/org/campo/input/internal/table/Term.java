package org.campo.input.internal.table;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.campo.input.internal.Words;

/**
 * A column that Campo knows.
 *
 * @param name Campo's own, which ends in its unit if it has one
 * @param aliases what other tools call it, in lower case with no spaces and no unit, the likeliest first
 */
public record Term(String name, List<String> aliases) {
    private static final List<String> GROUND_WORDS = List.of("ground", "grade", "terrain", "grund");
    /** Ends the header of a column that has only an angle's minutes or seconds. */
    private static final Pattern ANGLE_PART =
            Pattern.compile("(?i)(?:^[\\p{L} _]+[(\\[]?['\"′″]+|[ _(\\[](?:m|min|minutes|sec|seconds)|_s)[)\\]]?$");

    public static Term of(String name, String aliases) {
        return new Term(name, aliases.isEmpty() ? List.of() : List.of(aliases.split(" ", -1)));
    }

    Unit unit() {
        return switch (name) {
            case "lat", "lon" -> Unit.DEGREE;
            default -> Unit.endingOf(name);
        };
    }

    /** Whether it is a coordinate in the map's own unit. */
    boolean isOnMap() {
        return name.equals("x") || name.equals("y");
    }

    boolean isMeasuredIn(Unit stated) {
        return stated.measuresLike(isOnMap() ? Unit.METRE : unit());
    }

    /** "NS" for a latitude, "EW" for a longitude, and otherwise empty. */
    String sides() {
        return switch (name) {
            case "lat" -> "NS";
            case "lon" -> "EW";
            default -> "";
        };
    }

    /**
     * How well a header fits: 0 for Campo's own name, then by alias; negative if it does not. A height above the ground
     * is first looked for as an alias that ends in "agl", and one above anything else fits no term.
     */
    int rankOf(String header) {
        String whole = squeezed(header);
        if (!sides().isEmpty() && ANGLE_PART.matcher(header).find()) {
            return -1;
        }
        if (whole.equals(squeezed(name))) {
            return 0;
        }
        // Taking a header apart is slow, and most texts that are tried are values, or have nothing of any alias.
        if (aliases.stream().noneMatch(alias -> mayHold(whole, alias))) {
            return -1;
        }
        Header parts = Header.of(header, this);
        int alias = parts.datum() == Datum.GROUND ? aliases.indexOf(parts.stem() + "agl") : -1;
        alias = alias < 0 ? aliases.indexOf(parts.stem()) : alias;
        alias = alias < 0 && parts.unit().isEmpty() ? aliases.indexOf(whole) : alias;
        // As in LatD, beside LatM and LatS.
        alias = alias < 0 && !sides().isEmpty() ? aliases.indexOf(whole.replaceFirst("d$", "")) : alias;
        return alias < 0 || parts.datum().isOtherThanGround() ? -1 : alias + 1;
    }

    private static boolean mayHold(String squeezed, String alias) {
        return squeezed.contains(alias.substring(0, Math.min(3, alias.length())))
                || (alias.equals("agl") && GROUND_WORDS.stream().anyMatch(squeezed::contains));
    }

    /** Only the letters and digits, in lower case. */
    static String squeezed(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        text.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    /** Whether a header is any of these terms', or one of those that a scenario names. */
    public static Predicate<String> anyOf(List<Term> terms, Collection<String> named) {
        return header -> terms.stream().anyMatch(term -> term.rankOf(header) >= 0)
                || named.stream().anyMatch(one -> Words.normal(one).equals(Words.normal(header)));
    }
}
