package org.campo.coverage.internal.math;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link FloatFunctions} as sweeps over arrays, since a vector that passes through a call which is not inlined is
 * allocated. It loads only where {@link Vectors#areUsable}.
 */
public final class VectorFunctions {
    public static final int BLOCK = FloatFunctions.BLOCK;

    public static final VectorSpecies<Float> LANES =
            FloatVector.SPECIES_PREFERRED.length() > BLOCK ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;

    private VectorFunctions() {}

    /** Replaces so many blocks, which lie {@code stride} apart, by their {@link FloatFunctions#decay}. */
    public static void decay(float[] values, int first, int stride, int blocks) {
        for (int block = first; block < first + blocks * stride; block += stride) {
            for (int lane = 0; lane < BLOCK; lane += LANES.length()) {
                int i = block + lane;
                FloatVector octaves = FloatVector.fromArray(LANES, values, i)
                        .abs()
                        .mul(FloatFunctions.LOG2_E)
                        .reinterpretAsInts()
                        .min(Float.floatToRawIntBits(FloatFunctions.MOST_OCTAVES))
                        .reinterpretAsFloats()
                        .neg();
                FloatVector rounded = octaves.add(FloatFunctions.ROUNDER);
                FloatVector f = octaves.sub(rounded.sub(FloatFunctions.ROUNDER));
                FloatVector high =
                        f.mul(FloatFunctions.E4).add(FloatFunctions.E3).mul(f).add(FloatFunctions.E2);
                FloatVector power = high.mul(f).add(FloatFunctions.E1).mul(f).add(FloatFunctions.E0);
                power.reinterpretAsInts()
                        .add(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, FloatFunctions.MANTISSA_BITS))
                        .reinterpretAsFloats()
                        .intoArray(values, i);
            }
        }
    }

    /** Replaces so many blocks, which lie {@code stride} apart, by their {@link FloatFunctions#log}. */
    public static void log(float[] values, int first, int stride, int blocks) {
        for (int block = first; block < first + blocks * stride; block += stride) {
            for (int lane = 0; lane < BLOCK; lane += LANES.length()) {
                int i = block + lane;
                IntVector bits = FloatVector.fromArray(LANES, values, i).reinterpretAsInts();
                IntVector octaves = bits.sub(FloatFunctions.ROOT_HALF_BITS)
                        .lanewise(VectorOperators.ASHR, FloatFunctions.MANTISSA_BITS);
                FloatVector f = bits.sub(octaves.lanewise(VectorOperators.LSHL, FloatFunctions.MANTISSA_BITS))
                        .reinterpretAsFloats()
                        .sub(1);
                FloatVector high = f.mul(FloatFunctions.L5)
                        .add(FloatFunctions.L4)
                        .mul(f)
                        .add(FloatFunctions.L3)
                        .mul(f);
                FloatVector series = high.add(FloatFunctions.L2)
                        .mul(f)
                        .add(FloatFunctions.L1)
                        .mul(f)
                        .add(FloatFunctions.L0);
                octaves.add(FloatFunctions.ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(FloatFunctions.ROUNDER)
                        .mul(FloatFunctions.LN_2)
                        .add(f.mul(series))
                        .intoArray(values, i);
            }
        }
    }
}
