package org.campo.coverage.internal.transform;

import java.util.Arrays;
import org.campo.coverage.internal.math.Decibels;

/**
 * The transform of the chance that one of a group of servers is the strongest and meets the threshold, laid out for the
 * kernel. One walk over its nodes is a pass.
 */
final class GroupTransform {
    private static final int NO_CUT = Integer.MAX_VALUE;

    private final Kernel kernel;
    private final KernelArrays arrays = new KernelArrays();
    private final NodeWeights weights;
    private int[] cutRows = new int[0];
    private int[] rivalRows = new int[0];
    private double[] sliverRows = new double[0];
    private double[] tableCuts = new double[0];
    private double[] trueCuts = new double[0];
    private double[] shifts = new double[0];
    private int firstNode;
    private int fallingNode;
    private int lowestNode;
    private double leastServed;

    GroupTransform(Kernel kernel) {
        this.kernel = kernel;
        weights = new NodeWeights(kernel);
    }

    /** Prepares for the current group, whose servers need the signal {@code level}. */
    void plan(Factors factors, ServerGroups groups, double level, ShadowingTables tables, int stride) {
        int count = factors.count();
        if (shifts.length < count) {
            cutRows = new int[count];
            rivalRows = new int[count];
            sliverRows = new double[count];
            tableCuts = new double[count];
            trueCuts = new double[count];
            shifts = new double[count];
        }
        double topRow = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < count; j++) {
            shifts[j] = groups.shift(j);
            if (groups.inGroup(j) && factors.signalRow(j) > topRow) {
                topRow = factors.signalRow(j);
            }
        }
        double roomRow = tables.axis().rowOf(groups.room());
        placeNodes(factors, topRow, roomRow, tables.axis(), stride);
        placeFactors(factors, groups.room(), roomRow, tables);
        weights.plan(groups.room(), level, tables.axis(), stride);
    }

    /** The size of the table rows that this many blocks read, and of the rows made for them. */
    long bytes(int blocks) {
        long rows = (2L * arrays.factors + 1) * arrays.nodes * blocks + 2L * arrays.factors;
        return rows * TermBlock.FLOATS * Float.BYTES;
    }

    /** The server is at least as strong as the strongest site, and seldom far above the strongest of its group. */
    private void placeNodes(Factors factors, double topRow, double roomRow, LevelAxis axis, int stride) {
        int sigmaRows = axis.resolution().rowsPerSigma();
        double reach = axis.resolution().reachSigmas();
        int nearTop = 0;
        for (int j = 0; j < factors.count(); j++) {
            if (!Double.isNaN(shifts[j]) && factors.signalRow(j) > topRow - sigmaRows) {
                nearTop += factors.sites(j);
            }
        }
        // n sites reach as far as one does ln(n) / reach further out.
        double reachAbove = reach + Decibels.NEPERS * Decibels.of(nearTop) / reach;
        firstNode = (int) Math.ceil((factors.signalRow(factors.strongest()) + roomRow - reach * sigmaRows) / stride);
        int lastNode = (int) Math.floor((topRow + roomRow + reachAbove * sigmaRows) / stride);
        int nodes = Math.min(lastNode - firstNode + 1, axis.widestSpanRows() / stride);
        arrays.resize(factors.count(), Math.max(nodes, 0));
        arrays.stride = stride;
        fallingNode = (int) Math.floor((topRow + roomRow + sigmaRows) / stride) - firstNode;
        lowestNode = 0;
        leastServed = axis.resolution().negligibleTransform() / stride;
    }

    private void placeFactors(Factors factors, double room, double roomRow, ShadowingTables tables) {
        LevelAxis axis = tables.axis();
        int lowestCutRow = axis.negligibleRow(0);
        int tailRows = axis.tailRows();
        arrays.density = tables.density();
        for (int j = 0; j < factors.count(); j++) {
            double overNode = factors.signalRow(j) + roomRow - (double) firstNode * arrays.stride;
            double densityRow = Math.floor(overNode);
            arrays.densityStarts[j] = tables.densityStartOf((int) densityRow);
            arrays.densityFractions[j] = (float) (overNode - densityRow);

            double cutRow = factors.weightRow(j) - roomRow;
            cutRow = cutRow < lowestCutRow ? lowestCutRow : cutRow;
            double rivalRow = Math.floor(overNode + cutRow);
            rivalRows[j] = (int) rivalRow;
            arrays.rivalFractions[j] = (float) (overNode + cutRow - rivalRow);
            arrays.squarings[j] = factors.squaringsAfter(j);
            // A crowd's chances of serving add up to 1 only if each site's density is the slope of its ψ.
            arrays.densityBends[j] = (blur(arrays.rivalFractions[j]) - blur(arrays.densityFractions[j])) / 2;

            // A rival as strong as the server that fills the room alone needs no cut, and so makes no kink.
            int tableCutRow = axis.tabulatedCut(Math.min(cutRow, 0));
            if (factors.weight(j) >= room || rivalRow < tableCutRow - tailRows) {
                cutRows[j] = NO_CUT;
                sliverRows[j] = 0;
            } else {
                cutRows[j] = tableCutRow;
                sliverRows[j] = cutRow - cutRows[j];
                tableCuts[j] = axis.ratioAt(cutRows[j]);
                trueCuts[j] = axis.ratioAt(cutRow);
            }
            double overSliver = overNode + sliverRows[j] / 2;
            arrays.sliverStarts[j] = tables.densityStartOf((int) Math.floor(overSliver));
            arrays.sliverFractions[j] = (float) (overSliver - Math.floor(overSliver));
        }
    }

    /** The variance, in rows², that interpolating this far between two rows adds to a site's fading. */
    private static float blur(float fraction) {
        return fraction * (1 - fraction);
    }

    /** One block of the group's transform, valid until the next call. */
    float[] terms(BlockTables block, boolean first) {
        Arrays.fill(arrays.slivers, 0, arrays.factors * TermBlock.FLOATS, 0);
        Arrays.fill(arrays.shifts, 0, arrays.factors * TermBlock.FLOATS, 0);

        for (int j = 0; j < arrays.factors; j++) {
            RivalTable table = cutRows[j] == NO_CUT ? block.uncut() : block.cutAt(cutRows[j]);
            arrays.rivalTables[j] = table.values();
            arrays.rivalStarts[j] = table.startOf(rivalRows[j]);
            if (sliverRows[j] != 0) {
                block.exponentials()
                        .addMean(
                                kernel, tableCuts[j], trueCuts[j], sliverRows[j], arrays.slivers, j * TermBlock.FLOATS);
            }
            if (!Double.isNaN(shifts[j])) {
                block.exponentials().addValue(kernel, shifts[j], arrays.shifts, j * TermBlock.FLOATS);
            }
        }
        NoiseWeights noise = weights.load(block);
        Arrays.fill(arrays.terms, 0);
        for (int node = arrays.nodes - 1; node >= lowestNode; node--) {
            arrays.nodeWeights[node] = weights.at(noise, firstNode + node);
            arrays.moveTo(node);
            kernel.addNode(arrays, node);
            // The first term is real and bounds all the others, and under the servers' own levels it only falls.
            if (first && node <= fallingNode && arrays.served[0] < leastServed) {
                lowestNode = node;
            }
        }
        return arrays.terms;
    }
}
