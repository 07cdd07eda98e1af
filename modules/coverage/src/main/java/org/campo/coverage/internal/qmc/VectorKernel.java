package org.campo.coverage.internal.qmc;

import static org.campo.coverage.internal.math.VectorFunctions.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.campo.coverage.internal.math.VectorFunctions;

/**
 * {@link ScalarKernel} with the samples as lanes. The larger of two floats is found from their bits, which is quicker.
 */
final class VectorKernel implements Kernel {
    @Override
    public void multiply(float[] values, float[] factors, float[] results) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector.fromArray(LANES, values, i)
                    .mul(FloatVector.fromArray(LANES, factors, i))
                    .intoArray(results, i);
        }
    }

    @Override
    public void divide(float[] values, float[] divisors, float[] results) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector.fromArray(LANES, values, i)
                    .div(FloatVector.fromArray(LANES, divisors, i).add(Float.MIN_NORMAL))
                    .intoArray(results, i);
        }
    }

    @Override
    public void addScaled(float[] values, float scale, float[] addends, float[] results) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector.fromArray(LANES, values, i)
                    .mul(scale)
                    .add(FloatVector.fromArray(LANES, addends, i))
                    .intoArray(results, i);
        }
    }

    @Override
    public void exponentiate(float[] values, float scale, float[] results) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            IntVector bits = FloatVector.fromArray(LANES, values, i).mul(scale).reinterpretAsInts();
            FloatVector octaves = bits.and(Integer.MAX_VALUE)
                    .min(Float.floatToRawIntBits(MOST_OCTAVES))
                    .or(bits.and(Integer.MIN_VALUE))
                    .reinterpretAsFloats();
            FloatVector rounded = octaves.add(Series.ROUNDER);
            FloatVector f = octaves.sub(rounded.sub(Series.ROUNDER));
            FloatVector high =
                    f.mul(Series.E5).add(Series.E4).mul(f).add(Series.E3).mul(f);
            FloatVector power = high.add(Series.E2).mul(f).add(Series.E1).mul(f).add(1);
            power.reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, Series.MANTISSA_BITS))
                    .reinterpretAsFloats()
                    .intoArray(results, i);
        }
    }

    @Override
    public void raise(float[] values, float scale, float[] largest) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector.fromArray(LANES, values, i)
                    .mul(scale)
                    .reinterpretAsInts()
                    .max(FloatVector.fromArray(LANES, largest, i).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(largest, i);
        }
    }

    @Override
    public void exchange(float[] values, float scale, float[] largest, float[] lesser) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            IntVector value = FloatVector.fromArray(LANES, values, i).mul(scale).reinterpretAsInts();
            IntVector held = FloatVector.fromArray(LANES, largest, i).reinterpretAsInts();
            value.min(held).reinterpretAsFloats().intoArray(lesser, i);
            value.max(held).reinterpretAsFloats().intoArray(largest, i);
        }
    }

    @Override
    public void keep(float[] values, float[] tested, float[] floors, float scale, float[] results) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector.fromArray(LANES, values, i)
                    .blend(
                            FloatVector.zero(LANES),
                            FloatVector.fromArray(LANES, tested, i)
                                    .lt(FloatVector.fromArray(LANES, floors, i).mul(scale)))
                    .intoArray(results, i);
        }
    }

    @Override
    public void boundAbove(
            float[] signals,
            float scale,
            float[] ofLeaders,
            float[] ofOthers,
            float[] floors,
            float level,
            float[] upper) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector signal = FloatVector.fromArray(LANES, signals, i);
            FloatVector headroom = signal.mul(scale)
                    .sub(FloatVector.fromArray(LANES, ofLeaders, i))
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats();
            IntVector byRatio = FloatVector.fromArray(LANES, ofOthers, i)
                    .div(headroom)
                    .abs()
                    .reinterpretAsInts();
            IntVector byLevel = FloatVector.fromArray(LANES, floors, i)
                    .mul(level)
                    .div(signal.add(Float.MIN_NORMAL))
                    .reinterpretAsInts();
            byRatio.max(byLevel)
                    .min(FloatVector.fromArray(LANES, upper, i).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(upper, i);
        }
    }

    @Override
    public void boundBelow(float[] signals, float scale, float[] ofLeaders, float[] ofOthers, float[] lower) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector headroom =
                    FloatVector.fromArray(LANES, signals, i).mul(scale).sub(FloatVector.fromArray(LANES, ofOthers, i));
            headroom.div(FloatVector.fromArray(LANES, ofLeaders, i).add(Float.MIN_NORMAL))
                    .reinterpretAsInts()
                    .max(FloatVector.fromArray(LANES, lower, i).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(lower, i);
        }
    }

    @Override
    public void contend(
            float[] gains,
            float signal,
            float capacity,
            float[] floors,
            float leastGain,
            float[] strongest,
            float[] capacities) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector gain = FloatVector.fromArray(LANES, gains, i);
            FloatVector value = gain.mul(signal);
            FloatVector held = FloatVector.fromArray(LANES, strongest, i);
            FloatVector offered = gain.mul(capacity)
                    .blend(
                            FloatVector.zero(LANES),
                            gain.lt(FloatVector.fromArray(LANES, floors, i).mul(leastGain)));
            FloatVector.fromArray(LANES, capacities, i)
                    .blend(offered, held.lt(value))
                    .intoArray(capacities, i);
            value.reinterpretAsInts()
                    .max(held.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(strongest, i);
        }
    }

    @Override
    public void admit(
            float[] gains,
            float signal,
            float caused,
            float capacity,
            float lead,
            float[] interference,
            float[] strongest,
            float[] capacities,
            float[] leads) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector gain = FloatVector.fromArray(LANES, gains, i);
            FloatVector value = gain.mul(signal);
            FloatVector held = FloatVector.fromArray(LANES, strongest, i);
            VectorMask<Float> wins = held.lt(value);
            gain.mul(caused).add(FloatVector.fromArray(LANES, interference, i)).intoArray(interference, i);
            FloatVector.fromArray(LANES, capacities, i)
                    .blend(gain.mul(capacity), wins)
                    .intoArray(capacities, i);
            FloatVector.fromArray(LANES, leads, i).blend(gain.mul(lead), wins).intoArray(leads, i);
            held.blend(value, wins).intoArray(strongest, i);
        }
    }

    @Override
    public void boundByRival(
            float[] strongest,
            float[] capacities,
            float[] ofOthers,
            float perSignal,
            float perInterference,
            float[] lower) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector.fromArray(LANES, capacities, i)
                    .sub(FloatVector.fromArray(LANES, ofOthers, i))
                    .mul(perInterference)
                    .reinterpretAsInts()
                    .min(FloatVector.fromArray(LANES, strongest, i)
                            .mul(perSignal)
                            .reinterpretAsInts())
                    .max(FloatVector.fromArray(LANES, lower, i).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(lower, i);
        }
    }

    @Override
    public void boundByLargest(
            float[] first,
            float firstScale,
            float[] second,
            float secondScale,
            float[] third,
            float thirdScale,
            float[] upper) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector.fromArray(LANES, first, i)
                    .mul(firstScale)
                    .reinterpretAsInts()
                    .max(FloatVector.fromArray(LANES, second, i)
                            .mul(secondScale)
                            .reinterpretAsInts())
                    .max(FloatVector.fromArray(LANES, third, i).mul(thirdScale).reinterpretAsInts())
                    .min(FloatVector.fromArray(LANES, upper, i).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(upper, i);
        }
    }

    @Override
    public void addChances(float[] ratios, float scale, float[] chances) {
        clamp(ratios);
        VectorFunctions.log(ratios, 0, VectorFunctions.BLOCK, SAMPLES / VectorFunctions.BLOCK);
        addNormalChances(ratios, scale, chances);
    }

    private static void clamp(float[] ratios) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector.fromArray(LANES, ratios, i)
                    .reinterpretAsInts()
                    .max(Float.floatToRawIntBits(1 / LARGEST))
                    .min(Float.floatToRawIntBits(LARGEST))
                    .reinterpretAsFloats()
                    .intoArray(ratios, i);
        }
    }

    private static void addNormalChances(float[] values, float scale, float[] chances) {
        for (int i = 0; i < SAMPLES; i += LANES.length()) {
            FloatVector z = FloatVector.fromArray(LANES, values, i).mul(scale);
            FloatVector x = z.abs()
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(Series.REACH))
                    .reinterpretAsFloats();
            FloatVector high =
                    x.mul(Series.D6).add(Series.D5).mul(x).add(Series.D4).mul(x).add(Series.D3);
            FloatVector sum =
                    high.mul(x).add(Series.D2).mul(x).add(Series.D1).mul(x).add(1);
            FloatVector square = sum.mul(sum);
            FloatVector fourth = square.mul(square);
            FloatVector eighth = fourth.mul(fourth);
            FloatVector tail = FloatVector.broadcast(LANES, 0.5f).div(eighth.mul(eighth));
            FloatVector chance = tail.neg().add(1).blend(tail, z.lt(0f));
            chance.add(FloatVector.fromArray(LANES, chances, i))
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(1))
                    .reinterpretAsFloats()
                    .intoArray(chances, i);
        }
    }

    @Override
    public void sumByScramble(float[] values) {
        for (int half = SAMPLES / 2; half >= SobolPoints.SCRAMBLES; half /= 2) {
            for (int i = 0; i < half; i += LANES.length()) {
                FloatVector.fromArray(LANES, values, i)
                        .add(FloatVector.fromArray(LANES, values, half + i))
                        .intoArray(values, i);
            }
        }
    }
}
