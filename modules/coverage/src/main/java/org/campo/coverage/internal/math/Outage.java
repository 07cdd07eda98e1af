package org.campo.coverage.internal.math;

import java.util.OptionalDouble;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Erf;

/**
 * The chance that one fading signal is under a threshold.
 *
 * @param sigmaDb of its log-normal shadowing, which may be 0
 * @param kFactor of its Rice fading, if it has any; 0 is Rayleigh fading
 */
public record Outage(double sigmaDb, OptionalDouble kFactor) {
    private static final double WIDEST_MARGIN_DB = 500;
    private static final double REACH_SIGMAS = 8;

    /** The outage of a signal that lies this far over the threshold before it fades. */
    public double at(double marginDb) {
        if (kFactor.isEmpty()) {
            return sigmaDb == 0 ? (marginDb < 0 ? 1 : 0) : Erf.erfc(marginDb / (sigmaDb * Math.sqrt(2))) / 2;
        }
        if (sigmaDb == 0) {
            return riceUnder(Decibels.toRatio(-marginDb));
        }
        // The trapezoid rule, with steps finer than either law's spread.
        double step = Math.min(0.25, 2 / (sigmaDb * Math.sqrt(kFactor.getAsDouble() + 1)));
        double sum = 0;
        for (double z = -REACH_SIGMAS; z < REACH_SIGMAS; z += step) {
            sum += step * Normal.density(z) * riceUnder(Decibels.toRatio(-marginDb - sigmaDb * z));
        }
        return Math.min(sum, 1);
    }

    /** The fade margin that leaves this outage. */
    public double marginDbFor(double outage) {
        return sigmaDb == 0 && kFactor.isEmpty()
                ? 0
                : new BrentSolver(1e-14, 1e-9, 0)
                        .solve(1000, marginDb -> at(marginDb) - outage, -WIDEST_MARGIN_DB, WIDEST_MARGIN_DB);
    }

    /** Marcum's series, as the chance that a Poisson count of mean (K + 1) × gain exceeds one of mean K. */
    private double riceUnder(double gain) {
        double k = kFactor.getAsDouble();
        double mean = (k + 1) * gain;
        if (Math.sqrt(mean) > Math.sqrt(k) + 7) {
            return 1;
        }
        double count = StrictMath.exp(-mean);
        double other = StrictMath.exp(-k);
        double otherFewer = 0;
        double sum = 0;
        for (int n = 1; n < mean + k || count > 1e-17 * sum; n++) {
            otherFewer += other;
            other *= k / n;
            count *= mean / n;
            sum += count * otherFewer;
        }
        return Math.min(sum, 1);
    }
}
