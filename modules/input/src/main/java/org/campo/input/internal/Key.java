package org.campo.input.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The one declaration of a key. A {@link Section} reads by it, and the JSON Schema and the manual's tables are written
 * from it:
 *
 * <pre>{@code
 * static final Key<Double> HEIGHT_M =
 *         Key.number("height_m", Range.from(0, 100), "The height over the ground.").orElse(1.5).in(KEYS);
 * }</pre>
 *
 * @param name within its section
 * @param type what it takes
 * @param meaning whole sentences, in which code stands in backticks
 * @param usual the default, if that is one value
 * @param usualInWords a default that depends on other things; empty if there is none
 * @param use whether it is needed, and when it is noted
 */
public record Key<T>(
        String name, ValueType<T> type, String meaning, Optional<T> usual, String usualInWords, Key.Use use) {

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

    public static <T> Key<T> of(String name, ValueType<T> type, String meaning) {
        return new Key<>(name, type, meaning, Optional.empty(), "", Use.OPTIONAL);
    }

    public static Key<Double> number(String name, Range range, String meaning) {
        return of(name, new ValueType.Numeric(range), meaning);
    }

    /** A list with a number for each of {@code parts}, which are written as "x, y, z". */
    public static Key<List<Double>> tuple(String name, Range range, String parts, String meaning) {
        return of(name, new ValueType.Tuple(range, List.of(parts.split(", ", -1))), meaning);
    }

    public static Key<String> text(String name, String meaning) {
        return of(name, new ValueType.Text(false), meaning);
    }

    public static Key<String> file(String name, String meaning) {
        return of(name, new ValueType.Text(true), meaning);
    }

    public static Key<Boolean> flag(String name, String meaning) {
        return of(name, new ValueType.Flag(), meaning);
    }

    public static <E extends Enum<E>> Key<E> choice(String name, Class<E> kind, String meaning) {
        return of(name, new ValueType.Choice<>(List.of(kind.getEnumConstants())), meaning);
    }

    public static Key<String> choice(String name, List<String> words, String meaning) {
        return of(name, new ValueType.Choice<>(words), meaning);
    }

    /** {@code keys} is asked only when the section is read, so a part that is not used loads no class. */
    public static Key<Section> section(String name, Supplier<KeyGroup> keys, String meaning) {
        return of(name, new ValueType.Keys(keys), meaning);
    }

    /** One such value, or a list of them. */
    public Key<List<T>> list() {
        return new Key<>(name, new ValueType.ListOf<>(type), meaning, usual.map(List::of), usualInWords, use);
    }

    /** Such values under names that the user chooses. */
    public Key<Entries<T>> byName() {
        return new Key<>(name, new ValueType.ByName<>(type), meaning, Optional.empty(), usualInWords, use);
    }

    public Key<T> required() {
        return new Key<>(name, type, meaning, usual, usualInWords, Use.REQUIRED);
    }

    /** With a default that is not noted. */
    public Key<T> orElse(T value) {
        return new Key<>(name, type, meaning, Optional.of(value), usualInWords, use);
    }

    /** With a default that is noted: see {@link Use#ASSUMED}. */
    public Key<T> orAssume(T value) {
        return new Key<>(name, type, meaning, Optional.of(value), usualInWords, Use.ASSUMED);
    }

    /** With a default that the reader works out. */
    public Key<T> byDefault(String words) {
        return new Key<>(name, type, meaning, usual, words, use);
    }

    public Key<T> unnoted() {
        return new Key<>(name, type, meaning, usual, usualInWords, Use.UNNOTED);
    }

    /** Ends a declaration, by adding the key to a group. */
    public Key<T> in(KeyGroup group) {
        group.add(this);
        return this;
    }

    /** The range of a number, for a flag or a column that states the same thing. */
    public Range range() {
        return ((ValueType.Numeric) type).range();
    }
}
