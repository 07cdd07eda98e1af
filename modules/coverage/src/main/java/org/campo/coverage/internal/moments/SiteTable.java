package org.campo.coverage.internal.moments;

import org.campo.coverage.internal.math.Decibels;

/**
 * The columns of a {@link TruncatedSite} for one σ, at nodes a fixed step apart. Each fraction of a step has a run of its
 * own, so that a block of nodes is read as neighbouring floats.
 */
final class SiteTable {
    private static final int PHASES = 32;

    private final double step;
    private final double perStep;
    private final int lowestNode;
    private final int highestNode;
    private final int run;
    private final float[][] columns;
    private final float[] odds;

    SiteTable(double sigma, double step) {
        this.step = step;
        perStep = 1 / step;
        lowestNode = (int) Math.floor(-TruncatedSite.HIGHEST_SIGMAS * sigma / step) - Rows.NODES;
        highestNode = (int) Math.ceil((6 + 2 * sigma) * sigma / step);
        run = highestNode - lowestNode + Rows.NODES;
        columns = new float[TruncatedSite.COLUMNS][(PHASES + 1) * run];
        for (int phase = 0; phase <= PHASES; phase++) {
            for (int node = 0; node < run; node++) {
                double over = (lowestNode + node + (double) phase / PHASES) * step;
                TruncatedSite.write(sigma, over / sigma, columns, phase * run + node);
            }
        }
        odds = new float[columns[0].length];
        for (int i = 0; i < odds.length; i++) {
            odds[i] = (float) (Decibels.exp(-columns[TruncatedSite.UNDER][i]) - 1);
        }
    }

    /**
     * Writes a row, for a block whose first node lies {@code over} the site's mean. The weights are those of the
     * interference, of its square and of its cube.
     */
    void read(Kernel kernel, double over, double first, double second, double third, int row) {
        double nodes = over * perStep;
        if (nodes > highestNode) {
            // So far down, the cut no longer matters, and the interference only scales.
            double scale = Decibels.exp((highestNode - nodes) * step);
            read(
                    kernel,
                    (highestNode - 1e-9) * step,
                    first * scale,
                    second * scale * scale,
                    third * scale * scale * scale,
                    row);
            return;
        }
        double phases = phasesOf(nodes);
        int whole = (int) phases;
        kernel.interpolate(
                columns,
                startOf(whole),
                run,
                (float) (phases - whole),
                (float) first,
                (float) second,
                (float) third,
                row);
    }

    /** Adds so many such sites to the sums of {@code UNDER} and of the odds of being over, at the nearest phase. */
    void addTo(Kernel kernel, double over, double count, float[] underSums, float[] oddsSums) {
        for (int at = 0; at < underSums.length; at += Rows.NODES) {
            double nodes = over * perStep + at;
            if (nodes < highestNode) {
                int start = startOf((int) phasesOf(nodes));
                kernel.addScaled(columns[TruncatedSite.UNDER], start, (float) count, underSums, at);
                kernel.addScaled(odds, start, (float) count, oddsSums, at);
            }
        }
    }

    private double phasesOf(double nodes) {
        return nodes > lowestNode ? (nodes - lowestNode) * PHASES : 0;
    }

    private int startOf(int phases) {
        return phases % PHASES * run + phases / PHASES;
    }
}
