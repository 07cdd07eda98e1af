package org.campo.radio.internal.cellular;

/** The two kinds of building of ITU-R P.2109-1, annex 1. The coefficients have its letters. */
public enum BuildingEntry {
    TRADITIONAL,
    THERMALLY_EFFICIENT;

    public static final double LEAST_MHZ = 80;
    public static final double MOST_MHZ = 100_000;

    /** Φ⁻¹(0.9). */
    private static final double NINTH_DECILE = 1.2815515655446004;

    private static final double DB_PER_DEGREE = 0.212;
    private static final double FLOOR_DB = -3;

    private record Coefficients(
            double r, double s, double t, double u, double v, double w, double x, double y, double z) {}

    /** The loss that is not exceeded with the probability Φ(deviate), for a path at this elevation at the wall. */
    public double lossDb(double frequencyMhz, double elevationDeg, double deviate) {
        Coefficients c = this == TRADITIONAL
                ? new Coefficients(12.64, 3.72, 0.96, 9.6, 2.0, 9.1, -3.0, 4.5, -2.0)
                : new Coefficients(28.19, -3.00, 8.48, 13.5, 3.8, 27.8, -2.9, 9.4, -2.1);
        double l = StrictMath.log10(frequencyMhz / 1000);
        double firstDb =
                c.r + c.s * l + c.t * l * l + DB_PER_DEGREE * Math.abs(elevationDeg) + deviate * (c.u + c.v * l);
        double secondDb = c.w + c.x * l + deviate * (c.y + c.z * l);
        return 10
                * StrictMath.log10(StrictMath.pow(10, firstDb / 10)
                        + StrictMath.pow(10, secondDb / 10)
                        + StrictMath.pow(10, FLOOR_DB / 10));
    }

    /**
     * The loss is skewed, and its upper half decides coverage. This is the normal with the same median and ninth
     * decile, for a level path.
     */
    public EntryLoss upperHalfAt(double frequencyMhz) {
        double medianDb = lossDb(frequencyMhz, 0, 0);
        return new EntryLoss(medianDb, (lossDb(frequencyMhz, 0, NINTH_DECILE) - medianDb) / NINTH_DECILE);
    }
}
