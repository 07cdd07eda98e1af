package org.campo.radio.internal.terrain;

import org.hipparchus.util.FastMath;

/** The loss that the ground adds to free space, after ITU-R P.526. */
public enum Diffraction {
    /** One edge where the two horizons meet, with the correction of P.526-15, section 4.5.1. */
    BULLINGTON,

    /** The principal edge and the one on each side of it, with the correction of P.526-10's cascaded edges. */
    DEYGOUT;

    /** Under this ν, an edge takes nothing. */
    private static final double CLEAR = -0.78;

    private record Edge(int step, double nu) {}

    /** J(ν), the loss behind one knife edge. */
    public static double knifeEdgeDb(double nu) {
        return nu <= CLEAR ? 0 : 6.9 + 20 * FastMath.log10(Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1);
    }

    /** The two heights are over the ground at the profile's ends. */
    public double lossDb(CurvedProfile profile, double mastM, double receiverM, double wavelengthM) {
        int last = profile.last();
        double fromM = profile.heightM(0) + mastM;
        double toM = profile.heightM(last) + receiverM;
        Edge main = highest(profile, 0, fromM, last, toM, wavelengthM);
        if (main.nu <= CLEAR) {
            return 0;
        }
        double km = profile.lengthM() / 1000;
        if (this == BULLINGTON) {
            return corrected(
                    knifeEdgeDb(main.nu > 0 ? horizons(profile, fromM, toM, wavelengthM) : main.nu), 10 + 0.02 * km);
        }
        double topM = profile.heightM(main.step);
        return corrected(
                knifeEdgeDb(main.nu),
                knifeEdgeDb(highest(profile, 0, fromM, main.step, topM, wavelengthM).nu)
                        + knifeEdgeDb(highest(profile, main.step, topM, last, toM, wavelengthM).nu)
                        + 10
                        + 0.04 * km);
    }

    /** The further loss counts in full only behind a main edge that blocks the path. */
    private static double corrected(double mainDb, double furtherDb) {
        return mainDb + (1 - FastMath.exp(-mainDb / 6)) * furtherDb;
    }

    /** The point between two others with the largest ν. They are compared by ν|ν|, with no root or division. */
    private static Edge highest(CurvedProfile profile, int from, double fromM, int to, double toM, double wavelengthM) {
        double slope = (toM - fromM) / (to - from);
        double bestSquare = Double.NEGATIVE_INFINITY;
        double bestSpan = 1;
        int best = from;
        double steps = to - from;
        double along = 1;
        for (int i = from + 1; i < to; i++, along++) {
            double overM = profile.heightM(i) - fromM - slope * along;
            double square = overM * Math.abs(overM);
            double span = along * (steps - along);
            if (square * bestSpan > bestSquare * span) {
                bestSquare = square;
                bestSpan = span;
                best = i;
            }
        }
        return new Edge(
                best,
                Math.copySign(
                        Math.sqrt(2 * Math.abs(bestSquare) * (to - from) / (bestSpan * profile.stepM() * wavelengthM)),
                        bestSquare));
    }

    /** With a and b the horizons' slopes over the straight line, the edge where they meet has ν² = 2abd/λ. */
    private static double horizons(CurvedProfile profile, double fromM, double toM, double wavelengthM) {
        int last = profile.last();
        double slope = (toM - fromM) / last;
        double ahead = 0;
        double behind = 0;
        for (int i = 1; i < last; i++) {
            double overM = profile.heightM(i) - fromM - slope * i;
            if (overM > ahead * i) {
                ahead = overM / i;
            }
            if (overM > behind * (last - i)) {
                behind = overM / (last - i);
            }
        }
        return Math.sqrt(2 * ahead * behind * last / (profile.stepM() * wavelengthM));
    }
}
