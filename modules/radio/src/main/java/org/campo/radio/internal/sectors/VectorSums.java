package org.campo.radio.internal.sectors;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * A field on the Vector API; {@link ScalarSums} is easier to read. A vector that passes through a call which is not
 * inlined is allocated, so the work is cut into sweeps that hand on arrays. Each of those has two halves.
 */
final class VectorSums implements Sums {
    private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_PREFERRED.length() > Lanes.BLOCK
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;

    private final float[] lanes;
    private final int cells;

    /** Right of the beam and ahead; then level with the antenna and under it. The first become the angles. */
    private final float[] across;

    private final float[] along;

    /** The squared distances along the ground and on the slant, which become their logarithms. */
    private final float[] distances;

    private final float[] powersMw;

    VectorSums(float[] lanes, int cells) {
        this.lanes = lanes;
        this.cells = cells;
        across = new float[2 * cells];
        along = new float[2 * cells];
        distances = new float[2 * cells];
        powersMw = new float[cells];
    }

    static boolean isWorthwhile() {
        return LANES.length() >= 4;
    }

    @Override
    public float[] at(float x, float xRest, float y, float yRest, float furtherOctaves) {
        geometry(x, xRest, y, yRest);
        angles();
        logarithms();
        levels(furtherOctaves);
        powers();
        return powersMw;
    }

    private void geometry(float x, float xRest, float y, float yRest) {
        for (int cell = 0; cell < cells; cell += LANES.length()) {
            int at = Lanes.startOf(cell);
            FloatVector dx = FloatVector.broadcast(LANES, x)
                    .sub(FloatVector.fromArray(LANES, lanes, at + Lanes.X))
                    .add(FloatVector.broadcast(LANES, xRest)
                            .sub(FloatVector.fromArray(LANES, lanes, at + Lanes.X_REST)));
            FloatVector dy = FloatVector.broadcast(LANES, y)
                    .sub(FloatVector.fromArray(LANES, lanes, at + Lanes.Y))
                    .add(FloatVector.broadcast(LANES, yRest)
                            .sub(FloatVector.fromArray(LANES, lanes, at + Lanes.Y_REST)))
                    .add(Lanes.NUDGE);
            FloatVector level = dx.mul(FloatVector.fromArray(LANES, lanes, at + Lanes.AHEAD_PER_X))
                    .add(dy.mul(FloatVector.fromArray(LANES, lanes, at + Lanes.AHEAD_PER_Y)));
            FloatVector right = dx.mul(FloatVector.fromArray(LANES, lanes, at + Lanes.RIGHT_PER_X))
                    .add(dy.mul(FloatVector.fromArray(LANES, lanes, at + Lanes.RIGHT_PER_Y)));
            FloatVector down = FloatVector.fromArray(LANES, lanes, at + Lanes.DOWN);
            FloatVector sine = FloatVector.fromArray(LANES, lanes, at + Lanes.SIN_TIP);
            FloatVector cosine = FloatVector.fromArray(LANES, lanes, at + Lanes.COS_TIP);
            FloatVector ahead = level.mul(cosine).add(down.mul(sine));
            FloatVector squared = level.mul(level).add(right.mul(right));
            right.abs().intoArray(across, cell);
            ahead.intoArray(along, cell);
            ahead.mul(ahead).add(right.mul(right)).sqrt().intoArray(across, cells + cell);
            down.mul(cosine).sub(level.mul(sine)).intoArray(along, cells + cell);
            squared.intoArray(distances, cell);
            squared.add(down.mul(down)).intoArray(distances, cells + cell);
        }
    }

    private void angles() {
        for (int i = 0; i < across.length; i += LANES.length()) {
            FloatVector y = FloatVector.fromArray(LANES, across, i);
            FloatVector x = FloatVector.fromArray(LANES, along, i);
            FloatVector t = y.sub(x.abs()).div(y.add(x.abs()).add(Float.MIN_NORMAL));
            FloatVector u = t.mul(t);
            FloatVector series = u.mul(Series.A6)
                    .add(Series.A5)
                    .mul(u)
                    .add(Series.A4)
                    .mul(u)
                    .add(Series.A3)
                    .mul(u)
                    .add(Series.A2)
                    .mul(u)
                    .add(Series.A1)
                    .mul(u)
                    .add(Series.A0);
            FloatVector rest = FloatVector.broadcast(LANES, Series.EIGHTH_TURN).sub(t.mul(series));
            FloatVector.broadcast(LANES, Series.QUARTER_TURN)
                    .sub(rest.blend(rest.neg(), x.lt(0f)))
                    .intoArray(across, i);
        }
    }

