package org.campo.coverage.internal.transform;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Integrates a smooth function of level against exp(−s z), which oscillates too fast to sample. Between two rows the
 * smooth function is taken as the line through two Gauss points, and the oscillation is integrated into their weights
 * (Filon's idea).
 */
final class LevelQuadrature {
    static final int POINTS = 2;

    private static final double[] OFFSETS = {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6};
    private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(4, 0, 1);
    private static final double RADIANS_PER_PANEL = 1;

    private final int firstRow;
    private final int endRow;
    private final double[][] weights;

    LevelQuadrature(LevelAxis axis, TermBlock block) {
        firstRow = axis.negligibleRow(0);
        endRow = axis.overwhelmingRow();
        weights = new double[(endRow - firstRow) * POINTS][TermBlock.FLOATS];
        double[] wave = new double[TermBlock.FLOATS];
        for (int row = firstRow; row < endRow; row++) {
            double radians = block.imaginaryPart(TermBlock.TERMS) * (axis.ratioAt(row + 1) - axis.ratioAt(row));
            int panels = (int) Math.ceil(radians / RADIANS_PER_PANEL);
            for (int panel = 0; panel < panels; panel++) {
                for (int i = 0; i < PANEL.getNumberOfPoints(); i++) {
                    double offset = (panel + PANEL.getPoint(i)) / panels;
                    double weight = PANEL.getWeight(i) / panels;
                    double upperShare = (offset - OFFSETS[0]) / (OFFSETS[1] - OFFSETS[0]);
                    block.exponentials(axis.ratioAt(row + offset), wave);
                    add(weights[(row - firstRow) * POINTS], weight * (1 - upperShare), wave);
                    add(weights[(row - firstRow) * POINTS + 1], weight * upperShare, wave);
                }
            }
        }
    }

    /** Samples a function of the distance from a centre, in rows, for {@link #integrate}. */
    static double[] sample(int reachRows, DoubleUnaryOperator function) {
        double[] samples = new double[2 * reachRows * POINTS];
        Arrays.setAll(samples, i -> function.applyAsDouble(Math.floorDiv(i, POINTS) - reachRows + OFFSETS[i % POINTS]));
        return samples;
    }

    /** The sampled function at a distance from its centre, in rows. */
    static double valueOf(double[] samples, double rows) {
        double row = Math.floor(rows);
        int at = samples.length / 2 + POINTS * (int) row;
        if (at < 0 || at >= samples.length) {
            return 0;
        }
        return samples[at] + (samples[at + 1] - samples[at]) * (rows - row - OFFSETS[0]) / (OFFSETS[1] - OFFSETS[0]);
    }

    /**
     * The integral, over all levels under {@code cutRow}, of exp(−s z) × the sampled function set on {@code centreRow}.
     */
    double[] integrate(double[] samples, int centreRow, int cutRow) {
        double[] sum = new double[TermBlock.FLOATS];
        int lowestRow = centreRow - samples.length / (2 * POINTS);
        int end = Math.min(samples.length, (Math.min(cutRow, endRow) - lowestRow) * POINTS);
        double negligible = 0;
        for (int i = 0; i < end; i++) {
            int point = (lowestRow - firstRow) * POINTS + i;
            if (point < 0) {
                negligible += samples[i] / POINTS;
            } else {
                add(sum, samples[i], weights[point]);
            }
        }
        for (int lane = 0; lane < TermBlock.TERMS; lane++) {
            sum[lane] += negligible;
        }
        return sum;
    }

    private static void add(double[] sum, double weight, double[] row) {
        for (int i = 0; i < TermBlock.FLOATS; i++) {
            sum[i] += weight * row[i];
        }
    }

    long bytes() {
        return (long) weights.length * TermBlock.FLOATS * Double.BYTES;
    }
}
