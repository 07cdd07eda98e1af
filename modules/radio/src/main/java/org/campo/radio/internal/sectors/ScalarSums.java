package org.campo.radio.internal.sectors;

/** A field in plain Java, for a JVM without the Vector API. */
final class ScalarSums implements Sums {
    private final float[] lanes;
    private final float[] powersMw;

    ScalarSums(float[] lanes, int cells) {
        this.lanes = lanes;
        powersMw = new float[cells];
    }

    @Override
    public float[] at(float x, float xRest, float y, float yRest, float furtherOctaves) {
        for (int cell = 0; cell < powersMw.length; cell++) {
            int at = Lanes.startOf(cell);
            float dx = (x - lanes[at + Lanes.X]) + (xRest - lanes[at + Lanes.X_REST]);
            float dy = (y - lanes[at + Lanes.Y]) + (yRest - lanes[at + Lanes.Y_REST]) + Lanes.NUDGE;
            powersMw[cell] =
                    exp2(Math.min(Math.max(levelAt(at, dx, dy) - furtherOctaves, Lanes.LEAST_LEVEL), Lanes.MOST_LEVEL));
        }
        return powersMw;
    }

    private float levelAt(int at, float dx, float dy) {
        float level = dx * lanes[at + Lanes.AHEAD_PER_X] + dy * lanes[at + Lanes.AHEAD_PER_Y];
        float right = dx * lanes[at + Lanes.RIGHT_PER_X] + dy * lanes[at + Lanes.RIGHT_PER_Y];
        float down = lanes[at + Lanes.DOWN];
        float ahead = level * lanes[at + Lanes.COS_TIP] + down * lanes[at + Lanes.SIN_TIP];
        float under = down * lanes[at + Lanes.COS_TIP] - level * lanes[at + Lanes.SIN_TIP];
        float aside = angle(Math.abs(right), ahead);
        float below = (Series.QUARTER_TURN - angle((float) Math.sqrt(ahead * ahead + right * right), under))
                - lanes[at + Lanes.TILT];
        float pattern = Math.min(
                aside * aside * lanes[at + Lanes.ASIDE_WEIGHT]
                        + Math.min(below * below * lanes[at + Lanes.BELOW_WEIGHT], Lanes.SIDE_LOBE),
                lanes[at + Lanes.FRONT_TO_BACK]);
        float squared = level * level + right * right;
        float ground = log2(Math.max(squared, 1));
        float slant = log2(Math.max(squared + down * down, 1));
        return Math.min(line(at + Lanes.NEAR, ground, slant), line(at + Lanes.FAR, ground, slant)) - pattern;
    }

    private float line(int at, float ground, float slant) {
        return lanes[at] - (ground * lanes[at + Lanes.BLOCK] + slant * lanes[at + 2 * Lanes.BLOCK]);
    }

    /** atan2, for a first argument that is not negative. */
    private static float angle(float across, float along) {
        float t = (across - Math.abs(along)) / (across + Math.abs(along) + Float.MIN_NORMAL);
        float u = t * t;
        float rest = Series.EIGHTH_TURN
                - t
                        * ((((((u * Series.A6 + Series.A5) * u + Series.A4) * u + Series.A3) * u + Series.A2) * u
                                                + Series.A1)
                                        * u
                                + Series.A0);
        return Series.QUARTER_TURN - (along < 0 ? -rest : rest);
    }

    private static float log2(float value) {
        int bits = Float.floatToRawIntBits(value);
        int octaves = (bits - Series.ROOT_HALF_BITS) >> Series.MANTISSA_BITS;
        float f = Float.intBitsToFloat(bits - (octaves << Series.MANTISSA_BITS)) - 1;
        return octaves
                + f
                        * (((((f * Series.L5 + Series.L4) * f + Series.L3) * f + Series.L2) * f + Series.L1) * f
                                + Series.L0);
    }

    private static float exp2(float octaves) {
        float rounded = octaves + Series.ROUNDER;
        float f = octaves - (rounded - Series.ROUNDER);
        float power = (((f * Series.E4 + Series.E3) * f + Series.E2) * f + Series.E1) * f + Series.E0;
        return Float.intBitsToFloat(
                Float.floatToRawIntBits(power) + (Float.floatToRawIntBits(rounded) << Series.MANTISSA_BITS));
    }
}