    private void logarithms() {
        for (int i = 0; i < distances.length; i += LANES.length()) {
            // Positive floats compare as their bits do, which is quicker.
            IntVector bits = FloatVector.fromArray(LANES, distances, i)
                    .reinterpretAsInts()
                    .max(Float.floatToRawIntBits(1));
            IntVector octaves = bits.sub(Series.ROOT_HALF_BITS).lanewise(VectorOperators.ASHR, Series.MANTISSA_BITS);
            FloatVector f = bits.sub(octaves.lanewise(VectorOperators.LSHL, Series.MANTISSA_BITS))
                    .reinterpretAsFloats()
                    .sub(1);
            FloatVector series = f.mul(Series.L5)
                    .add(Series.L4)
                    .mul(f)
                    .add(Series.L3)
                    .mul(f)
                    .add(Series.L2)
                    .mul(f)
                    .add(Series.L1)
                    .mul(f)
                    .add(Series.L0);
            octaves.add(Series.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(Series.ROUNDER)
                    .add(f.mul(series))
                    .intoArray(distances, i);
        }
    }

    private void levels(float furtherOctaves) {
        for (int cell = 0; cell < cells; cell += LANES.length()) {
            int at = Lanes.startOf(cell);
            FloatVector aside = FloatVector.fromArray(LANES, across, cell);
            FloatVector below = FloatVector.broadcast(LANES, Series.QUARTER_TURN)
                    .sub(FloatVector.fromArray(LANES, across, cells + cell))
                    .sub(FloatVector.fromArray(LANES, lanes, at + Lanes.TILT));
            FloatVector pattern = aside.mul(aside)
                    .mul(FloatVector.fromArray(LANES, lanes, at + Lanes.ASIDE_WEIGHT))
                    .add(below.mul(below)
                            .mul(FloatVector.fromArray(LANES, lanes, at + Lanes.BELOW_WEIGHT))
                            .min(Lanes.SIDE_LOBE))
                    .min(FloatVector.fromArray(LANES, lanes, at + Lanes.FRONT_TO_BACK));
            FloatVector ground = FloatVector.fromArray(LANES, distances, cell);
            FloatVector slant = FloatVector.fromArray(LANES, distances, cells + cell);
            FloatVector near = FloatVector.fromArray(LANES, lanes, at + Lanes.NEAR)
                    .sub(ground.mul(FloatVector.fromArray(LANES, lanes, at + Lanes.NEAR + Lanes.BLOCK))
                            .add(slant.mul(FloatVector.fromArray(LANES, lanes, at + Lanes.NEAR + 2 * Lanes.BLOCK))));
            FloatVector far = FloatVector.fromArray(LANES, lanes, at + Lanes.FAR)
                    .sub(ground.mul(FloatVector.fromArray(LANES, lanes, at + Lanes.FAR + Lanes.BLOCK))
                            .add(slant.mul(FloatVector.fromArray(LANES, lanes, at + Lanes.FAR + 2 * Lanes.BLOCK))));
            near.min(far).sub(pattern).sub(furtherOctaves).intoArray(powersMw, cell);
        }
    }

    private void powers() {
        for (int cell = 0; cell < cells; cell += LANES.length()) {
            FloatVector octaves = FloatVector.fromArray(LANES, powersMw, cell)
                    .max(Lanes.LEAST_LEVEL)
                    .min(Lanes.MOST_LEVEL);
            FloatVector rounded = octaves.add(Series.ROUNDER);
            FloatVector f = octaves.sub(rounded.sub(Series.ROUNDER));
            FloatVector power = f.mul(Series.E4)
                    .add(Series.E3)
                    .mul(f)
                    .add(Series.E2)
                    .mul(f)
                    .add(Series.E1)
                    .mul(f)
                    .add(Series.E0);
            power.reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, Series.MANTISSA_BITS))
                    .reinterpretAsFloats()
                    .intoArray(powersMw, cell);
        }
    }
}
