package org.campo.report.internal.picture;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The classes of probability and their colours, from the viridis scale, whose lightness rises throughout and so reads
 * in every kind of colour blindness. P_thr is always an edge, and the colour jumps there.
 */
final class Bands {
    static final Color NO_SIGNAL = new Color(0xD0D4D9);
    static final Color FAILED = new Color(0xD55E00);

    private static final double[] USUAL_EDGES = {0, 0.25, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99, 1};
    private static final int[] VIRIDIS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };
    private static final double UNCOVERED_UP_TO = 0.5;
    private static final double COVERED_FROM = 0.75;

    private final double[] edges;
    private final int uncovered;

    Bands(double requiredProbability) {
        DoubleStream under = Arrays.stream(USUAL_EDGES).filter(edge -> edge == 0 || edge < requiredProbability);
        DoubleStream over = Arrays.stream(USUAL_EDGES).filter(edge -> edge == 1 || edge > requiredProbability);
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
                ? viridis(UNCOVERED_UP_TO * band / Math.max(uncovered - 1, 1))
                : viridis(1 - (1 - COVERED_FROM) * (count() - 1 - band) / Math.max(count() - uncovered - 1, 1));
    }

    private static Color viridis(double position) {
        double stop = position * (VIRIDIS.length - 1);
        int lower = Math.min((int) stop, VIRIDIS.length - 2);
        float[] from = new Color(VIRIDIS[lower]).getRGBColorComponents(null);
        float[] to = new Color(VIRIDIS[lower + 1]).getRGBColorComponents(null);
        float share = (float) (stop - lower);
        float[] mixed = new float[from.length];
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = from[i] + share * (to[i] - from[i]);
        }
        return new Color(mixed[0], mixed[1], mixed[2]);
    }
}
