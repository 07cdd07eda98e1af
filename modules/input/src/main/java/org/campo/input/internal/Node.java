package org.campo.input.internal;

import java.util.List;
import java.util.Map;
import org.campo.site.InputException;

/** A value in a YAML or JSON document. Scalars stay text, so YAML's guesses (NO, 010, 1:30) never apply. */
public sealed interface Node {
    /** The file and line that it came from. */
    String place();

    /** The value as a message shows it. */
    String inWords();

    /** The error for a value that is not what {@code name} takes. */
    default InputException mismatch(String name, String expected) {
        return new InputException(place(), name + " is " + inWords() + "; expected " + expected);
    }

    default double number(String name, Range range) {
        double value = this instanceof Scalar scalar ? Numbers.parse(scalar.text()) : Double.NaN;
        if (!range.contains(value)) {
            throw mismatch(name, range.inWords());
        }
        return value;
    }

    default String text(String name) {
        if (this instanceof Scalar scalar && !scalar.text().isBlank()) {
            return scalar.text();
        }
        throw mismatch(name, "a word or number");
    }

    /** One of an enum's constants, in any letter case. */
    default <E extends Enum<E>> E choice(String name, Class<E> kind) {
        return new ValueType.Choice<>(List.of(kind.getEnumConstants())).pick(this, name);
    }

    /** A list's items, or else this value alone. */
    default List<Node> items() {
        return List.of(this);
    }

    /** A word or a number; empty for null. */
    record Scalar(String place, String text) implements Node {
        @Override
        public String inWords() {
            return text.isEmpty() ? "empty" : Words.quoted(text);
        }
    }

    /** A list. */
    record Items(String place, List<Node> items) implements Node {
        @Override
        public String inWords() {
            return "a list of " + items.size();
        }
    }

    /** Keys and their values, in the file's order. A value's place is its key's line. */
    record Mapping(String place, Map<String, Node> entries) implements Node {
        @Override
        public String inWords() {
            return "a set of keys";
        }
    }
}
