package org.campo.coverage.internal.qmc;

/** The coefficients that both kernels use. */
final class Series {
    /** A small number added to this is rounded to a whole one, which then stands in the sum's last bits. */
    static final float ROUNDER = 0x1.8p23f;

    static final int MANTISSA_BITS = 23;

    // 2^f − 1, for |f| up to ½, fitted at Chebyshev's nodes.
    static final float E1 = 0.6931469f;
    static final float E2 = 0.24022238f;
    static final float E3 = 0.05550893f;
    static final float E4 = 0.009671698f;
    static final float E5 = 0.0013218672f;

    // Φ(−x) = ½ (1 + D1 x + … + D6 x⁶)^−16, within 1.5e-7: Abramowitz and Stegun, 26.2.19.
    static final float D1 = 0.049867347f;
    static final float D2 = 0.021141006f;
    static final float D3 = 0.0032776264f;
    static final float D4 = 3.80036e-5f;
    static final float D5 = 4.88906e-5f;
    static final float D6 = 5.383e-6f;

    /** Φ is flat beyond this many standard deviations. */
    static final float REACH = 7;

    private Series() {}
}
