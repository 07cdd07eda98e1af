package org.campo.radio.internal.sectors;

/**
 * Polynomials for floats, fitted at Chebyshev's nodes, from the constant term up. The Vector API's own functions do not
 * repeat their bits.
 */
final class Polynomials {
    // atan(t) / t in t², for |t| up to 1, within 7e-7.
    static final float A0 = 0.99999934f;
    static final float A1 = -0.33326375f;
    static final float A2 = 0.19879872f;
    static final float A3 = -0.13480406f;
    static final float A4 = 0.08374155f;
    static final float A5 = -0.03689863f;
    static final float A6 = 0.007825483f;

    // log₂(1 + f) / f, for 1 + f from √½ to √2, within 1.3e-5.
    static final float L0 = 1.4427018f;
    static final float L1 = -0.72120845f;
    static final float L2 = 0.47979388f;
    static final float L3 = -0.36641327f;
    static final float L4 = 0.31840712f;
    static final float L5 = -0.20685813f;

    // 2^f, for |f| up to ½, within 3e-6.
    static final float E0 = 1.0000001f;
    static final float E1 = 0.693121f;
    static final float E2 = 0.24022107f;
    static final float E3 = 0.055922035f;
    static final float E4 = 0.009676037f;

    static final float HALF_TURN = (float) Math.PI;
    static final float QUARTER_TURN = (float) (Math.PI / 2);
    static final float EIGHTH_TURN = QUARTER_TURN / 2;
    static final int MANTISSA_BITS = 23;
    static final int ROOT_HALF_BITS = 0x3F3504F3;

    /** A small number added to this is rounded to a whole one, which then stands in the sum's last bits. */
    static final float ROUNDER = 0x1.8p23f;

    static final int ROUNDER_BITS = 0x4B400000;

    private Polynomials() {}
}
