package org.campo.coverage.internal.moments;

import java.util.Arrays;
import org.campo.coverage.internal.math.Normal;

/** The levels between which a pixel's runner-up lies, but for a chance of about 3e-5 either side. */
final class NodeRange {
    /** The step of the search, in σ. */
    static final double STEP_SIGMAS = 0.32;

    private static final double TAIL_SIGMAS = 4;
    private static final double SEARCH_FROM_SIGMAS = 4.4;
    private static final double TAIL = 3e-5;
    private static final double LOG_TAIL = -10.3;

    /** The second of a crowd lies lower than its first, by up to this much of that logarithm. */
    private static final double CROWD_ALLOWANCE = 2.5;

    /** If this many sites are expected over a level, two are with a chance of {@link #TAIL}. */
    private static final double SELDOM_TWO = 8e-3;

    /** The logarithm of the chance that all sites but the strongest are under each level of the search. */
    private final float[] under = new float[2 * Rows.NODES];

    private double twoHigh;
    private double topLow;
    private double topHigh;

    double low;
    double high;

    /** {@code table} is for the usual σ and the search's step. The means are the entries' own or shifted ones. */
    void find(Rivals rivals, double[] means, double usualSigma, SiteTable table, Kernel kernel) {
        double from = Double.NEGATIVE_INFINITY;
        double oddHigh = Double.NEGATIVE_INFINITY;
        for (int entry = 1; entry < rivals.count; entry++) {
            double lowest = means[entry] - SEARCH_FROM_SIGMAS * rivals.sigma[entry];
            from = lowest > from ? lowest : from;
        }
        double step = STEP_SIGMAS * usualSigma;
        Arrays.fill(under, 0);
        for (int entry = 1; entry < rivals.count; entry++) {
            double over = from - means[entry];
            if (rivals.sigma[entry] == usualSigma) {
                table.addUnder(kernel, over, rivals.sites[entry], under, 0);
                table.addUnder(kernel, over + Rows.NODES * step, rivals.sites[entry], under, Rows.NODES);
            } else {
                oddHigh = Math.max(oddHigh, means[entry] + TAIL_SIGMAS * rivals.sigma[entry]);
                for (int i = 0; i < under.length; i++) {
                    under[i] += (float) Normal.logCdf((over + i * step) / rivals.sigma[entry]);
                }
            }
        }
        low = from + step * lowestLevel();
        high = Math.max(from + step * firstOver(-TAIL), oddHigh);
        twoHigh = from + step * firstOver(-SELDOM_TWO);
        topLow = means[0] - TAIL_SIGMAS * rivals.sigma[0];
        topHigh = means[0] + TAIL_SIGMAS * rivals.sigma[0];
    }

    /**
     * Narrows the range of the other sites' strongest to that of the runner-up. That is the middle one of it, the
     * strongest site and the noise, whose means lie between these two.
     */
    void meet(double leastNoise, double mostNoise, double noiseSigma) {
        low = middle(low, topLow, leastNoise - TAIL_SIGMAS * noiseSigma);
        high = Math.max(middle(high, topHigh, mostNoise + TAIL_SIGMAS * noiseSigma), twoHigh);
    }

    private static double middle(double a, double b, double c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    private double lowestLevel() {
        int crowded = firstOver(LOG_TAIL);
        double bound = LOG_TAIL - Math.min(Math.max(crowded * STEP_SIGMAS - 1, 0), CROWD_ALLOWANCE);
        int over = firstOver(bound);
        return over == 0 || under[over] <= bound
                ? over
                : over - (under[over] - bound) / (under[over] - under[over - 1]);
    }

    private int firstOver(double bound) {
        int level = 0;
        for (int jump = under.length / 2; jump > 0; jump /= 2) {
            level += under[level + jump - 1] > bound ? 0 : jump;
        }
        return level;
    }
}
