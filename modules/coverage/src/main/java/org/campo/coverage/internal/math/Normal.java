package org.campo.coverage.internal.math;

import org.hipparchus.special.Erf;

/** The standard normal distribution, interpolated from Hipparchus's values, which are too slow for inner loops. */
public final class Normal {
    /** The largest error of {@link #cdf}. */
    public static final double CDF_ERROR = 1e-8;

    /** The density at 0. */
    public static final double PEAK = 0.3989422804014327;

    private static final double ROOT_TWO = Math.sqrt(2);

    private Normal() {}

    public static double density(double z) {
        return PEAK * Decibels.toRatio(-z * z / (2 * Decibels.NEPERS));
    }

    /** Φ(z). */
    public static double cdf(double z) {
        return Cdf.at(z);
    }

    /** ln Φ(z), within 1e-8 for any z. */
    public static double logCdf(double z) {
        return LogCdf.at(z);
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
            return hermite(VALUES, SLOPES, (z + REACH) * KNOTS_PER_UNIT);
        }
    }

    /** The same, with the asymptotic series far down. */
    private static final class LogCdf {
        private static final int LOWEST = -16;
        private static final int HIGHEST = 8;
        private static final int KNOTS_PER_UNIT = 16;
        private static final double[] VALUES = new double[(HIGHEST - LOWEST) * KNOTS_PER_UNIT + 2];
        private static final double[] SLOPES = new double[VALUES.length];

        static {
            for (int i = 0; i < VALUES.length; i++) {
                double z = (double) i / KNOTS_PER_UNIT + LOWEST;
                double chance = Erf.erfc(-z / ROOT_TWO) / 2;
                VALUES[i] = StrictMath.log(chance);
                SLOPES[i] = density(z) / chance / KNOTS_PER_UNIT;
            }
        }

        static double at(double z) {
            if (z < LOWEST) {
                double u = 1 / (z * z);
                return Decibels.log(PEAK / -z * (1 - u * (1 - u * (3 - u * (15 - 105 * u))))) - z * z / 2;
            }
            return z >= HIGHEST ? 0 : hermite(VALUES, SLOPES, (z - LOWEST) * KNOTS_PER_UNIT);
        }
    }

    private static double hermite(double[] values, double[] slopes, double position) {
        int i = (int) position;
        double t = position - i;
        double rise = values[i + 1] - values[i];
        double square = 3 * rise - 2 * slopes[i] - slopes[i + 1];
        double cube = slopes[i] + slopes[i + 1] - 2 * rise;
        return values[i] + t * (slopes[i] + t * (square + t * cube));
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
