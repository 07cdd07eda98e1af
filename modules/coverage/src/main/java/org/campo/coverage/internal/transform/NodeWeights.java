package org.campo.coverage.internal.transform;

import java.util.Arrays;

/**
 * The weight of each node of a pass: the {@link NoiseWeights} with the cut that the level makes. The tables' cuts are
 * whole rows, so the sliver from there to the true cut is added.
 */
final class NodeWeights {
    private final Kernel kernel;
    private final float[] sliver = new float[TermBlock.FLOATS];
    private final float[] corrected = new float[TermBlock.FLOATS];
    private int stride;
    private boolean isCut;
    private int cutRow;
    private double sliverRows;
    private double tableCut;
    private double trueCut;

    NodeWeights(Kernel kernel) {
        this.kernel = kernel;
    }

    /** Prepares for servers with this room, which need this signal over the noise. */
    void plan(double room, double level, LevelAxis axis, int stride) {
        this.stride = stride;
        // Noise that fills the room spoils the link before a lower level can.
        isCut = room * level > 1;
        if (isCut) {
            trueCut = 1 / (room * level);
            double row = axis.rowOf(trueCut);
            cutRow = (int) Math.rint(row);
            sliverRows = row - cutRow;
            tableCut = axis.ratioAt(cutRow);
        }
    }

    /** Prepares for a block, and returns the table that {@link #at} needs. */
    NoiseWeights load(BlockTables block) {
        if (!isCut) {
            return block.noise(stride);
        }
        Arrays.fill(sliver, 0);
        block.exponentials().addMean(kernel, tableCut, trueCut, sliverRows, sliver, 0);
        return block.noise(stride, cutRow);
    }

    /** Valid until the next call. */
    float[] at(NoiseWeights table, int node) {
        float[] weight = table.at(node);
        if (!isCut) {
            return weight;
        }
        float sinc = Floats.of(table.sincAt(node, cutRow + sliverRows / 2));
        for (int i = 0; i < TermBlock.FLOATS; i++) {
            corrected[i] = weight[i] + sinc * sliver[i];
        }
        return corrected;
    }
}
