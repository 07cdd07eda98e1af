package org.campo.coverage.internal.transform;

/**
 * What a {@link Kernel} needs to evaluate one block of terms: where each factor starts in its tables, and the nodes'
 * weights. The arrays are reused from pixel to pixel.
 */
final class KernelArrays {
    int factors;
    int nodes;

    /** Rows between two nodes. Each node moves every factor down its tables by this much. */
    int stride;

    float[][] rivalTables = new float[0][];
    int[] rivalStarts = new int[0];
    float[] rivalFractions = new float[0];

    float[] density = new float[0];
    int[] densityStarts = new int[0];
    float[] densityFractions = new float[0];

    /** For each factor, the weight of the density's second difference, which blurs it as much as its ψ is blurred. */
    float[] densityBends = new float[0];

    /**
     * For each factor, exp(−s z) integrated from its table's cut to its own. Times the density there, it corrects ψ.
     */
    float[] slivers = new float[0];

    int[] sliverStarts = new int[0];
    float[] sliverFractions = new float[0];

    /** For each factor, exp(−s δ), where δ is the share of the pass's room that it lacks; 0 if it does not serve. */
    float[] shifts = new float[0];

    /** How often the product is squared after each factor. A crowd of 2^k equal sites takes k squarings. */
    int[] squarings = new int[0];

    float[][] nodeWeights = new float[0][];

    // Each factor's density at the current node, and in the middle of its sliver.
    float[] densities = new float[0];
    float[] sliverDensities = new float[0];

    /** The real parts of the last node's transform, before its weight. */
    final float[] served = new float[TermBlock.TERMS];

    /** The result: one block of the transform. */
    final float[] terms = new float[TermBlock.FLOATS];

    void resize(int factors, int nodes) {
        this.factors = factors;
        this.nodes = nodes;
        if (rivalTables.length < factors) {
            rivalTables = new float[factors][];
            rivalStarts = new int[factors];
            rivalFractions = new float[factors];
            densityStarts = new int[factors];
            densityFractions = new float[factors];
            densityBends = new float[factors];
            slivers = new float[factors * TermBlock.FLOATS];
            sliverStarts = new int[factors];
            sliverFractions = new float[factors];
            shifts = new float[factors * TermBlock.FLOATS];
            squarings = new int[factors];
            densities = new float[factors];
            sliverDensities = new float[factors];
        }
        if (nodeWeights.length < nodes) {
            nodeWeights = new float[nodes][];
        }
    }

    /** Finds each factor's densities at a node, once for all lanes. */
    void moveTo(int node) {
        int rows = node * stride;
        for (int j = 0; j < factors; j++) {
            int at = densityStarts[j] - rows;
            float rise = density[at + 1] - density[at];
            float bend = density[at + 2] - density[at + 1] - rise;
            densities[j] = density[at] + rise * densityFractions[j] + bend * densityBends[j];
            int sliver = sliverStarts[j] - rows;
            sliverDensities[j] = density[sliver] + (density[sliver + 1] - density[sliver]) * sliverFractions[j];
        }
    }
}
