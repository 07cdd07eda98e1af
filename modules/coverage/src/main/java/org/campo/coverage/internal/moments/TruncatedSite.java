package org.campo.coverage.internal.moments;

import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;

/**
 * What a site contributes at a node, given that its level is under the node's. Its signal, as a share of the node's, is
 * then a log-normal cut off at 1. Each function is a column, and is for a site whose interference equals its signal.
 */
final class TruncatedSite {
    /** The logarithm of the chance that the site is under the node. */
    static final int UNDER = 0;

    // The first three cumulants of its interference.
    static final int MEAN = 1;
    static final int VARIANCE = 2;
    static final int THIRD = 3;

    /** Its density at the node over the chance of being under it, which is its weight as the runner-up. */
    static final int HAZARD = 4;

    // That weight times the first three moments of what being the runner-up adds to the interference.
    static final int RISE = 5;
    static final int RISE_SQUARED = 6;
    static final int RISE_CUBED = 7;

    /** The chance that the site is over the node. The columns before it add up over sites. */
    static final int ABOVE = 8;

    static final int COLUMNS = 9;

    /** A site that lies more σ than this over a node is taken to lie just this far. */
    static final double HIGHEST_SIGMAS = 8;

    /** Smaller values become 0, since their products would be subnormal, and slow on many processors. */
    private static final double LEAST = 1e-12;

    private TruncatedSite() {}

    /** Writes each column's value at {@code at}, for a node that lies {@code sigmas} σ over the site's mean. */
    static void write(double sigma, double sigmas, float[][] columns, int at) {
        double z = Math.max(sigmas, -HIGHEST_SIGMAS);
        double under = Normal.logCdf(z);
        double first = moment(sigma, z, under);
        double second = moment(2 * sigma, z, under);
        double variance = second - first * first;
        double third = moment(3 * sigma, z, under) - first * (3 * variance + first * first);
        double hazard = Decibels.exp(-z * z / 2 - under) * Normal.PEAK / sigma;
        double weight = hazard < LEAST ? 0 : hazard;
        double rise = 1 - first;
        columns[UNDER][at] = flushed(under);
        columns[MEAN][at] = (float) first;
        columns[VARIANCE][at] = (float) variance;
        columns[THIRD][at] = (float) third;
        columns[HAZARD][at] = (float) weight;
        columns[RISE][at] = (float) (weight * rise);
        columns[RISE_SQUARED][at] = (float) (weight * (rise * rise - variance));
        columns[RISE_CUBED][at] = (float) (weight * (rise * (rise * rise - 3 * variance) - third));
        columns[ABOVE][at] = flushed(Normal.cdf(-z));
    }

    /** The q-th moment of the share, where {@code shift} is qσ. */
    private static double moment(double shift, double z, double under) {
        return Decibels.exp(shift * (shift / 2 - z) + Normal.logCdf(z - shift) - under);
    }

    private static float flushed(double value) {
        return Math.abs(value) < LEAST ? 0 : (float) value;
    }
}
