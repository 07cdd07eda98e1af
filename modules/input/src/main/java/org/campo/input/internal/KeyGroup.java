package org.campo.input.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * The keys of a section, or those of them that one class reads. It is filled by {@link Key#in} while that class is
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

    void add(Key<?> key) {
        own.add(key);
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
