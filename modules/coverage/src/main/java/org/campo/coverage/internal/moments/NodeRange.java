package org.campo.coverage.internal.moments;

import java.util.Arrays;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;

/**
 * The levels between which a pixel's runner-up lies, but for a chance of 3e-5 either side. It is under a level when at
 * most one rival is over it, and that chance is found on a coarse ladder of levels.
 */
final class NodeRange {
    /** The ladder's step, in σ. */
    static final double STEP_SIGMAS = 0.32;

    private static final int LEVELS = 2 * Rows.NODES;
    private static final double TAIL = 3e-5;
    private static final double TAIL_SIGMAS = 4.1;

    private final Rivals rivals;
    private final RivalKernel kernel;

    // Over all rivals but the strongest site: the logarithm of the chance that they are under each level, and the sum
    // of
    // their odds of being over it.
    private final float[] under = new float[LEVELS];
    private final float[] odds = new float[LEVELS];

    /** The strongest site's mean over the first level, and the step, in that site's σ. */
    private double topOver;

    private double topStep;

    double low;
    double high;

    NodeRange(Rivals rivals, RivalKernel kernel) {
        this.rivals = rivals;
        this.kernel = kernel;
    }

    /** The noise's means lie between these two, which are −∞ where it is no rival. */
    void find(double[] means, Tables tables, double leastNoise, double mostNoise) {
        double othersLow = Double.NEGATIVE_INFINITY;
        double othersHigh = Double.NEGATIVE_INFINITY;
        for (int entry = 1; entry < rivals.count; entry++) {
            double reach = TAIL_SIGMAS * rivals.sigma[entry];
            othersLow = means[entry] - reach > othersLow ? means[entry] - reach : othersLow;
            othersHigh = means[entry] + reach > othersHigh ? means[entry] + reach : othersHigh;
        }
        double topReach = TAIL_SIGMAS * rivals.sigma[0];
        double noiseReach = TAIL_SIGMAS * tables.noiseSigma;
        double first = middle(othersLow, means[0] - topReach, leastNoise - noiseReach);
        double step = STEP_SIGMAS * tables.sigma;
        addRivals(means, tables, first, step, leastNoise);
        topOver = (means[0] - first) / rivals.sigma[0];
        topStep = step / rivals.sigma[0];
        low = first + step * Math.max(firstOver(TAIL) - 1, 0);
        int last = firstOver(1 - TAIL);
        high = first + step * last;
        if (last == LEVELS - 1 || mostNoise > leastNoise) {
            high = Math.max(high, middle(othersHigh, means[0] + topReach, mostNoise + noiseReach));
        }
    }

    private void addRivals(double[] means, Tables tables, double first, double step, double noise) {
        Arrays.fill(under, 0);
        Arrays.fill(odds, 0);
        for (int entry = 1; entry < rivals.count; entry++) {
            double over = first - means[entry];
            if (rivals.sigma[entry] == tables.sigma) {
                tables.searchSites().addTo(kernel, over, rivals.sites[entry], under, odds);
                continue;
            }
            for (int level = 0; level < LEVELS; level++) {
                double log = Normal.logCdf(
                        Math.max((over + level * step) / rivals.sigma[entry], -TruncatedSite.HIGHEST_SIGMAS));
                under[level] += (float) log;
                odds[level] += (float) (Decibels.exp(-log) - 1);
            }
        }
        if (noise > Double.NEGATIVE_INFINITY) {
            tables.searchNoise().addTo(kernel, first - noise, 1, under, odds);
        }
    }

    private static double middle(double a, double b, double c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    /** The first level that the runner-up is under with more than this chance, or the last. */
    private int firstOver(double chance) {
        int level = 0;
        for (int jump = LEVELS / 2; jump > 0; jump /= 2) {
            int tried = level + jump - 1;
            double topUnder = Normal.cdf(tried * topStep - topOver);
            level += Decibels.exp(under[tried]) * (1 + topUnder * odds[tried]) > chance ? 0 : jump;
        }
        return level;
    }
}
