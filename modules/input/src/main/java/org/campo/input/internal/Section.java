package org.campo.input.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.site.InputException;

/** One level of a document, read by {@link Key}. What is read from it, or assumed, goes into the {@link Notes}. */
public final class Section {
    private final Node.Mapping mapping;
    private final String prefix;
    private final Notes notes;

    Section(Node node, String name, String prefix, Notes notes) {
        if (!(node instanceof Node.Mapping entries)) {
            throw node.mismatch(name, "keys with values");
        }
        this.mapping = entries;
        this.prefix = prefix;
        this.notes = notes;
    }

    /** The top level of a document, which refuses any key but these. */
    public static Section of(Node document, String name, KeyGroup keys, Notes notes) {
        Section section = new Section(document, name, "", notes);
        section.refuseAllBut(keys.names());
        return section;
    }

    /** For keys that are allowed only beside certain values of others. */
    public void refuseAllBut(Collection<String> known) {
        mapping.entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw new InputException(
                        value.place(), "unknown key " + Words.quoted(prefix + key) + "; " + Words.hint(key, known));
            }
        });
    }

    /** The value, if it is given. */
    public <T> Optional<T> find(Key<T> key) {
        Optional<T> value = node(key).map(node -> key.type().read(node, nameOf(key), notes));
        if (value.isPresent() && key.use() != Key.Use.UNNOTED && !key.type().holdsKeys()) {
            notes.used(nameOf(key), asNoted(value.get()));
        }
        return value;
    }

    /**
     * The value, or else the declared default. An absent section, or list of sections, is empty.
     *
     * @throws InputException if the key is absent and has no default
     */
    public <T> T get(Key<T> key) {
        if (has(key)) {
            return find(key).orElseThrow();
        }
        if (key.type().holdsKeys() && key.use() != Key.Use.REQUIRED) {
            Node empty = key.type() instanceof ValueType.ListOf<?>
                    ? new Node.Items(mapping.place(), List.of())
                    : new Node.Mapping(mapping.place(), Map.of());
            return key.type().read(empty, nameOf(key), notes);
        }
        T usual = key.usual().orElseThrow(() -> missing(key, key.type().inWords()));
        return key.use() == Key.Use.ASSUMED ? assume(key, usual) : usual;
    }

    /** The value, or else a default that the declaration states in words, which is noted as an assumption. */
    public <T> T getOrAssume(Key<T> key, T usual) {
        return has(key) ? get(key) : assume(key, usual);
    }

    /** Notes that an absent key takes this value. */
    public <V> V assume(Key<?> key, V value) {
        notes.assumed(nameOf(key), asNoted(value));
        return value;
    }

    private static Object asNoted(Object value) {
        return value instanceof Enum<?> choice ? Words.of(choice) : value;
    }

    /** The file that a key names, relative to {@code document}. */
    public Path file(Key<String> key, Path document) {
        String name = get(key);
        notes.namesFile(nameOf(key));
        return notes.find(document, name, cause -> error(key, cause));
    }

    /** Warns of each of these keys that is given, though the model that was chosen has no use for it. */
    public void warnOfUnused(Collection<? extends Key<?>> unused) {
        unused.stream()
                .filter(this::has)
                .forEach(key -> notes.warn(placeOf(key), nameOf(key) + " is not used by this model"));
    }

    public Notes notes() {
        return notes;
    }

    /** Of the keys that are given, in the file's order. */
    public Set<String> names() {
        return mapping.entries().keySet();
    }

    public boolean has(Key<?> key) {
        return mapping.entries().containsKey(key.name());
    }

    /** Whether a key is given with further keys under it, for choosing between alternatives. */
    public boolean hasKeysUnder(Key<?> key) {
        return mapping.entries().get(key.name()) instanceof Node.Mapping;
    }

    /** A value as it stands. Unlike the other readers, this notes nothing. */
    public Optional<Node> node(Key<?> key) {
        return Optional.ofNullable(mapping.entries().get(key.name()));
    }

    /** The dotted name of a key. */
    public String nameOf(Key<?> key) {
        return prefix + key.name();
    }

    /** Where a key stands, or where it is missing from. */
    public String placeOf(Key<?> key) {
        return node(key).orElse(mapping).place();
    }

    public InputException missing(Key<?> key, String expected) {
        return new InputException(mapping.place(), nameOf(key) + " is missing; expected " + expected);
    }

    /** The error for a key that is there but cannot be used. {@code cause} follows the key's name. */
    public InputException error(Key<?> key, String cause) {
        return new InputException(placeOf(key), Words.printable(nameOf(key)) + " " + cause);
    }

    // The readers by name below are being replaced by those above, and are not for new code.

    public Section(Node node, String name, Notes notes) {
        this(node, name, "", notes);
    }

    /** Refuses any other key. */
    public Section allowing(List<String> known) {
        mapping.entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw new InputException(
                        value.place(), "unknown key " + Words.quoted(prefix + key) + "; " + Words.hint(key, known));
            }
        });
        return this;
    }

    public Section allowing(String... known) {
        return allowing(List.of(known));
    }

    /** The keys under {@code key}; none if it is absent. */
    public Section section(String key) {
        Node node = node(key).orElse(new Node.Mapping(mapping.place(), Map.of()));
        return new Section(node, nameOf(key), nameOf(key) + ".", notes);
    }

    public Set<String> keys() {
        return mapping.entries().keySet();
    }

    public boolean has(String key) {
        return mapping.entries().containsKey(key);
    }

    /** The dotted name of a key. */
    public String nameOf(String key) {
        return prefix + key;
    }

    /** Where a key stands, or where it is missing from. */
    public String placeOf(String key) {
        return node(key).orElse(mapping).place();
    }

    /** A value as it stands. Unlike the other readers, this notes nothing. */
    public Optional<Node> node(String key) {
        return Optional.ofNullable(mapping.entries().get(key));
    }

    public InputException missing(String key, String expected) {
        return new InputException(mapping.place(), nameOf(key) + " is missing; expected " + expected);
    }

    /** The error for a key that is there but cannot be used. {@code cause} follows the key's name. */
    public InputException error(String key, String cause) {
        return new InputException(placeOf(key), Words.printable(nameOf(key)) + " " + cause);
    }

    public Optional<Double> number(String key, Range range) {
        return used(key, node(key).map(node -> node.number(nameOf(key), range)));
    }

    public double number(String key, Range range, double fallback) {
        return number(key, range).orElseGet(() -> assume(key, fallback));
    }

    public double required(String key, Range range) {
        return number(key, range).orElseThrow(() -> missing(key, range.inWords()));
    }

    public Optional<Boolean> flag(String key) {
        return used(key, node(key).map(node -> switch (Words.normal(node.text(nameOf(key)))) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw node.mismatch(nameOf(key), "true or false");
        }));
    }

    /** A list with a number for each of {@code parts}. */
    public List<Double> tuple(String key, Range range, String... parts) {
        String expected = Arrays.toString(parts);
        List<Double> numbers = numbers(key, range).orElseThrow(() -> missing(key, expected));
        if (numbers.size() != parts.length) {
            throw error(key, "has " + Numbers.count(numbers.size(), "number") + "; expected " + expected);
        }
        return numbers;
    }

    /** A list of [x, y]. */
    public List<List<Double>> pairs(String key, Range range) {
        return used(
                        key,
                        node(key)
                                .map(list -> values(key, list)
                                        .map(pair -> {
                                            if (pair.items().size() != 2) {
                                                throw pair.mismatch("a point of " + nameOf(key), "[x, y]");
                                            }
                                            return pair.items().stream()
                                                    .map(item -> item.number("a coordinate of " + nameOf(key), range))
                                                    .toList();
                                        })
                                        .toList()))
                .orElseThrow(() -> missing(key, "a list of [x, y]"));
    }

    /** The items of a list of keys with values, counted from 1; none if it is absent. */
    public List<Section> sections(String key) {
        List<Node> items = node(key).map(Node::items).orElse(List.of());
        return IntStream.range(0, items.size())
                .mapToObj(i -> {
                    String name = nameOf(key) + "[" + (i + 1) + "]";
                    return new Section(items.get(i), name, name + ".", notes);
                })
                .toList();
    }

    /** Warns of each of these keys that is given, though the model that was chosen has no use for it. */
    public void warnOfUnused(List<String> unused) {
        unused.stream()
                .filter(this::has)
                .forEach(key -> notes.warn(placeOf(key), nameOf(key) + " is not used by this model"));
    }

    /** One number or a list of them. */
    public Optional<List<Double>> numbers(String key, Range range) {
        return used(
                key,
                node(key)
                        .map(list -> values(key, list)
                                .map(item -> item.number(nameOf(key), range))
                                .toList()));
    }

    public Optional<String> text(String key) {
        return used(key, node(key).map(node -> node.text(nameOf(key))));
    }

    /** One word or a list of them. */
    public Optional<List<String>> texts(String key) {
        return used(
                key,
                node(key)
                        .map(list -> values(key, list)
                                .map(item -> item.text(nameOf(key)))
                                .toList()));
    }

    private Stream<Node> values(String key, Node list) {
        if (list.items().isEmpty()) {
            throw list.mismatch(nameOf(key), "at least one value");
        }
        return list.items().stream();
    }

    public <E extends Enum<E>> E choice(String key, E fallback) {
        Optional<E> chosen = node(key).map(node -> node.choice(nameOf(key), fallback.getDeclaringClass()));
        if (used(key, chosen.map(Words::of)).isEmpty()) {
            assume(key, Words.of(fallback));
        }
        return chosen.orElse(fallback);
    }

    /** The file that a key names, relative to {@code scenario}. */
    public Path file(String key, Path scenario) {
        String name = text(key).orElseThrow(() -> missing(key, "the name of a file"));
        notes.namesFile(nameOf(key));
        return notes.find(scenario, name, cause -> error(key, cause));
    }

    /** Notes that an absent key takes this value. */
    public <T> T assume(String key, T value) {
        notes.assumed(nameOf(key), value);
        return value;
    }

    private <T> Optional<T> used(String key, Optional<T> value) {
        value.ifPresent(present -> notes.used(nameOf(key), present));
        return value;
    }
}
