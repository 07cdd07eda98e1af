package org.campo.radio.internal.sectors;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * A field on the Vector API; {@link ScalarKernel} is easier to read. A vector that passes through a call which is not
 * inlined is allocated, so the work is cut into sweeps that hand on arrays. A mounting's sweep has two halves. Floats
 * that are not negative are compared by their bits, which is quicker.
 */
final class VectorKernel implements FieldKernel {
    private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_PREFERRED.length() > PackedSectors.BLOCK
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;

    private final PackedSectors lanes;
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

    VectorKernel(PackedSectors lanes) {
        this.lanes = lanes;
        count = lanes.mountingLanes();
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
        lanes.subtractTabulated(across, powersMw);
        powers();
        return powersMw;
    }

    private void geometry(float x, float xRest, float y, float yRest) {
        float[] mountings = lanes.mountings;
        for (int mounting = 0; mounting < count; mounting += LANES.length()) {
            int at = PackedSectors.mountingAt(mounting);
            FloatVector dx = FloatVector.broadcast(LANES, x)
                    .sub(FloatVector.fromArray(LANES, mountings, at + PackedSectors.X))
                    .add(FloatVector.broadcast(LANES, xRest)
                            .sub(FloatVector.fromArray(LANES, mountings, at + PackedSectors.X_REST)));
            FloatVector dy = FloatVector.broadcast(LANES, y)
                    .sub(FloatVector.fromArray(LANES, mountings, at + PackedSectors.Y))
                    .add(FloatVector.broadcast(LANES, yRest)
                            .sub(FloatVector.fromArray(LANES, mountings, at + PackedSectors.Y_REST)))
                    .add(PackedSectors.NUDGE);
            FloatVector level = dx.mul(FloatVector.fromArray(LANES, mountings, at + PackedSectors.AHEAD_PER_X))
                    .add(dy.mul(FloatVector.fromArray(LANES, mountings, at + PackedSectors.AHEAD_PER_Y)));
            FloatVector right = dx.mul(FloatVector.fromArray(LANES, mountings, at + PackedSectors.RIGHT_PER_X))
                    .add(dy.mul(FloatVector.fromArray(LANES, mountings, at + PackedSectors.RIGHT_PER_Y)));
            FloatVector down = FloatVector.fromArray(LANES, mountings, at + PackedSectors.DOWN);
            FloatVector sine = FloatVector.fromArray(LANES, mountings, at + PackedSectors.SIN_TIP);
            FloatVector cosine = FloatVector.fromArray(LANES, mountings, at + PackedSectors.COS_TIP);
            FloatVector ahead = level.mul(cosine).add(down.mul(sine));
            FloatVector squared = level.mul(level).add(right.mul(right));
            right.intoArray(across, mounting);
            ahead.intoArray(along, mounting);
            ahead.mul(ahead).add(right.mul(right)).sqrt().intoArray(across, count + mounting);
            down.mul(cosine).sub(level.mul(sine)).intoArray(along, count + mounting);
            squared.intoArray(distances, mounting);
            squared.add(down.mul(down)).intoArray(distances, count + mounting);
        }
    }

    private void angles() {
        for (int i = 0; i < across.length; i += LANES.length()) {
            FloatVector y = FloatVector.fromArray(LANES, across, i);
            FloatVector x = FloatVector.fromArray(LANES, along, i);
            FloatVector t = y.abs().sub(x.abs()).div(y.abs().add(x.abs()).add(Float.MIN_NORMAL));
            FloatVector u = t.mul(t);
            FloatVector series = u.mul(Polynomials.A6)
                    .add(Polynomials.A5)
                    .mul(u)
                    .add(Polynomials.A4)
                    .mul(u)
                    .add(Polynomials.A3)
                    .mul(u)
                    .add(Polynomials.A2)
                    .mul(u)
                    .add(Polynomials.A1)
                    .mul(u)
                    .add(Polynomials.A0);
            FloatVector rest =
                    FloatVector.broadcast(LANES, Polynomials.EIGHTH_TURN).sub(t.mul(series));
            FloatVector angle =
                    FloatVector.broadcast(LANES, Polynomials.QUARTER_TURN).sub(rest.blend(rest.neg(), x.lt(0f)));
            angle.blend(angle.neg(), y.lt(0f)).intoArray(across, i);
        }
    }

