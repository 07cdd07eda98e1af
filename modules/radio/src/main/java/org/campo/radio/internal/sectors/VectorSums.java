package org.campo.radio.internal.sectors;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * A field on the Vector API; {@link ScalarSums} is easier to read. A vector that passes through a call which is not
 * inlined is allocated, so the work is cut into sweeps that hand on arrays. Each of the stands' has two halves. Floats
 * that are not negative are compared by their bits, which is quicker.
 */
final class VectorSums implements Sums {
    private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_PREFERRED.length() > Lanes.BLOCK
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;

    private final Lanes lanes;
    private final int count;

    /** Right of the beam and ahead; then level with the antenna and under it. The first become the angles. */
    private final float[] across;

    private final float[] along;

    /**
     * The squared distances along the ground and on the slant, which become their logarithms. The first then become the
     * losses.
     */
    private final float[] distances;

    private final float[] powersMw;

    VectorSums(Lanes lanes) {
        this.lanes = lanes;
        count = lanes.standLanes();
        across = new float[2 * count];
        along = new float[2 * count];
        distances = new float[2 * count];
        powersMw = new float[lanes.cellLanes()];
    }

    static boolean isWorthwhile() {
        return LANES.length() >= 4;
    }

    @Override
    public float[] at(float x, float xRest, float y, float yRest, float furtherOctaves) {
        geometry(x, xRest, y, yRest);
        angles();
        logarithms();
        losses(furtherOctaves);
        levels();
        powers();
        return powersMw;
    }

    private void geometry(float x, float xRest, float y, float yRest) {
        float[] stands = lanes.stands;
        for (int stand = 0; stand < count; stand += LANES.length()) {
            int at = Lanes.standAt(stand);
            FloatVector dx = FloatVector.broadcast(LANES, x)
                    .sub(FloatVector.fromArray(LANES, stands, at + Lanes.X))
                    .add(FloatVector.broadcast(LANES, xRest)
                            .sub(FloatVector.fromArray(LANES, stands, at + Lanes.X_REST)));
            FloatVector dy = FloatVector.broadcast(LANES, y)
                    .sub(FloatVector.fromArray(LANES, stands, at + Lanes.Y))
                    .add(FloatVector.broadcast(LANES, yRest)
                            .sub(FloatVector.fromArray(LANES, stands, at + Lanes.Y_REST)))
                    .add(Lanes.NUDGE);
            FloatVector level = dx.mul(FloatVector.fromArray(LANES, stands, at + Lanes.AHEAD_PER_X))
                    .add(dy.mul(FloatVector.fromArray(LANES, stands, at + Lanes.AHEAD_PER_Y)));
            FloatVector right = dx.mul(FloatVector.fromArray(LANES, stands, at + Lanes.RIGHT_PER_X))
                    .add(dy.mul(FloatVector.fromArray(LANES, stands, at + Lanes.RIGHT_PER_Y)));
            FloatVector down = FloatVector.fromArray(LANES, stands, at + Lanes.DOWN);
            FloatVector sine = FloatVector.fromArray(LANES, stands, at + Lanes.SIN_TIP);
            FloatVector cosine = FloatVector.fromArray(LANES, stands, at + Lanes.COS_TIP);
            FloatVector ahead = level.mul(cosine).add(down.mul(sine));
            FloatVector squared = level.mul(level).add(right.mul(right));
            right.intoArray(across, stand);
            ahead.intoArray(along, stand);
            ahead.mul(ahead).add(right.mul(right)).sqrt().intoArray(across, count + stand);
            down.mul(cosine).sub(level.mul(sine)).intoArray(along, count + stand);
            squared.intoArray(distances, stand);
            squared.add(down.mul(down)).intoArray(distances, count + stand);
        }
    }

    private void angles() {
        for (int i = 0; i < across.length; i += LANES.length()) {
            FloatVector y = FloatVector.fromArray(LANES, across, i);
            FloatVector x = FloatVector.fromArray(LANES, along, i);
            FloatVector t = y.abs().sub(x.abs()).div(y.abs().add(x.abs()).add(Float.MIN_NORMAL));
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
            FloatVector angle =
                    FloatVector.broadcast(LANES, Series.QUARTER_TURN).sub(rest.blend(rest.neg(), x.lt(0f)));
            angle.blend(angle.neg(), y.lt(0f)).intoArray(across, i);
        }
    }

    private void logarithms() {
        for (int i = 0; i < distances.length; i += LANES.length()) {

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

    private void losses(float furtherOctaves) {
        float[] stands = lanes.stands;
        for (int stand = 0; stand < count; stand += LANES.length()) {
            int at = Lanes.standAt(stand);
            FloatVector ground = FloatVector.fromArray(LANES, distances, stand);
            FloatVector slant = FloatVector.fromArray(LANES, distances, count + stand);
            FloatVector near = FloatVector.fromArray(LANES, stands, at + Lanes.NEAR)
                    .add(ground.mul(FloatVector.fromArray(LANES, stands, at + Lanes.NEAR + Lanes.BLOCK))
                            .add(slant.mul(FloatVector.fromArray(LANES, stands, at + Lanes.NEAR + 2 * Lanes.BLOCK))));
            FloatVector far = FloatVector.fromArray(LANES, stands, at + Lanes.FAR)
                    .add(ground.mul(FloatVector.fromArray(LANES, stands, at + Lanes.FAR + Lanes.BLOCK))
                            .add(slant.mul(FloatVector.fromArray(LANES, stands, at + Lanes.FAR + 2 * Lanes.BLOCK))));
            near.max(far).add(furtherOctaves).intoArray(distances, stand);
        }
    }

    private void levels() {
        float[] cells = lanes.cells;
        for (int cell = 0; cell < powersMw.length; cell += LANES.length()) {
            int at = Lanes.cellAt(cell);
            int stand = lanes.standOf(cell);
            FloatVector aside = FloatVector.fromArray(LANES, across, stand)
                    .sub(FloatVector.fromArray(LANES, cells, at + Lanes.TURN))
                    .abs()
                    .sub(Series.HALF_TURN)
                    .abs()
                    .sub(Series.HALF_TURN);
            FloatVector below = FloatVector.broadcast(LANES, Series.QUARTER_TURN)
                    .sub(FloatVector.fromArray(LANES, across, count + stand))
                    .sub(FloatVector.fromArray(LANES, cells, at + Lanes.TILT));
            FloatVector vertical = below.mul(below)
                    .mul(FloatVector.fromArray(LANES, cells, at + Lanes.BELOW_WEIGHT))
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(Lanes.SIDE_LOBE))
                    .reinterpretAsFloats();
            FloatVector pattern = aside.mul(aside)
                    .mul(FloatVector.fromArray(LANES, cells, at + Lanes.ASIDE_WEIGHT))
                    .add(vertical)
                    .reinterpretAsInts()
                    .min(FloatVector.fromArray(LANES, cells, at + Lanes.FRONT_TO_BACK)
                            .reinterpretAsInts())
                    .reinterpretAsFloats();
            FloatVector.fromArray(LANES, cells, at + Lanes.EIRP)
                    .sub(FloatVector.fromArray(LANES, distances, stand))
                    .sub(pattern)
                    .intoArray(powersMw, cell);
        }
    }

    private void powers() {
        for (int cell = 0; cell < powersMw.length; cell += LANES.length()) {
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
