package org.campo.radio.internal.cellular;

/**
 * 3GPP's attenuated Shannon bound: α log₂(1 + SINR) bit/s in each hertz, nothing under −10 dB, and flat above a cap.
 *
 * @param attenuation α
 * @param mostBitsPerHz the cap
 */
public record RateCurve(double attenuation, double mostBitsPerHz) {
    public static final double LEAST_SINR_DB = -10;

    static RateCurve flatAbove(double attenuation, double sinrDb) {
        return new RateCurve(attenuation, attenuation * shannon(sinrDb));
    }

    private static double shannon(double sinrDb) {
        return StrictMath.log1p(StrictMath.pow(10, sinrDb / 10)) / StrictMath.log(2);
    }

    public double bitsPerHz(double sinrDb) {
        return sinrDb < LEAST_SINR_DB ? 0 : Math.min(attenuation * shannon(sinrDb), mostBitsPerHz);
    }

    /** The least SINR that gives so much; infinite above the cap. */
    public double sinrDbFor(double bitsPerHz) {
        return bitsPerHz > mostBitsPerHz * (1 + 1e-12)
                ? Double.POSITIVE_INFINITY
                : Math.max(LEAST_SINR_DB, 10 * StrictMath.log10(StrictMath.pow(2, bitsPerHz / attenuation) - 1));
    }
}
