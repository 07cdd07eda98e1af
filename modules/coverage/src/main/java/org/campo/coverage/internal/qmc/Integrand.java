package org.campo.coverage.internal.qmc;

import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;

/**
 * The chance that a pixel is served, given all of its fading but that along one direction. Along that direction some
 * cells gain a common factor g, every link's test is linear in g, and the unserved values of g form an interval.
 */
sealed interface Integrand permits SiteIntegrand, LinkIntegrand, LevelIntegrand {
    /** A dimension that moves the levels by no more than this many σ of the closed form makes no narrow peak. */
    double SMOOTH_SIGMAS = 2;

    /** Whether it has no peak much narrower than a standard deviation. It may still have kinks and jumps. */
    boolean isSmooth();
    /** The number of standard normal values in a point. With none, one evaluation is exact. */
    int dimensions();

    double at(double[] point);

    /** The size of the arrays held. */
    long bytes();

    /**
     * The chance that a gain of median 1, which fades by {@code sigmaDb}, is under {@code lower} or over {@code upper}.
     */
    static double chanceOutside(double lower, double upper, double sigmaDb) {
        if (lower > upper) {
            return 1;
        }
        if (sigmaDb == 0) {
            return lower > 1 || upper < 1 ? 1 : 0;
        }
        double under = lower > 0 ? Normal.cdf(Decibels.of(lower) / sigmaDb) : 0;
        return under + Normal.cdf(-Decibels.of(upper) / sigmaDb);
    }
}
