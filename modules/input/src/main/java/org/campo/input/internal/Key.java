package org.campo.input.internal;

import java.util.List;
import java.util.Optional;

/**
 * The one declaration of a key. A {@link Section} reads by it, and the JSON Schema and the manual's tables are written
 * from it. A {@link KeyGroup} starts the declaration, and each call after that amends it in the group:
 *
 * <pre>{@code
 * static final Key<Double> HEIGHT_M = KEYS.number("height_m", Range.from(0, 100), "Over the ground.").orElse(1.5);
 * }</pre>
 *
 * @param group that lists it
 * @param name within its section
 * @param type what it takes
 * @param meaning whole sentences, in which code stands in backticks
 * @param usual the default, if that is one value
 * @param usualInWords a default that depends on other things; empty if there is none
 * @param use whether it is needed, and when it is noted
 */
public record Key<T>(
        KeyGroup group,
        String name,
        ValueType<T> type,
        String meaning,
        Optional<T> usual,
        String usualInWords,
        Key.Use use) {

    /** What is noted goes into the fingerprint, by which a stored run resumes. */
    public enum Use {
        /** It must be given. */
        REQUIRED,
        /** It is noted only if it is given, as every new key must be. */
        OPTIONAL,
        /** Its default is noted too, and shown to the user as an assumption. */
        ASSUMED,
        /** It changes no result, so it is never noted, and a run can resume with another value. */
        UNNOTED
    }

    /** One such value, or a list of them. */
    public Key<List<T>> list() {
        return amended(new ValueType.ListOf<>(type), usual.map(List::of), usualInWords, use);
    }

    /** Such values under names that the user chooses. */
    public Key<Entries<T>> byName() {
        return amended(new ValueType.ByName<>(type), Optional.empty(), usualInWords, use);
    }

    public Key<T> required() {
        return amended(type, usual, usualInWords, Use.REQUIRED);
    }

    /** With a default that is not noted. */
    public Key<T> orElse(T value) {
        return amended(type, Optional.of(value), usualInWords, use);
    }

    /** With a default that is noted: see {@link Use#ASSUMED}. */
    public Key<T> orAssume(T value) {
        return amended(type, Optional.of(value), usualInWords, Use.ASSUMED);
    }

    /** With a default that the reader works out. */
    public Key<T> byDefault(String words) {
        return amended(type, usual, words, use);
    }

    public Key<T> unnoted() {
        return amended(type, usual, usualInWords, Use.UNNOTED);
    }

    private <U> Key<U> amended(ValueType<U> type, Optional<U> usual, String usualInWords, Use use) {
        Key<U> key = new Key<>(group, name, type, meaning, usual, usualInWords, use);
        group.replace(this, key);
        return key;
    }

    /** The range of a number, for a flag or a column that states the same thing. */
    public Range range() {
        return ((ValueType.Numeric) type).range();
    }
}
