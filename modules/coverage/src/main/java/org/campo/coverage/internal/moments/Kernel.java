package org.campo.coverage.internal.moments;

import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.math.Vectors;

/**
 * The inner loops, on one set of {@link Rows}. The two implementations do the same operations in the same order, with no
 * fused multiply-add and no sum across lanes, so they give the same bits on every machine.
 */
interface Kernel {
    /** A pair whose chance is under this at every node is left out. */
    float LEAST_CHANCE = 3e-6f;

    float ONE_THIRD = 1f / 3;
    float ONE_SIXTH = 1f / 6;
    float PEAK = (float) Normal.PEAK;

    // The normal tail over the density, as a polynomial in 1 / (1 + scale × z). It is good to 3e-5 of itself up to z =
    // 7,
    // as a crowd multiplies a small tail.
    float TAIL_SCALE = 0.360f;
    float TAIL_1 = 0.35556713f;
    float TAIL_2 = 0.4080235f;
    float TAIL_3 = 0.112214744f;
    float TAIL_4 = 0.6188204f;
    float TAIL_5 = -0.24132083f;

    /** Writes an entry's row from a table whose columns are {@code run} apart, and whose phases are {@code next}. */
    void interpolate(float[] table, int start, int run, int next, float fraction, int row);

    /** Adds a multiple of a block of {@code values} to a block of {@code sums}. */
    void addScaled(float[] values, int start, float scale, float[] sums, int at);

    /** Fills the sums at {@link Rows#OTHERS}, adds to the mass, and marks the pairs that matter. */
    void weigh();

    /** Starts a pair: a server's entry, the row of its noise, and whether that is the runner-up or a site is. */
    void gather(int pair, int entry, int noiseRow, boolean overNoise);

    /** Adds each pair's chance of serving, and its errors, to the results. */
    void serve();

    static Kernel of(Rows rows, boolean vectors) {
        return vectors && Vectors.areUsable() ? new VectorKernel(rows) : new ScalarKernel(rows);
    }
}
