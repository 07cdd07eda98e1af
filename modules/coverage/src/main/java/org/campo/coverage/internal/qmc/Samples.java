package org.campo.coverage.internal.qmc;

/** A pixel's chance of being served in each sample. Blocks are asked for in order, from 0. */
interface Samples {
    /** Readies a block. */
    void draw(int block);

    /** The block's chances at one of the thresholds. The caller may write over them. */
    float[] chances(int threshold);

    /** The number of rows held. */
    int rows();
}
