package org.campo.coverage.internal.moments;

import org.campo.coverage.internal.math.Vectors;

/**
 * The inner loops over the entries of one set of {@link Rows}. The two implementations do the same operations in the
 * same order, with no fused multiply-add and no sum across lanes, so they give the same bits on every machine.
 */
interface RivalKernel {
    /** A pair whose chance is under this at every node is left out. */
    float LEAST_CHANCE = 3e-6f;

    /** Writes an entry's row from a table whose columns are {@code run} apart, and whose phases are {@code next}. */
    void interpolate(float[] table, int start, int run, int next, float fraction, int row);

    /** Adds a multiple of a block of {@code values} to a block of {@code sums}. */
    void addScaled(float[] values, int start, float scale, float[] sums, int at);

    /** Fills the sums at {@link Rows#OTHERS}, adds to the mass, and marks the pairs that matter. */
    void weigh();

    static RivalKernel of(Rows rows, boolean vectors) {
        return vectors && Vectors.areUsable() ? new VectorRivalKernel(rows) : new ScalarRivalKernel(rows);
    }
}
