package org.campo.engine;

import java.util.Locale;

/** How a pixel came out. */
public enum Status {
    /** It has a probability. */
    OK,
    /** It hears no cell, so its probability is 0. */
    NO_SIGNAL,
    /** It could not be computed. It counts as neither covered nor uncovered. */
    FAILED;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** The name used in outputs. */
    public String key() {
        return key;
    }
}
