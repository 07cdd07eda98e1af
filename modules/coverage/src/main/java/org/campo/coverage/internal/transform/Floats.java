package org.campo.coverage.internal.transform;

/** Rounds table entries to floats. */
final class Floats {
    private static final double LEAST = 1e-12;

    private Floats() {}

    /** Entries too small to matter become 0, since their products would be subnormal, and slow on many processors. */
    static float of(double value) {
        return Math.abs(value) < LEAST ? 0 : (float) value;
    }
}
