package org.campo.coverage.internal.math;

/**
 * Conversions between decibels and power ratios, good to about 1e-14.
 *
 * <p>{@link Math}'s functions may differ between machines and {@link StrictMath}'s are slow, so these use a table and
 * a short series, in plain arithmetic.
 */
public final class Decibels {
    /** ln(10) / 10: a level of x dB is the ratio exp(NEPERS × x). */
    public static final double NEPERS = 0.23025850929940458;

    private static final int BITS = 8;
    private static final int ENTRIES = 1 << BITS;
    private static final int MANTISSA_BITS = 52;
    private static final double LN_2 = 0.6931471805599453;
    private static final double LARGEST_DB = 3000;

    private static final double[] POWERS_OF_TWO = new double[ENTRIES];
    private static final double[] LOGARITHMS = new double[ENTRIES];
    private static final double[] RECIPROCALS = new double[ENTRIES];

    static {
        for (int i = 0; i < ENTRIES; i++) {
            double fraction = (double) i / ENTRIES;
            POWERS_OF_TWO[i] = StrictMath.pow(2, fraction);
            LOGARITHMS[i] = StrictMath.log(1 + fraction);
            RECIPROCALS[i] = 1 / (1 + fraction);
        }
    }

    private Decibels() {}

    /** 10^(db / 10). */
    public static double toRatio(double db) {
        if (!(Math.abs(db) < LARGEST_DB)) {
            return StrictMath.pow(10, db / 10);
        }
        double steps = db * (NEPERS / LN_2 * ENTRIES);
        double whole = Math.rint(steps);
        int index = (int) whole;
        double x = (steps - whole) * (LN_2 / ENTRIES);
        double series = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24))));
        double octaves = Double.longBitsToDouble((long) ((index >> BITS) + Double.MAX_EXPONENT) << MANTISSA_BITS);
        return POWERS_OF_TWO[index & (ENTRIES - 1)] * octaves * series;
    }

    public static double exp(double nepers) {
        return toRatio(nepers * (1 / NEPERS));
    }

    /** The natural logarithm. */
    public static double log(double ratio) {
        return of(ratio) * NEPERS;
    }

    /** 10 log10(ratio). */
    public static double of(double ratio) {
        if (!(ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE)) {
            return 10 * StrictMath.log10(ratio);
        }
        long bits = Double.doubleToRawLongBits(ratio);
        int octaves = (int) (bits >> MANTISSA_BITS) - Double.MAX_EXPONENT;
        int index = (int) (bits >> (MANTISSA_BITS - BITS)) & (ENTRIES - 1);
        long mantissa = (bits & ((1L << MANTISSA_BITS) - 1)) | ((long) Double.MAX_EXPONENT << MANTISSA_BITS);
        double x = Double.longBitsToDouble(mantissa) * RECIPROCALS[index] - 1;
        double series = x * (1 - x * (1.0 / 2 - x * (1.0 / 3 - x * (1.0 / 4 - x * (1.0 / 5)))));
        return (octaves * LN_2 + LOGARITHMS[index] + series) * (1 / NEPERS);
    }
}
