package org.campo.radio.internal.sectors;

/** A field in plain Java, for a JVM without the Vector API. */
final class ScalarSums implements Sums {
    private final Lanes lanes;

    // For each stand.
    private final float[] bearings;
    private final float[] depressions;
    private final float[] losses;

    private final float[] powersMw;

    ScalarSums(Lanes lanes) {
        this.lanes = lanes;
        bearings = new float[lanes.standLanes()];
        depressions = new float[lanes.standLanes()];
        losses = new float[lanes.standLanes()];
        powersMw = new float[lanes.cellLanes()];
    }

    @Override
    public float[] at(float x, float xRest, float y, float yRest, float furtherOctaves) {
        float[] stands = lanes.stands;
        for (int stand = 0; stand < losses.length; stand++) {
            int at = Lanes.standAt(stand);
            float dx = (x - stands[at + Lanes.X]) + (xRest - stands[at + Lanes.X_REST]);
            float dy = (y - stands[at + Lanes.Y]) + (yRest - stands[at + Lanes.Y_REST]) + Lanes.NUDGE;
            look(stand, dx, dy, furtherOctaves);
        }
        for (int cell : lanes.laneOfSector) {
            powersMw[cell] = exp2(Math.min(Math.max(levelOf(cell), Lanes.LEAST_LEVEL), Lanes.MOST_LEVEL));
        }
        return powersMw;
    }

    private void look(int stand, float dx, float dy, float furtherOctaves) {
        float[] stands = lanes.stands;
        int at = Lanes.standAt(stand);
        float level = dx * stands[at + Lanes.AHEAD_PER_X] + dy * stands[at + Lanes.AHEAD_PER_Y];
        float right = dx * stands[at + Lanes.RIGHT_PER_X] + dy * stands[at + Lanes.RIGHT_PER_Y];
        float down = stands[at + Lanes.DOWN];
        float ahead = level * stands[at + Lanes.COS_TIP] + down * stands[at + Lanes.SIN_TIP];
        float under = down * stands[at + Lanes.COS_TIP] - level * stands[at + Lanes.SIN_TIP];
        bearings[stand] = atan2(right, ahead);
        depressions[stand] = Series.QUARTER_TURN - atan2((float) Math.sqrt(ahead * ahead + right * right), under);

        float squared = level * level + right * right;
        float ground = log2(Math.max(squared, 1));
        float slant = log2(Math.max(squared + down * down, 1));
        losses[stand] =
                Math.max(line(at + Lanes.NEAR, ground, slant), line(at + Lanes.FAR, ground, slant)) + furtherOctaves;
    }

    private float line(int at, float ground, float slant) {
        float[] stands = lanes.stands;
        return stands[at] + (ground * stands[at + Lanes.BLOCK] + slant * stands[at + 2 * Lanes.BLOCK]);
    }

    private float levelOf(int cell) {
        float[] cells = lanes.cells;
        int at = Lanes.cellAt(cell);
        int stand = lanes.standOf(cell);
        float aside =
                Math.abs(Math.abs(bearings[stand] - cells[at + Lanes.TURN]) - Series.HALF_TURN) - Series.HALF_TURN;
        float below = depressions[stand] - cells[at + Lanes.TILT];
        float pattern = Math.min(
                aside * aside * cells[at + Lanes.ASIDE_WEIGHT]
                        + Math.min(below * below * cells[at + Lanes.BELOW_WEIGHT], Lanes.SIDE_LOBE),
                cells[at + Lanes.FRONT_TO_BACK]);
        return cells[at + Lanes.EIRP] - losses[stand] - pattern;
    }

    private static float atan2(float across, float along) {
        float t = (Math.abs(across) - Math.abs(along)) / (Math.abs(across) + Math.abs(along) + Float.MIN_NORMAL);
        float u = t * t;
        float rest = Series.EIGHTH_TURN
                - t
                        * ((((((u * Series.A6 + Series.A5) * u + Series.A4) * u + Series.A3) * u + Series.A2) * u
                                                + Series.A1)
                                        * u
                                + Series.A0);
        float angle = Series.QUARTER_TURN - (along < 0 ? -rest : rest);
        return across < 0 ? -angle : angle;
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
