package org.campo.coverage.internal.math;

/**
 * The exponential and the logarithm of floats, by polynomials fitted at Chebyshev's nodes. {@link VectorFunctions}
 * gives the same bits, as the Vector API's own functions would not.
 */
public final class FloatFunctions {
    /** Arrays come in blocks of this many floats, whatever a vector holds. */
    public static final int BLOCK = 16;

    static final float LOG2_E = 1.442695f;
    static final float LN_2 = 0.6931472f;
    static final float MOST_OCTAVES = 40;

    // 2^f, for |f| up to ½, within 4e-6.
    static final float E0 = 1.0f;
    static final float E1 = 0.693121f;
    static final float E2 = 0.2402235f;
    static final float E3 = 0.055921976f;
    static final float E4 = 0.009666368f;

    // ln(1 + f) / f, for 1 + f from √½ to √2, within 9e-6.
    static final float L0 = 1.0000037f;
    static final float L1 = -0.4998948f;
    static final float L2 = 0.33265907f;
    static final float L3 = -0.25433356f;
    static final float L4 = 0.21965708f;
    static final float L5 = -0.14021623f;

    static final int MANTISSA_BITS = 23;
    static final int ROOT_HALF_BITS = 0x3F3504F3;

    /** A small number added to this is rounded to a whole one, which then stands in the sum's last bits. */
    static final float ROUNDER = 0x1.8p23f;

    static final int ROUNDER_BITS = 0x4B400000;

    private FloatFunctions() {}

    /** exp(−|x|), or 2^−40 if that is more. */
    public static float decay(float x) {
        float octaves = -Math.min(Math.abs(x) * LOG2_E, MOST_OCTAVES);
        float rounded = octaves + ROUNDER;
        float f = octaves - (rounded - ROUNDER);
        float power = (((f * E4 + E3) * f + E2) * f + E1) * f + E0;
        return Float.intBitsToFloat(
                Float.floatToRawIntBits(power) + (Float.floatToRawIntBits(rounded) << MANTISSA_BITS));
    }

    /** The natural logarithm of a positive number. */
    public static float log(float x) {
        int bits = Float.floatToRawIntBits(x);
        int octaves = (bits - ROOT_HALF_BITS) >> MANTISSA_BITS;
        float f = Float.intBitsToFloat(bits - (octaves << MANTISSA_BITS)) - 1;
        return octaves * LN_2 + f * (((((f * L5 + L4) * f + L3) * f + L2) * f + L1) * f + L0);
    }

    /** Replaces so many blocks, which lie {@code stride} apart, by their {@link #decay(float)}. */
    public static void decay(float[] values, int first, int stride, int blocks) {
        for (int block = first; block < first + blocks * stride; block += stride) {
            for (int at = block; at < block + BLOCK; at++) {
                values[at] = decay(values[at]);
            }
        }
    }

    /** Replaces so many blocks, which lie {@code stride} apart, by their {@link #log(float)}. */
    public static void log(float[] values, int first, int stride, int blocks) {
        for (int block = first; block < first + blocks * stride; block += stride) {
            for (int at = block; at < block + BLOCK; at++) {
                values[at] = log(values[at]);
            }
        }
    }
}
