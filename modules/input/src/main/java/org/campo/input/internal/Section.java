package org.campo.input.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    /** A section that is given, in whose place the value of its {@code main} key may stand alone. */
    public Section getAround(Key<Section> key, Key<?> main) {
        Node given = node(key).orElseThrow();
        Node keys = given instanceof Node.Mapping ? given : new Node.Mapping(given.place(), Map.of(main.name(), given));
        return key.type().read(keys, nameOf(key), notes);
    }

    /** The value of a key that is needed here. {@code expected} says what it takes, if it is missing. */
    public <T> T require(Key<T> key, String expected) {
        return find(key).orElseThrow(() -> missing(key, expected));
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
        unused.stream().filter(this::has).forEach(key -> warn(key, nameOf(key) + " is not used by this model"));
    }

    public void warn(Key<?> key, String warning) {
        notes.warn(placeOf(key), warning);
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
}
