package org.campo.coverage.internal.moments;

import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;

/**
 * What a site contributes at a node, given that its level is under the node's. Its signal, as a share of the node's, is
 * then a log-normal cut off at 1. Each function is a column, and is for a site whose interference equals its signal.
 */
final class TruncatedSite {
    /** The logarithm of the chance that the site is under the node. Each column is an offset into a row. */
    static final int UNDER = 0;

    // The first three cumulants of its interference, and the square of the second.
    static final int MEAN = Rows.NODES;
    static final int VARIANCE = 2 * Rows.NODES;
    static final int THIRD = 3 * Rows.NODES;
    static final int VARIANCE_SQUARED = 4 * Rows.NODES;

    /** Its density at the node over the chance of being under it, which is its weight as the runner-up. */
    static final int HAZARD = 5 * Rows.NODES;

    // That weight times the first three moments of what being the runner-up adds to the interference.
    static final int RISE = 6 * Rows.NODES;
    static final int RISE_SQUARED = 7 * Rows.NODES;
    static final int RISE_CUBED = 8 * Rows.NODES;

    /** The chance that the site is over the node. The columns before it add up over sites. */
    static final int ABOVE = 9 * Rows.NODES;

    static final int COLUMNS = 10;

    /** A site that lies more σ than this over a node is taken to lie just this far. */
    static final double HIGHEST_SIGMAS = 8;

    /** Smaller values become 0, since their products would be subnormal, and slow on many processors. */
    private static final double LEAST = 1e-12;

    private TruncatedSite() {}

    /** Writes each column's value at {@code at}, for a node that lies {@code sigmas} σ over the site's mean. */
    static void write(double sigma, double sigmas, float[] row, int at) {
        double z = Math.max(sigmas, -HIGHEST_SIGMAS);
        double under = Normal.logCdf(z);
        double first = moment(sigma, z, under);
        double second = moment(2 * sigma, z, under);
        double variance = second - first * first;
        double third = moment(3 * sigma, z, under) - first * (3 * variance + first * first);
        double hazard = Decibels.exp(-z * z / 2 - under) * Normal.PEAK / sigma;
        double weight = hazard < LEAST ? 0 : hazard;
        double rise = 1 - first;
        row[at + UNDER] = flushed(under);
        row[at + MEAN] = (float) first;
        row[at + VARIANCE] = (float) variance;
        row[at + THIRD] = (float) third;
        row[at + VARIANCE_SQUARED] = flushed(variance * variance);
        row[at + HAZARD] = (float) weight;
        row[at + RISE] = (float) (weight * rise);
        row[at + RISE_SQUARED] = (float) (weight * (rise * rise - variance));
        row[at + RISE_CUBED] = (float) (weight * (rise * (rise * rise - 3 * variance) - third));
        row[at + ABOVE] = flushed(Normal.cdf(-z));
    }

    /** The q-th moment of the share, where {@code shift} is qσ. */
    private static double moment(double shift, double z, double under) {
        return Decibels.exp(shift * (shift / 2 - z) + Normal.logCdf(z - shift) - under);
    }

    private static float flushed(double value) {
        return Math.abs(value) < LEAST ? 0 : (float) value;
    }
}
