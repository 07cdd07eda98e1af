package org.campo.coverage.internal.transform;

import java.util.Arrays;
import org.campo.coverage.internal.math.Decibels;

/** The chance that one of a group of servers is the strongest and meets the threshold, laid out for the kernel. */
final class Pass {
    private static final int NO_CUT = Integer.MAX_VALUE;

    private final Kernel kernel;
    private final Sweep sweep = new Sweep();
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

    Pass(Kernel kernel) {
        this.kernel = kernel;
    }

    /** Prepares for the current group of {@code servers}. */
    void plan(Factors factors, Servers servers, Tables tables, int stride) {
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
            shifts[j] = servers.shift(j);
            if (servers.inGroup(j) && factors.signalRow(j) > topRow) {
                topRow = factors.signalRow(j);
            }
        }
        double roomRow = tables.scale().rowOf(servers.room());
        placeNodes(factors, topRow, roomRow, tables.scale(), stride);
        placeFactors(factors, servers.room(), roomRow, tables);
    }

    /** The size of the table rows that this many blocks read, and of the rows made for them. */
    long bytes(int blocks) {
        long rows = (2L * sweep.factors + 1) * sweep.nodes * blocks + 2L * sweep.factors;
        return rows * Block.FLOATS * Float.BYTES;
    }

    /** The server is at least as strong as the strongest site, and seldom far above the strongest of its group. */
    private void placeNodes(Factors factors, double topRow, double roomRow, Scale scale, int stride) {
        int sigmaRows = scale.resolution().rowsPerSigma();
        double reach = scale.resolution().reachSigmas();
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
        int nodes = Math.min(lastNode - firstNode + 1, scale.widestSpanRows() / stride);
        sweep.resize(factors.count(), Math.max(nodes, 0));
        sweep.stride = stride;
        fallingNode = (int) Math.floor((topRow + roomRow + sigmaRows) / stride) - firstNode;
        lowestNode = 0;
        leastServed = scale.resolution().negligibleTransform() / stride;
    }

    private void placeFactors(Factors factors, double room, double roomRow, Tables tables) {
        Scale scale = tables.scale();
        int lowestCutRow = scale.negligibleRow(0);
        int tailRows = scale.tailRows();
        sweep.density = tables.density();
        for (int j = 0; j < factors.count(); j++) {
            double overNode = factors.signalRow(j) + roomRow - (double) firstNode * sweep.stride;
            double densityRow = Math.floor(overNode);
            sweep.densityStarts[j] = tables.densityStartOf((int) densityRow);
            sweep.densityFractions[j] = (float) (overNode - densityRow);

            double cutRow = factors.weightRow(j) - roomRow;
            cutRow = cutRow < lowestCutRow ? lowestCutRow : cutRow;
            double rivalRow = Math.floor(overNode + cutRow);
            rivalRows[j] = (int) rivalRow;
            sweep.rivalFractions[j] = (float) (overNode + cutRow - rivalRow);
            sweep.squarings[j] = factors.squaringsAfter(j);
            // A crowd's chances of serving add up to 1 only if each site's density is the slope of its ψ.
            sweep.densityBends[j] = (blur(sweep.rivalFractions[j]) - blur(sweep.densityFractions[j])) / 2;

            // A rival as strong as the server that fills the room alone needs no cut, and so makes no kink.
            int tableCutRow = scale.tabulatedCut(Math.min(cutRow, 0));
            if (factors.weight(j) >= room || rivalRow < tableCutRow - tailRows) {
                cutRows[j] = NO_CUT;
                sliverRows[j] = 0;
            } else {
                cutRows[j] = tableCutRow;
                sliverRows[j] = cutRow - cutRows[j];
                tableCuts[j] = scale.ratioAt(cutRows[j]);
                trueCuts[j] = scale.ratioAt(cutRow);
            }
            double overSliver = overNode + sliverRows[j] / 2;
            sweep.sliverStarts[j] = tables.densityStartOf((int) Math.floor(overSliver));
            sweep.sliverFractions[j] = (float) (overSliver - Math.floor(overSliver));
        }
    }

    /** The variance, in rows², that interpolating this far between two rows adds to a site's fading. */
    private static float blur(float fraction) {
        return fraction * (1 - fraction);
    }

    /** One block of the group's transform, valid until the next call. */
    float[] terms(BlockTables block, boolean first) {
        Arrays.fill(sweep.slivers, 0, sweep.factors * Block.FLOATS, 0);
        Arrays.fill(sweep.shifts, 0, sweep.factors * Block.FLOATS, 0);

        for (int j = 0; j < sweep.factors; j++) {
            RivalTable table = cutRows[j] == NO_CUT ? block.uncut() : block.cutAt(cutRows[j]);
            sweep.rivalTables[j] = table.values();
            sweep.rivalStarts[j] = table.startOf(rivalRows[j]);
            if (sliverRows[j] != 0) {
                block.exponentials()
                        .addMean(kernel, tableCuts[j], trueCuts[j], sliverRows[j], sweep.slivers, j * Block.FLOATS);
            }
            if (!Double.isNaN(shifts[j])) {
                block.exponentials().addValue(kernel, shifts[j], sweep.shifts, j * Block.FLOATS);
            }
        }
        NoiseWeights noise = block.noise(sweep.stride);
        Arrays.fill(sweep.terms, 0);
        for (int node = sweep.nodes - 1; node >= lowestNode; node--) {
            sweep.nodeWeights[node] = noise.at(firstNode + node);
            sweep.moveTo(node);
            kernel.addNode(sweep, node);
            // The first term is real and bounds all the others, and under the servers' own levels it only falls.
            if (first && node <= fallingNode && sweep.served[0] < leastServed) {
                lowestNode = node;
            }
        }
        return sweep.terms;
    }
}
