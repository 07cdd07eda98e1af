package org.campo.input.internal.table;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Words;

/**
 * A column that Campo knows.
 *
 * @param name Campo's own, which ends in its unit if it has one
 * @param aliases what other tools call it, in lower case with no spaces and no unit, the likeliest first
 */
public record Term(String name, List<String> aliases) {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]\\s*");
    private static final Pattern SUFFIXED = Pattern.compile("(.*\\S)[\\s_]+([^\\s_]+)");

    public static Term of(String name, String aliases) {
        return new Term(name, aliases.isEmpty() ? List.of() : List.of(aliases.split(" ", -1)));
    }

    Unit unit() {
        return switch (name) {
            case "lat", "lon" -> Unit.DEGREE;
            default -> Unit.endingOf(name);
        };
    }

    /** How well a header fits: 0 for Campo's own name, then by alias; negative if it does not. */
    int rankOf(String header) {
        if (squeezed(header).equals(squeezed(name))) {
            return 0;
        }
        int alias = aliases.indexOf(squeezed(stemOf(header)));
        return alias < 0 ? -1 : alias + 1;
    }

    static String squeezed(String text) {
        return PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** A header without its unit. */
    static String stemOf(String header) {
        return split(header).map(parts -> parts.group(1)).orElse(header);
    }

    /** What a header says its unit is: anything in brackets, or a last word that is a unit. */
    static Optional<String> unitIn(String header) {
        return split(header).map(parts -> parts.group(2));
    }

    private static Optional<Matcher> split(String header) {
        if (header.length() > 200) {
            return Optional.empty();
        }
        return Optional.of(BRACKETED.matcher(header))
                .filter(Matcher::matches)
                .or(() -> Optional.of(SUFFIXED.matcher(header))
                        .filter(parts ->
                                parts.matches() && Unit.spelt(parts.group(2)).isPresent()));
    }

    /** Whether a header is any of these terms', or one of those that a scenario names. */
    public static Predicate<String> anyOf(List<Term> terms, Collection<String> named) {
        return header -> terms.stream().anyMatch(term -> term.rankOf(header) >= 0)
                || named.stream().anyMatch(one -> Words.normal(one).equals(Words.normal(header)));
    }
}
