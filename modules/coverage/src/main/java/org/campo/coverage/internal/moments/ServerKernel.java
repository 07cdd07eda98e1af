package org.campo.coverage.internal.moments;

import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.math.Vectors;

/** The inner loops over the pairs of one set of {@link Rows}. As with {@link RivalKernel}, both give the same bits. */
interface ServerKernel {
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

    /** Starts a pair: a server's entry, the row of its noise, and whether that is the runner-up or a site is. */
    void gather(int pair, int entry, int noiseRow, boolean overNoise);

    /** Adds each pair's chance of serving, and its errors, to the results. */
    void serve();

    static ServerKernel of(Rows rows, boolean vectors) {
        return vectors && Vectors.areUsable() ? new VectorServerKernel(rows) : new ScalarServerKernel(rows);
    }
}
