package org.campo.report.internal.picture;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The classes of probability and their colours. P_thr is always an edge, and the colour jumps there. */
final class Bands {
    static final Color NO_SIGNAL = new Color(0xD0D4D9);
    static final Color FAILED = new Color(0xD55E00);

    private static final double[] USUAL_EDGES = {0, 0.25, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99, 1};

    private static final double UNCOVERED_UP_TO = 0.5;
    private static final double COVERED_FROM = 0.75;

    private final double[] edges;
    private final int uncovered;

    static Bands usual(double requiredProbability) {
        return new Bands(requiredProbability, USUAL_EDGES);
    }

    /** Just two: not covered, and covered. */
    static Bands verdict(double requiredProbability) {
        return new Bands(requiredProbability, new double[] {0, 1});
    }

    private Bands(double requiredProbability, double[] otherEdges) {
        DoubleStream under = Arrays.stream(otherEdges).filter(edge -> edge == 0 || edge < requiredProbability);
        DoubleStream over = Arrays.stream(otherEdges).filter(edge -> edge == 1 || edge > requiredProbability);
        double[] lower =
                DoubleStream.concat(under, DoubleStream.of(requiredProbability)).toArray();
        uncovered = lower.length - 1;
        edges = DoubleStream.concat(Arrays.stream(lower), over).toArray();
    }

    int count() {
        return edges.length - 1;
    }

    /** How many bands, from the lowest, are not covered. */
    int uncovered() {
        return uncovered;
    }

    /** A band holds its upper edge, as a pixel at P_thr itself is not covered. */
    int of(double probability) {
        int band = 0;
        while (band < count() - 1 && probability > edges[band + 1]) {
            band++;
        }
        return band;
    }

    String label(int band) {
        return percent(edges[band]) + "–" + percent(edges[band + 1]) + " %";
    }

    static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString();
    }

    Color colour(int band) {
        return band < uncovered
                ? Viridis.at(UNCOVERED_UP_TO * band / Math.max(uncovered - 1, 1))
                : Viridis.at(1 - (1 - COVERED_FROM) * (count() - 1 - band) / Math.max(count() - uncovered - 1, 1));
    }
}
