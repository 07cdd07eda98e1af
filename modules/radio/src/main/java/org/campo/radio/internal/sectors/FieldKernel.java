package org.campo.radio.internal.sectors;

/** A way to work out a field. Both do the same operations in the same order, so they give the same bits. */
interface FieldKernel {
    /** The power in mW of each lane of cells at a point that is given as two sums, valid until the next call. */
    float[] at(float x, float xRest, float y, float yRest, float furtherOctaves);
}
