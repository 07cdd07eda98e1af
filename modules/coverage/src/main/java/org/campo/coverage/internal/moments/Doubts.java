package org.campo.coverage.internal.moments;

/**
 * What each sign of trouble adds to the error. None is proved. They are a tenth over the least factors with which no
 * miss over 8e-4 was vouched for among 64,000 hard and real pixels. The benchmarks' calibration suite checks them on
 * others.
 */
final class Doubts {
    /** For the tables, the polynomials, rounding and the pairs that are left out. */
    static final double LEAST = 1.2e-4;

    /** For the chance that the nodes lost or counted twice. */
    static final double MASS = 4;

    /** For the corner that a constant level makes, times the cube of the nodes' step in σ. */
    static final double CORNER = 0.05;

    // At the kink, where the interference just fills the room: for interference that few sites make, for its skew, for
    // the blur, and for the term of the series that a kurtosis would add.
    static final float LUMPINESS_AT_KINK = 0.076f;
    static final float SKEW_AT_KINK = 0.04f;
    static final float BLUR_AT_KINK = 15f;
    static final double KURTOSIS = 0.01;

    // Past the kink: for a spread that is wide beside the shadowing, and for the skew.
    static final float SPREAD = 0.85f;
    static final float SKEW = 7.3f;

    // For a rare event far from the mean, which three cumulants cannot place: a clipped skew, and a negative one.
    static final float CLIPPED_SKEW = 1.2f;
    static final float NEGATIVE_SKEW = 65f;

    // For the spread of a band's rooms and of its signals.
    static final double ROOMS = 1.5;
    static final double SIGNALS = 0.002;

    private Doubts() {}
}
