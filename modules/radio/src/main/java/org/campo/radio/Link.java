package org.campo.radio;

import java.util.Optional;

/** All that a model is told but the path. Only Campo implements it, and later versions may add methods. */
public interface Link {
    double frequencyMhz();

    /** The transmitting antenna's height over the ground. */
    double mastM();

    /** The receiving antenna's height over the ground. */
    double receiverM();

    /** The value that the user gave one of the model's parameters, or else its default, if it has one. */
    <T> Optional<T> find(Parameter<T> parameter);

    /** The value of a parameter that has a default. */
    default <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new IllegalArgumentException(parameter.name() + " has no value"));
    }
}
