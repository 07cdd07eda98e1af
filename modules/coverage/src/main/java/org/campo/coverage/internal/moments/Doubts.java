package org.campo.coverage.internal.moments;

/**
 * What each sign of trouble adds to the error. None is proved. They are the least factors that covered every miss in a
 * search over hard pixels and real ones, with a margin, and the benchmarks' calibration suite checks them on others.
 */
final class Doubts {
    /** For the tables, the polynomials, rounding and the pairs that are left out. */
    static final double LEAST = 5e-5;

    /** For the chance that the nodes lost or counted twice. */
    static final double MASS = 2;

    // At the kink, where the interference just fills the room: for interference that few sites make, for its skew, for
    // the blur, and for the term of the series that a kurtosis would add.
    static final float LUMPINESS_AT_KINK = 0.058f;
    static final float SKEW_AT_KINK = 0.087f;
    static final float BLUR_AT_KINK = 7f;
    static final double KURTOSIS = 0.01;

    // Past the kink: for a spread that is wide beside the shadowing, and for the skew.
    static final float SPREAD = 0.45f;
    static final float SKEW = 4.3f;

    // For a rare event far from the mean, which three cumulants cannot place: a clipped skew, and a negative one.
    static final float CLIPPED_SKEW = 0.32f;
    static final float NEGATIVE_SKEW = 20f;

    // For the spread of a band's rooms and of its signals.
    static final double ROOMS = 3.5;
    static final double SIGNALS = 0.003;

    private Doubts() {}
}
