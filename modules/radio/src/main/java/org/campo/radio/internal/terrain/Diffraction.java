package org.campo.radio.internal.terrain;

import org.campo.radio.internal.FreeSpace;

/** The loss that the ground adds to free space, after ITU-R P.526. */
public enum Diffraction {
    /** One edge where the two horizons meet, with the correction of P.526-15, section 4.5.1. */
    BULLINGTON,

    /** The principal edge and the one on each side of it, with the correction of P.526-10's cascaded edges. */
    DEYGOUT;

    private record Edge(int step, double nu) {}

    /**
     * The loss of the edges, and what they miss of a smooth earth's: the delta-Bullington method of P.526-15, section
     * 4.5.2, and P.1812-6, section 4.3.4. The profile is used up.
     */
    public double completeLossDb(CurvedProfile profile, double mastM, double receiverM, SphericalEarth earth) {
        double wavelengthM = FreeSpace.wavelengthM(earth.frequencyMhz());
        double edgesDb = lossDb(profile, mastM, receiverM, wavelengthM);
        SmoothSurface smooth = SmoothSurface.under(profile.ground(), mastM, receiverM);
        double sphereDb = earth.lossDb(profile.radiusM(), profile.lengthM(), smooth.mastM(), smooth.receiverM());
        return sphereDb <= 0
                ? edgesDb
                : edgesDb
                        + Math.max(
                                0,
                                sphereDb - lossDb(profile.flatten(), smooth.mastM(), smooth.receiverM(), wavelengthM));
    }

    /** The loss of the edges alone. The two heights are over the ground at the profile's ends. */
    public double lossDb(CurvedProfile profile, double mastM, double receiverM, double wavelengthM) {
        int last = profile.last();
        double fromM = profile.heightM(0) + mastM;
        double toM = profile.heightM(last) + receiverM;
        Edge main = highest(profile, 0, fromM, last, toM, wavelengthM);
        if (main.nu <= Bullington.CLEAR) {
            return 0;
        }
        if (this == BULLINGTON) {
            return Bullington.lossDb(
                    main.nu > 0 ? horizons(profile, fromM, toM, wavelengthM) : main.nu, profile.lengthM());
        }
        double km = profile.lengthM() / 1000;
        double topM = profile.heightM(main.step);
        return Bullington.corrected(
                Bullington.knifeEdgeDb(main.nu),
                Bullington.knifeEdgeDb(highest(profile, 0, fromM, main.step, topM, wavelengthM).nu)
                        + Bullington.knifeEdgeDb(highest(profile, main.step, topM, last, toM, wavelengthM).nu)
                        + 10
                        + 0.04 * km);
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

    /** The ν of the edge where the two horizons meet. */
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
        return Bullington.meetingNu(ahead / profile.stepM(), behind / profile.stepM(), profile.lengthM(), wavelengthM);
    }
}