    private void logarithms() {
        for (int i = 0; i < distances.length; i += LANES.length()) {

            IntVector bits = FloatVector.fromArray(LANES, distances, i)
                    .reinterpretAsInts()
                    .max(Float.floatToRawIntBits(1));
            IntVector octaves =
                    bits.sub(Polynomials.ROOT_HALF_BITS).lanewise(VectorOperators.ASHR, Polynomials.MANTISSA_BITS);
            FloatVector f = bits.sub(octaves.lanewise(VectorOperators.LSHL, Polynomials.MANTISSA_BITS))
                    .reinterpretAsFloats()
                    .sub(1);
            FloatVector series = f.mul(Polynomials.L5)
                    .add(Polynomials.L4)
                    .mul(f)
                    .add(Polynomials.L3)
                    .mul(f)
                    .add(Polynomials.L2)
                    .mul(f)
                    .add(Polynomials.L1)
                    .mul(f)
                    .add(Polynomials.L0);
            octaves.add(Polynomials.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(Polynomials.ROUNDER)
                    .add(f.mul(series))
                    .intoArray(distances, i);
        }
    }

    private void losses(float furtherOctaves) {
        float[] mountings = lanes.mountings;
        for (int mounting = 0; mounting < count; mounting += LANES.length()) {
            int at = PackedSectors.mountingAt(mounting);
            FloatVector ground = FloatVector.fromArray(LANES, distances, mounting);
            FloatVector slant = FloatVector.fromArray(LANES, distances, count + mounting);
            FloatVector near = FloatVector.fromArray(LANES, mountings, at + PackedSectors.NEAR)
                    .add(ground.mul(FloatVector.fromArray(
                                    LANES, mountings, at + PackedSectors.NEAR + PackedSectors.BLOCK))
                            .add(slant.mul(FloatVector.fromArray(
                                    LANES, mountings, at + PackedSectors.NEAR + 2 * PackedSectors.BLOCK))));
            FloatVector far = FloatVector.fromArray(LANES, mountings, at + PackedSectors.FAR)
                    .add(ground.mul(FloatVector.fromArray(
                                    LANES, mountings, at + PackedSectors.FAR + PackedSectors.BLOCK))
                            .add(slant.mul(FloatVector.fromArray(
                                    LANES, mountings, at + PackedSectors.FAR + 2 * PackedSectors.BLOCK))));
            near.max(far).add(furtherOctaves).intoArray(distances, mounting);
        }
    }

    private void levels() {
        float[] cells = lanes.cells;
        for (int cell = 0; cell < powersMw.length; cell += LANES.length()) {
            int at = PackedSectors.cellAt(cell);
            int mounting = lanes.mountingOf(cell);
            FloatVector aside = FloatVector.fromArray(LANES, across, mounting)
                    .sub(FloatVector.fromArray(LANES, cells, at + PackedSectors.TURN))
                    .abs()
                    .sub(Polynomials.HALF_TURN)
                    .abs()
                    .sub(Polynomials.HALF_TURN);
            FloatVector below = FloatVector.broadcast(LANES, Polynomials.QUARTER_TURN)
                    .sub(FloatVector.fromArray(LANES, across, count + mounting))
                    .sub(FloatVector.fromArray(LANES, cells, at + PackedSectors.TILT));
            FloatVector vertical = below.mul(below)
                    .mul(FloatVector.fromArray(LANES, cells, at + PackedSectors.BELOW_WEIGHT))
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(PackedSectors.SIDE_LOBE))
                    .reinterpretAsFloats();
            FloatVector pattern = aside.mul(aside)
                    .mul(FloatVector.fromArray(LANES, cells, at + PackedSectors.ASIDE_WEIGHT))
                    .add(vertical)
                    .reinterpretAsInts()
                    .min(FloatVector.fromArray(LANES, cells, at + PackedSectors.FRONT_TO_BACK)
                            .reinterpretAsInts())
                    .reinterpretAsFloats();
            FloatVector.fromArray(LANES, cells, at + PackedSectors.EIRP)
                    .sub(FloatVector.fromArray(LANES, distances, mounting))
                    .sub(pattern)
                    .intoArray(powersMw, cell);
        }
    }

    private void powers() {
        for (int cell = 0; cell < powersMw.length; cell += LANES.length()) {
            FloatVector octaves = FloatVector.fromArray(LANES, powersMw, cell)
                    .max(PackedSectors.LEAST_LEVEL)
                    .min(PackedSectors.MOST_LEVEL);
            FloatVector rounded = octaves.add(Polynomials.ROUNDER);
            FloatVector f = octaves.sub(rounded.sub(Polynomials.ROUNDER));
            FloatVector power = f.mul(Polynomials.E4)
                    .add(Polynomials.E3)
                    .mul(f)
                    .add(Polynomials.E2)
                    .mul(f)
                    .add(Polynomials.E1)
                    .mul(f)
                    .add(Polynomials.E0);
            power.reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, Polynomials.MANTISSA_BITS))
                    .reinterpretAsFloats()
                    .intoArray(powersMw, cell);
        }
    }
}
