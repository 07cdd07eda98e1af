package org.campo.input.internal;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.campo.site.InputException;

/** Values of one type, under names that the user chose. Each is noted when it is read. */
public final class Entries<T> {
    private final Section section;
    private final ValueType<T> type;

    Entries(Section section, ValueType<T> type) {
        this.section = section;
        this.type = type;
    }

    /** In the file's order. */
    public Set<String> names() {
        return section.names();
    }

    public Optional<T> find(String name) {
        return section.find(keyOf(name));
    }

    public T get(String name) {
        return section.get(keyOf(name));
    }

    public String nameOf(String name) {
        return section.nameOf(keyOf(name));
    }

    public String placeOf(String name) {
        return section.placeOf(keyOf(name));
    }

    public InputException error(String name, String cause) {
        return section.error(keyOf(name), cause);
    }

    public void refuseAllBut(Collection<String> known) {
        section.refuseAllBut(known);
    }

    private Key<T> keyOf(String name) {
        return new KeyGroup().of(name, type, "");
    }
}
