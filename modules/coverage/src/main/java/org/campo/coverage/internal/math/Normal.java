package org.campo.coverage.internal.math;

import org.hipparchus.special.Erf;

/** The standard normal distribution, interpolated from Hipparchus's values, which are too slow for inner loops. */
public final class Normal {
    /** The largest error of {@link #cdf}. */
    public static final double CDF_ERROR = 1e-8;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    private Normal() {}

    public static double density(double z) {
        return PEAK * Decibels.toRatio(-z * z / (2 * Decibels.NEPERS));
    }

    /** Φ(z). */
    public static double cdf(double z) {
        return Cdf.at(z);
    }

    /** Φ⁻¹(u) for u strictly between 0 and 1, within 2e-6. */
    public static double quantile(double u) {
        return Quantile.at(u);
    }

    /** Cubic Hermite interpolation. */
    private static final class Cdf {
        private static final int REACH = 8;
        private static final int KNOTS_PER_UNIT = 32;
        private static final double[] VALUES = new double[2 * REACH * KNOTS_PER_UNIT + 2];
        private static final double[] SLOPES = new double[VALUES.length];

        static {
            for (int i = 0; i < VALUES.length; i++) {
                double z = (double) i / KNOTS_PER_UNIT - REACH;
                VALUES[i] = Erf.erfc(-z / ROOT_TWO) / 2;
                SLOPES[i] = density(z) / KNOTS_PER_UNIT;
            }
        }

        static double at(double z) {
            if (Math.abs(z) >= REACH) {
                return z > 0 ? 1 : 0;
            }
            double position = (z + REACH) * KNOTS_PER_UNIT;
            int i = (int) position;
            double t = position - i;
            double rise = VALUES[i + 1] - VALUES[i];
            double square = 3 * rise - 2 * SLOPES[i] - SLOPES[i + 1];
            double cube = SLOPES[i] + SLOPES[i + 1] - 2 * rise;
            return VALUES[i] + t * (SLOPES[i] + t * (square + t * cube));
        }
    }

    /** Linear interpolation in the middle, where the function is nearly straight, and the library in the tails. */
    private static final class Quantile {
        private static final int KNOTS = 1 << 13;
        private static final int TAIL = KNOTS / 48;
        private static final double[] VALUES = new double[KNOTS];

        static {
            for (int i = TAIL; i <= KNOTS - TAIL; i++) {
                VALUES[i] = exact((double) i / KNOTS);
            }
        }

        static double at(double u) {
            double position = u * KNOTS;
            int i = (int) position;
            if (i < TAIL || i >= KNOTS - TAIL) {
                return exact(u);
            }
            return VALUES[i] + (position - i) * (VALUES[i + 1] - VALUES[i]);
        }

        private static double exact(double u) {
            return ROOT_TWO * Erf.erfInv(2 * u - 1);
        }
    }
}
