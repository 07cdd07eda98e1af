package org.campo.input.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.campo.site.InputException;

/** What a {@link Key} takes, and how that is read from a document. */
public sealed interface ValueType<T> {
    /** {@code name} is the key's dotted name. */
    T read(Node node, String name, Notes notes);

    /** What was expected, for a message. */
    String inWords();

    /** Whether it holds further keys, which are noted in its place. */
    default boolean holdsKeys() {
        return false;
    }

    /** A number. */
    record Numeric(Range range) implements ValueType<Double> {
        @Override
        public Double read(Node node, String name, Notes notes) {
            return node.number(name, range);
        }

        @Override
        public String inWords() {
            return range.inWords();
        }
    }

    /** A number for each of some parts. */
    record Tuple(Range range, List<String> parts) implements ValueType<List<Double>> {
        public Tuple(Range range, String... parts) {
            this(range, List.of(parts));
        }

        @Override
        public List<Double> read(Node node, String name, Notes notes) {
            List<Double> numbers =
                    node.items().stream().map(item -> item.number(name, range)).toList();
            if (numbers.size() != parts.size()) {
                throw new InputException(
                        node.place(),
                        Words.printable(name) + " has " + Numbers.count(numbers.size(), "number") + "; expected "
                                + inWords());
            }
            return numbers;
        }

        @Override
        public String inWords() {
            return parts.toString();
        }
    }

    /** Any word or number, or the name of a file. */
    record Text(boolean namesFile) implements ValueType<String> {
        @Override
        public String read(Node node, String name, Notes notes) {
            return node.text(name);
        }

        @Override
        public String inWords() {
            return namesFile ? "the name of a file" : "text";
        }
    }

    /** Yes or no. */
    record Flag() implements ValueType<Boolean> {
        @Override
        public Boolean read(Node node, String name, Notes notes) {
            return switch (Words.normal(node.text(name))) {
                case "true", "yes" -> true;
                case "false", "no" -> false;
                default -> throw node.mismatch(name, inWords());
            };
        }

        @Override
        public String inWords() {
            return "true or false";
        }
    }

    /** One of some words or enum constants, in any letter case. */
    record Choice<T>(List<T> options) implements ValueType<T> {
        public List<String> words() {
            return options.stream()
                    .map(option -> option instanceof Enum<?> constant ? Words.of(constant) : option.toString())
                    .toList();
        }

        @Override
        public T read(Node node, String name, Notes notes) {
            return pick(node, name);
        }

        T pick(Node node, String name) {
            String word = node instanceof Node.Scalar scalar ? Words.normal(scalar.text()) : "";
            int index = words().stream().map(Words::normal).toList().indexOf(word);
            if (index < 0) {
                throw node.mismatch(name, inWords());
            }
            return options.get(index);
        }

        @Override
        public String inWords() {
            return "one of " + String.join(", ", words());
        }
    }

    /** A list, or one value that stands for a list of one. Sections in it are counted from 1. */
    record ListOf<T>(ValueType<T> item) implements ValueType<List<T>> {
        @Override
        public List<T> read(Node node, String name, Notes notes) {
            if (node.items().isEmpty() && !holdsKeys()) {
                throw node.mismatch(name, "at least one value");
            }
            String each = item instanceof Tuple ? "a point of " + name : name;
            List<T> values = new ArrayList<>();
            for (Node one : node.items()) {
                values.add(item.read(one, holdsKeys() ? name + "[" + (values.size() + 1) + "]" : each, notes));
            }
            return List.copyOf(values);
        }

        @Override
        public String inWords() {
            return item instanceof Tuple ? "a list of " + item.inWords() : item.inWords() + ", or a list of them";
        }

        @Override
        public boolean holdsKeys() {
            return item.holdsKeys();
        }
    }

    /** A section, which refuses any key but these. */
    record Keys(Supplier<KeyGroup> group) implements ValueType<Section> {
        @Override
        public Section read(Node node, String name, Notes notes) {
            Section section = new Section(node, name, name + ".", notes);
            if (!section.names().isEmpty()) {
                section.refuseAllBut(group.get().names());
            }
            return section;
        }

        @Override
        public String inWords() {
            return "keys with values";
        }

        @Override
        public boolean holdsKeys() {
            return true;
        }
    }

    /** Values under names that the user chooses. */
    record ByName<T>(ValueType<T> value) implements ValueType<Entries<T>> {
        @Override
        public Entries<T> read(Node node, String name, Notes notes) {
            return new Entries<>(new Section(node, name, name + ".", notes), value);
        }

        @Override
        public String inWords() {
            return "names with values";
        }

        @Override
        public boolean holdsKeys() {
            return true;
        }
    }
}
