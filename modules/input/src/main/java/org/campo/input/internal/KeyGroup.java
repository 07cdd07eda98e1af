package org.campo.input.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The keys of a section, or those of them that one class reads. They are declared on it while that class is
 * initialised. Keys that share a name are alternatives, such as a file or a list, and the reader picks between them.
 */
public final class KeyGroup {
    private final String title;
    private final List<Key<?>> own = new ArrayList<>();
    private final List<KeyGroup> parts;

    /** {@code parts} hold further keys of the same section. */
    public KeyGroup(KeyGroup... parts) {
        this("", parts);
    }

    /** A group with a title has a table of its own in the manual. Any other is listed in the table around it. */
    public KeyGroup(String title, KeyGroup... parts) {
        this.title = title;
        this.parts = List.of(parts);
    }

    public <T> Key<T> of(String name, ValueType<T> type, String meaning) {
        Key<T> key = new Key<>(this, name, type, meaning, Optional.empty(), "", Key.Use.OPTIONAL);
        own.add(key);
        return key;
    }

    public Key<Double> number(String name, Range range, String meaning) {
        return of(name, new ValueType.Numeric(range), meaning);
    }

    public Key<String> text(String name, String meaning) {
        return of(name, new ValueType.Text(false), meaning);
    }

    public Key<String> file(String name, String meaning) {
        return of(name, new ValueType.Text(true), meaning);
    }

    public Key<Boolean> flag(String name, String meaning) {
        return of(name, new ValueType.Flag(), meaning);
    }

    public <E extends Enum<E>> Key<E> choice(String name, Class<E> kind, String meaning) {
        return of(name, new ValueType.Choice<>(List.of(kind.getEnumConstants())), meaning);
    }

    public Key<String> choice(String name, List<String> words, String meaning) {
        return of(name, new ValueType.Choice<>(words), meaning);
    }

    /** {@code keys} is asked only when the section is read, so a part that is not used loads no class. */
    public Key<Section> section(String name, Supplier<KeyGroup> keys, String meaning) {
        return of(name, new ValueType.Keys(keys), meaning);
    }

    void replace(Key<?> key, Key<?> amended) {
        own.set(own.indexOf(key), amended);
    }

    public String title() {
        return title;
    }

    public List<Key<?>> own() {
        return List.copyOf(own);
    }

    public List<KeyGroup> parts() {
        return parts;
    }

    /** Its own keys, and then those of its parts. */
    public List<Key<?>> all() {
        List<Key<?>> all = new ArrayList<>(own);
        for (KeyGroup part : parts) {
            all.addAll(part.all());
        }
        return all;
    }

    public List<String> names() {
        return all().stream().map(Key::name).distinct().toList();
    }
}
