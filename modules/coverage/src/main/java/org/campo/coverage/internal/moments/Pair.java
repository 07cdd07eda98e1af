package org.campo.coverage.internal.moments;

/** The offsets in the row of a pair: a server, with either the sites or the noise as its runner-up. */
final class Pair {
    // One value each: the server's mean over the first node, the reciprocal of its room, the variance of its own
    // shadowing, and the errors of its band for each chance of serving and of being the strongest.
    static final int LEAD = 0;
    static final int PER_ROOM = 1;
    static final int OWN_VARIANCE = 2;
    static final int FOLDING_OF_SERVED = 3;
    static final int FOLDING_OF_STRONGEST = 4;

    // A value for each node. The stages of ScalarServerKernel say what they hold.
    static final int WEIGHT = Rows.NODES;
    static final int STRONGEST = 2 * Rows.NODES;
    static final int MARGIN = 3 * Rows.NODES;
    static final int EXCESS = 4 * Rows.NODES;
    static final int SPREAD = 5 * Rows.NODES;
    static final int SKEW = 6 * Rows.NODES;
    static final int BLUR = 7 * Rows.NODES;
    static final int LUMPINESS = 8 * Rows.NODES;
    static final int KINK = 9 * Rows.NODES;
    static final int WIDTH = 10 * Rows.NODES;
    static final int EXPONENT = 11 * Rows.NODES;
    static final int SHAPE = 12 * Rows.NODES;
    static final int DOUBT = 13 * Rows.NODES;
    static final int SLOPE_DOUBT = 14 * Rows.NODES;
    static final int KURTOSIS_DOUBT = 15 * Rows.NODES;

    static final int FLOATS = 16 * Rows.NODES;

    private Pair() {}
}
