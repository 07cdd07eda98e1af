package org.campo.radio;

import java.util.Optional;

/**
 * A value that users may give a model. Campo refuses one that is out of range before the model sees it. The name is in
 * lower case with underscores, and ends with the unit if there is one. The description is one sentence.
 *
 * @param <T> {@link Double} or an enum
 */
public final class Parameter<T> {
    private final String name;
    private final Class<T> type;
    private final Interval range;
    private final Optional<T> defaultValue;
    private final String description;

    private Parameter(String name, Class<T> type, Interval range, Optional<T> defaultValue, String description) {
        if (!name.matches("[a-z][a-z0-9_]*") || name.matches("model.*|offset_db|slope_db")) {
            throw new IllegalArgumentException("a parameter cannot be called \"" + name + "\"");
        }
        if (type == Double.class && !Double.isFinite(range.most() - range.least())) {
            throw new IllegalArgumentException("the range of " + name + " needs two finite ends");
        }
        if (defaultValue.orElse(null) instanceof Double number && !range.contains(number)) {
            throw new IllegalArgumentException("the default of " + name + " is outside its range");
        }
        this.name = name;
        this.type = type;
        this.range = range;
        this.defaultValue = defaultValue;
        this.description = description;
    }

    public static Parameter<Double> number(String name, Interval range, double defaultValue, String description) {
        return new Parameter<>(name, Double.class, range, Optional.of(defaultValue), description);
    }

    /** A number with no default, to be read with {@link Link#find}. */
    public static Parameter<Double> optionalNumber(String name, Interval range, String description) {
        return new Parameter<>(name, Double.class, range, Optional.empty(), description);
    }

    /** One of an enum's constants, which users write in lower case with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, E defaultValue, String description) {
        return new Parameter<>(
                name, defaultValue.getDeclaringClass(), Interval.ALL, Optional.of(defaultValue), description);
    }

    public String name() {
        return name;
    }

    public Class<T> type() {
        return type;
    }

    /** The values that a number may take. */
    public Interval range() {
        return range;
    }

    public Optional<T> defaultValue() {
        return defaultValue;
    }

    public String description() {
        return description;
    }
}
