package org.campo.coverage.internal.qmc;

import org.campo.coverage.internal.math.FloatFunctions;

/** The kernel in plain Java, which {@link VectorKernel} mirrors. */
final class ScalarKernel implements Kernel {
    @Override
    public void multiply(float[] values, float[] factors, float[] results) {
        for (int i = 0; i < SAMPLES; i++) {
            results[i] = values[i] * factors[i];
        }
    }

    @Override
    public void divide(float[] values, float[] divisors, float[] results) {
        for (int i = 0; i < SAMPLES; i++) {
            results[i] = values[i] / (divisors[i] + Float.MIN_NORMAL);
        }
    }

    @Override
    public void addScaled(float[] values, float scale, float[] addends, float[] results) {
        for (int i = 0; i < SAMPLES; i++) {
            results[i] = values[i] * scale + addends[i];
        }
    }

    @Override
    public void exponentiate(float[] values, float scale, float[] results) {
        for (int i = 0; i < SAMPLES; i++) {
            float octaves = Math.copySign(lesser(Math.abs(values[i] * scale), MOST_OCTAVES), values[i] * scale);
            float rounded = octaves + Series.ROUNDER;
            float f = octaves - (rounded - Series.ROUNDER);
            float power = ((((f * Series.E5 + Series.E4) * f + Series.E3) * f + Series.E2) * f + Series.E1) * f + 1;
            results[i] = Float.intBitsToFloat(
                    Float.floatToRawIntBits(power) + (Float.floatToRawIntBits(rounded) << Series.MANTISSA_BITS));
        }
    }

    @Override
    public void raise(float[] values, float scale, float[] largest) {
        for (int i = 0; i < SAMPLES; i++) {
            largest[i] = greater(values[i] * scale, largest[i]);
        }
    }

    @Override
    public void exchange(float[] values, float scale, float[] largest, float[] lesser) {
        for (int i = 0; i < SAMPLES; i++) {
            float value = values[i] * scale;
            lesser[i] = lesser(value, largest[i]);
            largest[i] = greater(value, largest[i]);
        }
    }

    @Override
    public void keep(float[] values, float[] tested, float[] floors, float scale, float[] results) {
        for (int i = 0; i < SAMPLES; i++) {
            results[i] = tested[i] < floors[i] * scale ? 0 : values[i];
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
        for (int i = 0; i < SAMPLES; i++) {
            float headroom = greater(signals[i] * scale - ofLeaders[i], 0);
            float gain = greater(Math.abs(ofOthers[i] / headroom), floors[i] * level / (signals[i] + Float.MIN_NORMAL));
            upper[i] = lesser(gain, upper[i]);
        }
    }

    @Override
    public void boundBelow(float[] signals, float scale, float[] ofLeaders, float[] ofOthers, float[] lower) {
        for (int i = 0; i < SAMPLES; i++) {
            lower[i] = greater((signals[i] * scale - ofOthers[i]) / (ofLeaders[i] + Float.MIN_NORMAL), lower[i]);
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
        for (int i = 0; i < SAMPLES; i++) {
            float value = gains[i] * signal;
            float offered = gains[i] < floors[i] * leastGain ? 0 : gains[i] * capacity;
            capacities[i] = strongest[i] < value ? offered : capacities[i];
            strongest[i] = greater(value, strongest[i]);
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
        for (int i = 0; i < SAMPLES; i++) {
            float value = gains[i] * signal;
            interference[i] = gains[i] * caused + interference[i];
            capacities[i] = strongest[i] < value ? gains[i] * capacity : capacities[i];
            leads[i] = strongest[i] < value ? gains[i] * lead : leads[i];
            strongest[i] = greater(value, strongest[i]);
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
        for (int i = 0; i < SAMPLES; i++) {
            float gain = lesser((capacities[i] - ofOthers[i]) * perInterference, strongest[i] * perSignal);
            lower[i] = greater(gain, lower[i]);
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
        for (int i = 0; i < SAMPLES; i++) {
            float gain = greater(greater(first[i] * firstScale, second[i] * secondScale), third[i] * thirdScale);
            upper[i] = lesser(gain, upper[i]);
        }
    }

    @Override
    public void addChances(float[] ratios, float scale, float[] chances) {
        for (int i = 0; i < SAMPLES; i++) {
            float z = FloatFunctions.log(lesser(greater(ratios[i], 1 / LARGEST), LARGEST)) * scale;
            float x = lesser(Math.abs(z), Series.REACH);
            float high = ((x * Series.D6 + Series.D5) * x + Series.D4) * x + Series.D3;
            float sum = ((high * x + Series.D2) * x + Series.D1) * x + 1;
            float square = sum * sum;
            float fourth = square * square;
            float eighth = fourth * fourth;
            float tail = 0.5f / (eighth * eighth);
            chances[i] = lesser((z < 0 ? tail : 1 - tail) + chances[i], 1);
        }
    }

    @Override
    public void sumByScramble(float[] values) {
        for (int half = SAMPLES / 2; half >= SobolPoints.SCRAMBLES; half /= 2) {
            for (int i = 0; i < half; i++) {
                values[i] += values[half + i];
            }
        }
    }

    /** Floats compare as their bits do, unless both are negative. */
    private static float greater(float one, float other) {
        return Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(one), Float.floatToRawIntBits(other)));
    }

    private static float lesser(float one, float other) {
        return Float.intBitsToFloat(Math.min(Float.floatToRawIntBits(one), Float.floatToRawIntBits(other)));
    }
}
