package org.campo.radio.internal.terrain;

import org.hipparchus.util.FastMath;

/**
 * The terms of the Bullington construction, which puts one knife edge in place of a profile: ITU-R P.526-15, section
 * 4.5.1, and P.1812-6, section 4.3.1. They do not depend on how the profile is sampled.
 */
public final class Bullington {
    /** Under this ν, an edge takes nothing. */
    static final double CLEAR = -0.78;

    private Bullington() {}

    /** J(ν), the loss behind one knife edge (P.526-15, section 4.1). */
    public static double knifeEdgeDb(double nu) {
        return nu <= CLEAR ? 0 : 6.9 + 20 * FastMath.log10(Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1);
    }

    /** The ν of the edge where the two horizons meet, from their slopes over the line between the antennas. */
    public static double meetingNu(double mastSlope, double receiverSlope, double lengthM, double wavelengthM) {
        return Math.sqrt(2 * mastSlope * receiverSlope * lengthM / wavelengthM);
    }

    /** The loss of a path whose one edge has this ν. */
    public static double lossDb(double nu, double lengthM) {
        return corrected(knifeEdgeDb(nu), 10 + 0.02 * (lengthM / 1000));
    }

    /** The further loss counts in full only behind a main edge that blocks the path. */
    static double corrected(double mainDb, double furtherDb) {
        return mainDb + (1 - FastMath.exp(-mainDb / 6)) * furtherDb;
    }
}
