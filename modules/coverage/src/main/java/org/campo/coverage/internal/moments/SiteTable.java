package org.campo.coverage.internal.moments;

import org.campo.coverage.internal.math.Decibels;

/**
 * The columns of a {@link TruncatedSite} for one σ, at nodes a fixed step apart. Each fraction of a step has a run of
 * its own, so that a block of nodes is read as neighbouring floats.
 */
final class SiteTable {
    private static final int PHASES = 32;
    private static final int RUNS = TruncatedSite.COLUMNS + 1;

    private final double step;
    private final double perStep;
    private final int lowestNode;
    private final int highestNode;
    private final int run;

    /** By phase, then by column, then by node. The odds of being over the node follow the columns. */
    private final float[] values;

    SiteTable(double sigma, double step) {
        this.step = step;
        perStep = 1 / step;
        lowestNode = (int) Math.floor(-TruncatedSite.HIGHEST_SIGMAS * sigma / step) - Rows.NODES;
        highestNode = (int) Math.ceil((6 + 2 * sigma) * sigma / step);
        run = highestNode - lowestNode + Rows.NODES;
        values = new float[(PHASES + 1) * RUNS * run];
        float[] row = new float[TruncatedSite.COLUMNS * Rows.NODES];
        for (int phase = 0; phase <= PHASES; phase++) {
            for (int node = 0; node < run; node++) {
                TruncatedSite.write(sigma, (lowestNode + node + (double) phase / PHASES) * step / sigma, row, 0);
                int at = phase * RUNS * run + node;
                for (int column = 0; column < row.length; column += Rows.NODES, at += run) {
                    values[at] = row[column];
                }
                values[at] = (float) (Decibels.exp(-row[TruncatedSite.UNDER]) - 1);
            }
        }
    }

    /** Writes a row, for a block whose first node lies {@code over} the site's mean, with {@link Rows#scales} set. */
    void read(RivalKernel kernel, Rows rows, double over, int row) {
        double nodes = over * perStep;
        if (nodes > highestNode) {
            // So far down, the cut no longer matters, and the interference only scales.
            rows.rescale(Decibels.exp((highestNode - nodes) * step));
            nodes = highestNode;
        }
        double phases = phasesOf(nodes);
        int whole = (int) phases;
        kernel.interpolate(values, startOf(whole), run, RUNS * run, (float) (phases - whole), row);
    }

    /** Adds so many such sites to the sums of {@code UNDER} and of the odds of being over, at the nearest phase. */
    void addTo(RivalKernel kernel, double over, double count, float[] underSums, float[] oddsSums) {
        for (int at = 0; at < underSums.length; at += Rows.NODES) {
            double nodes = over * perStep + at;
            if (nodes < highestNode) {
                int start = startOf((int) phasesOf(nodes));
                kernel.addScaled(values, start, (float) count, underSums, at);
                kernel.addScaled(values, start + TruncatedSite.COLUMNS * run, (float) count, oddsSums, at);
            }
        }
    }

    private double phasesOf(double nodes) {
        return nodes > lowestNode ? (nodes - lowestNode) * PHASES : 0;
    }

    private int startOf(int phases) {
        return phases % PHASES * RUNS * run + phases / PHASES;
    }
}
