package org.campo.coverage.internal.transform;

import org.campo.coverage.internal.math.Vectors;

/**
 * The inner loops, with a block's terms as lanes. The two implementations do the same operations in the same order,
 * with no fused multiply-add and no sum across lanes, so they give the same bits on every machine.
 */
interface Kernel {
    /**
     * Adds one node to the terms: over the choice of server, the server's density × its shift × the product of
     * all other factors' ψ. By the product rule that takes one walk over the factors, which carries the product P of
     * the ψ so far and the sum D in which one of them serves. D's real parts are left in the arrays.
     */
    void addNode(KernelArrays arrays, int node);

    /** Adds a weighted sum of the two rows of {@code table} that start at {@code from} to a row of {@code target}. */
    void addRows(float[] table, int from, float firstWeight, float secondWeight, float[] target, int at);

    /** The vector kernel, if the JVM has the Vector API and the processor has registers for it; else the scalar one. */
    static Kernel fastest() {
        return Vectors.areUsable() ? new VectorKernel() : new ScalarKernel();
    }
}
