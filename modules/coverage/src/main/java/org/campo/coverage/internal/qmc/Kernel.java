package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import org.campo.coverage.internal.math.Vectors;

/**
 * The sampler's arithmetic, as sweeps over rows. A row holds one quantity for each sample of a block. Both
 * implementations give the same bits, and a result may be written over an argument.
 */
interface Kernel {
    /** The samples in a block. Sample i belongs to scramble i mod {@link SobolPoints#SCRAMBLES}. */
    int SAMPLES = 1024;

    /** Gains and coefficients stay under 2 to this power, so that their product is a float. */
    float MOST_OCTAVES = 63;

    /** Ratios are kept between this and its reciprocal. */
    float LARGEST = 0x1p120f;

    static Kernel of(boolean vectors) {
        return vectors && Vectors.areUsable() ? new VectorKernel() : new ScalarKernel();
    }

    static float[] row(float value) {
        float[] row = new float[SAMPLES];
        Arrays.fill(row, value);
        return row;
    }

    /** A factor that is not negative, within the range that the sweeps can take. */
    static float coefficient(double value) {
        return value == 0 ? 0 : (float) Math.max(0x1p-90, Math.min(value, 0x1p63));
    }

    void multiply(float[] values, float[] factors, float[] results);

    void divide(float[] values, float[] divisors, float[] results);

    /** values × scale + addends. */
    void addScaled(float[] values, float scale, float[] addends, float[] results);

    /** 2^(values × scale), within 3e-7. */
    void exponentiate(float[] values, float scale, float[] results);

    /** Raises {@code largest} to values × scale. */
    void raise(float[] values, float scale, float[] largest);

    /** As {@link #raise}, and writes the lesser of the two to {@code lesser}. */
    void exchange(float[] values, float scale, float[] largest, float[] lesser);

    /** The values, or 0 where {@code tested} is under floors × scale. */
    void keep(float[] values, float[] tested, float[] floors, float scale, float[] results);

    /**
     * Lowers {@code upper} to the gain over which a leading link serves: signals × scale × gain must exceed
     * {@code ofLeaders} × gain + {@code ofOthers}, and signals × gain must exceed floors × level.
     */
    void boundAbove(
            float[] signals,
            float scale,
            float[] ofLeaders,
            float[] ofOthers,
            float[] floors,
            float level,
            float[] upper);

    /** Raises {@code lower} to the leaders' gain under which another link serves. */
    void boundBelow(float[] signals, float scale, float[] ofLeaders, float[] ofOthers, float[] lower);

    /**
     * Where gains × signal exceeds {@code strongest}, it takes its place, and gains × capacity that of
     * {@code capacities}; or 0 does, where the gain is under floors × leastGain.
     */
    void contend(
            float[] gains,
            float signal,
            float capacity,
            float[] floors,
            float leastGain,
            float[] strongest,
            float[] capacities);

    /**
     * Adds gains × caused to the interference. Where gains × signal exceeds {@code strongest}, it takes its place, and
     * so do gains × capacity and gains × lead in their rows.
     */
    void admit(
            float[] gains,
            float signal,
            float caused,
            float capacity,
            float lead,
            float[] interference,
            float[] strongest,
            float[] capacities,
            float[] leads);

    /**
     * Raises {@code lower} to the leader's gain under which the strongest rival stays ahead of it, and has the capacity
     * for it and for {@code ofOthers}. The two factors are the reciprocals of the leader's signal and interference.
     */
    void boundByRival(
            float[] strongest,
            float[] capacities,
            float[] ofOthers,
            float perSignal,
            float perInterference,
            float[] lower);

    /** Lowers {@code upper} to the largest of three rows, each times its scale. */
    void boundByLargest(
            float[] first,
            float firstScale,
            float[] second,
            float secondScale,
            float[] third,
            float thirdScale,
            float[] upper);

    /** Adds Φ(ln(ratios) × scale) to the chances, up to 1. The ratios are overwritten. */
    void addChances(float[] ratios, float scale, float[] chances);

    /** Leaves each scramble's sum in the row's first places, added in pairs. */
    void sumByScramble(float[] values);
}
