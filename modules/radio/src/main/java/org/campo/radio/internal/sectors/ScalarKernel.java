package org.campo.radio.internal.sectors;

/** A field in plain Java, for a JVM without the Vector API. */
final class ScalarKernel implements FieldKernel {
    private final PackedSectors lanes;

    // For each mounting: its bearing, and then its angle from straight down; and its loss.
    private final float[] angles;
    private final float[] losses;

    private final float[] powersMw;

    ScalarKernel(PackedSectors lanes) {
        this.lanes = lanes;
        angles = new float[2 * lanes.mountingLanes()];
        losses = new float[lanes.mountingLanes()];
        powersMw = new float[lanes.cellLanes()];
    }

    @Override
    public float[] at(float x, float xRest, float y, float yRest, float furtherOctaves) {
        float[] mountings = lanes.mountings;
        for (int mounting = 0; mounting < losses.length; mounting++) {
            int at = PackedSectors.mountingAt(mounting);
            float dx = (x - mountings[at + PackedSectors.X]) + (xRest - mountings[at + PackedSectors.X_REST]);
            float dy = (y - mountings[at + PackedSectors.Y])
                    + (yRest - mountings[at + PackedSectors.Y_REST])
                    + PackedSectors.NUDGE;
            look(mounting, dx, dy, furtherOctaves);
        }
        for (int cell : lanes.laneOfSector) {
            powersMw[cell] = levelOf(cell);
        }
        lanes.subtractTabulated(angles, powersMw);
        for (int cell : lanes.laneOfSector) {
            powersMw[cell] =
                    exp2(Math.min(Math.max(powersMw[cell], PackedSectors.LEAST_LEVEL), PackedSectors.MOST_LEVEL));
        }
        return powersMw;
    }

    private void look(int mounting, float dx, float dy, float furtherOctaves) {
        float[] mountings = lanes.mountings;
        int at = PackedSectors.mountingAt(mounting);
        float level = dx * mountings[at + PackedSectors.AHEAD_PER_X] + dy * mountings[at + PackedSectors.AHEAD_PER_Y];
        float right = dx * mountings[at + PackedSectors.RIGHT_PER_X] + dy * mountings[at + PackedSectors.RIGHT_PER_Y];
        float down = mountings[at + PackedSectors.DOWN];
        float ahead = level * mountings[at + PackedSectors.COS_TIP] + down * mountings[at + PackedSectors.SIN_TIP];
        float under = down * mountings[at + PackedSectors.COS_TIP] - level * mountings[at + PackedSectors.SIN_TIP];
        angles[mounting] = atan2(right, ahead);
        angles[losses.length + mounting] = atan2((float) Math.sqrt(ahead * ahead + right * right), under);

        float squared = level * level + right * right;
        float ground = log2(Math.max(squared, 1));
        float slant = log2(Math.max(squared + down * down, 1));
        losses[mounting] =
                Math.max(line(at + PackedSectors.NEAR, ground, slant), line(at + PackedSectors.FAR, ground, slant))
                        + furtherOctaves;
    }

    private float line(int at, float ground, float slant) {
        float[] mountings = lanes.mountings;
        return mountings[at]
                + (ground * mountings[at + PackedSectors.BLOCK] + slant * mountings[at + 2 * PackedSectors.BLOCK]);
    }

    private float levelOf(int cell) {
        float[] cells = lanes.cells;
        int at = PackedSectors.cellAt(cell);
        int mounting = lanes.mountingOf(cell);
        float aside = Math.abs(Math.abs(angles[mounting] - cells[at + PackedSectors.TURN]) - Polynomials.HALF_TURN)
                - Polynomials.HALF_TURN;
        float below = Polynomials.QUARTER_TURN - angles[losses.length + mounting] - cells[at + PackedSectors.TILT];
        float pattern = Math.min(
                aside * aside * cells[at + PackedSectors.ASIDE_WEIGHT]
                        + Math.min(below * below * cells[at + PackedSectors.BELOW_WEIGHT], PackedSectors.SIDE_LOBE),
                cells[at + PackedSectors.FRONT_TO_BACK]);
        return cells[at + PackedSectors.EIRP] - losses[mounting] - pattern;
    }

    private static float atan2(float across, float along) {
        float t = (Math.abs(across) - Math.abs(along)) / (Math.abs(across) + Math.abs(along) + Float.MIN_NORMAL);
        float u = t * t;
        float rest = Polynomials.EIGHTH_TURN
                - t
                        * ((((((u * Polynomials.A6 + Polynomials.A5) * u + Polynomials.A4) * u + Polynomials.A3) * u
                                                                + Polynomials.A2)
                                                        * u
                                                + Polynomials.A1)
                                        * u
                                + Polynomials.A0);
        float angle = Polynomials.QUARTER_TURN - (along < 0 ? -rest : rest);
        return across < 0 ? -angle : angle;
    }

    private static float log2(float value) {
        int bits = Float.floatToRawIntBits(value);
        int octaves = (bits - Polynomials.ROOT_HALF_BITS) >> Polynomials.MANTISSA_BITS;
        float f = Float.intBitsToFloat(bits - (octaves << Polynomials.MANTISSA_BITS)) - 1;
        return octaves
                + f
                        * (((((f * Polynomials.L5 + Polynomials.L4) * f + Polynomials.L3) * f + Polynomials.L2) * f
                                                + Polynomials.L1)
                                        * f
                                + Polynomials.L0);
    }

    private static float exp2(float octaves) {
        float rounded = octaves + Polynomials.ROUNDER;
        float f = octaves - (rounded - Polynomials.ROUNDER);
        float power = (((f * Polynomials.E4 + Polynomials.E3) * f + Polynomials.E2) * f + Polynomials.E1) * f
                + Polynomials.E0;
        return Float.intBitsToFloat(
                Float.floatToRawIntBits(power) + (Float.floatToRawIntBits(rounded) << Polynomials.MANTISSA_BITS));
    }
}
