package org.campo.geo.internal.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;

/**
 * An element of well-known text (ISO 19162), such as {@code UNIT["metre", 1]}. Faults are thrown as
 * {@link IllegalArgumentException}, with words that follow "its coordinate system".
 *
 * @param keyword in upper case
 * @param values its names and numbers
 * @param children the elements within it
 */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final int MOST_NESTING = 20;
    private static final Pattern TOKEN =
            Pattern.compile("\\G[\\s,]*+(?:(\\w++)\\s*+[\\[(]|([\\])])|((?:\"[^\"]*+\")++|[^\\s,\"\\[\\]()]++))");

    /** The first element of a text. Esri puts a system of heights after it. */
    static Wkt parse(String text) {
        Matcher tokens = TOKEN.matcher(text);
        if (!tokens.find() || tokens.group(1) == null) {
            throw new IllegalArgumentException("is not well-known text (WKT): " + Words.quoted(text));
        }
        return element(tokens, 1);
    }

    private static Wkt element(Matcher tokens, int depth) {
        if (depth > MOST_NESTING) {
            throw new IllegalArgumentException("is nested over " + MOST_NESTING + " deep");
        }
        Wkt element = new Wkt(tokens.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
        while (tokens.find()) {
            if (tokens.group(2) != null) {
                return element;
            } else if (tokens.group(1) != null) {
                element.children.add(element(tokens, depth + 1));
            } else {
                element.values.add(tokens.group(3).replace("\"", ""));
            }
        }
        throw new IllegalArgumentException("is cut short in " + Words.quoted(element.keyword));
    }

    /** A name without what its dialects differ in. */
    static String squeezed(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("^d_| ensemble$|[^a-z0-9+]", "");
    }

    String value(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    double number(int index) {
        double number = Numbers.parse(value(index));
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("has " + Words.quoted(value(index)) + " for a number in " + keyword);
        }
        return number;
    }

    List<Wkt> all(String... keywords) {
        return children.stream()
                .filter(child -> List.of(keywords).contains(child.keyword))
                .toList();
    }

    Optional<Wkt> find(String... keywords) {
        return all(keywords).stream().findFirst();
    }

    Wkt get(String... keywords) {
        return find(keywords)
                .orElseThrow(() -> new IllegalArgumentException("has no " + keywords[0] + " in " + keyword));
    }

    /** The size of its unit, or of its axes', in metres or radians. */
    Optional<Double> unit() {
        return find("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT")
                .map(unit -> unit.number(1))
                .or(() -> find("AXIS").flatMap(Wkt::unit));
    }
}
