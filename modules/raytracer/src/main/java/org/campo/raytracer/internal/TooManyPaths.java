package org.campo.raytracer.internal;

import java.util.Locale;

/** A request that would not finish. */
public final class TooManyPaths extends RuntimeException {
    /** The setting to lower. */
    public enum Cause {
        REFLECTIONS,
        DIFFRACTIONS,
        SCATTERING
    }

    private final Cause blamed;

    TooManyPaths(Cause blamed, double count, String what, double most) {
        super(String.format(Locale.ROOT, "about %.1e %s, against a limit of %.1e", count, what, most));
        this.blamed = blamed;
    }

    public Cause blamed() {
        return blamed;
    }
}
