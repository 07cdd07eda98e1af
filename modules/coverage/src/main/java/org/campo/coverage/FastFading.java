package org.campo.coverage;

/**
 * Rice fading on top of shadowing: each cell's power is multiplied by a gain of its own, whose mean is 1.
 *
 * @param kFactor K, the direct ray's power over that of the scattered ones, as a ratio; 0 is Rayleigh fading
 */
public record FastFading(double kFactor) {
    public static final double LARGEST_K_FACTOR = 200;
    public static final FastFading RAYLEIGH = new FastFading(0);

    public FastFading {
        if (!(kFactor >= 0 && kFactor <= LARGEST_K_FACTOR)) {
            throw new IllegalArgumentException("kFactor must be from 0 to " + LARGEST_K_FACTOR + ": " + kFactor);
        }
    }
}
