package org.campo.coverage.internal.moments;

import java.util.Arrays;

/**
 * The arrays that the kernels work on, for one block of nodes, which are a vector's lanes. Levels are natural
 * logarithms, and interference is a multiple of the node's signal times the pixel's largest room.
 */
final class Rows {
    static final int NODES = 16;

    /** In the noise's row, under a constant level: how far that lies over the node. The server must beat it too. */
    static final int FLOOR = TruncatedSite.COLUMNS * NODES;

    /** 1 where that level binds, since the interference is then measured against it and not against the node. */
    static final int FLOORED = FLOOR + NODES;

    /** Where an entry's row holds its columns' sums over all sites but one of its own. The noise's are over all. */
    static final int OTHERS = FLOORED + NODES;

    static final int FLOATS = OTHERS + TruncatedSite.ABOVE;

    // In the results: the chance that any entry is the strongest, the chance that it serves, and three errors, of which
    // the last has a sign.
    static final int MASS = 0;
    static final int SERVED = NODES;
    static final int ERROR = 2 * NODES;
    static final int FOLDING_ERROR = 3 * NODES;
    static final int KURTOSIS_ERROR = 4 * NODES;

    /** The nodes, from the first. */
    final float[] offsets = new float[NODES];

    /** What each column of the next row is multiplied by. */
    final float[] scales = new float[TruncatedSite.COLUMNS];

    final float[] results = new float[5 * NODES];

    int entries;
    int pairs;
    float step;

    /** A row for each entry, then the noise's, and then a noise's for each entry that has a level of its own. */
    float[] ofEntries = new float[0];

    /** A {@link Pair} for each server and kind of runner-up that matters. */
    float[] ofPairs = new float[0];

    /** How many sites each entry stands for. */
    float[] sites = new float[0];

    /** Whether an entry is at all likely to be the strongest with a site as the runner-up, and with the noise. */
    boolean[] overSite = new boolean[0];

    boolean[] overNoise = new boolean[0];

    Rows() {
        Arrays.fill(scales, 1);
    }

    void start(int entries, double step) {
        this.entries = entries;
        this.step = (float) step;
        if (sites.length < entries) {
            int most = 2 * entries;
            ofEntries = new float[(2 * most + 1) * FLOATS];
            ofPairs = new float[2 * most * Pair.FLOATS];
            sites = new float[most];
            overSite = new boolean[most];
            overNoise = new boolean[most];
        }
        for (int lane = 0; lane < NODES; lane++) {
            offsets[lane] = lane * this.step;
        }
        Arrays.fill(results, 0);
    }

    /** Sets the scales from the weights of the interference, of its square and of its cube. */
    void weigh(double first, double second, double third) {
        scales[TruncatedSite.MEAN / NODES] = (float) first;
        scales[TruncatedSite.VARIANCE / NODES] = (float) second;
        scales[TruncatedSite.THIRD / NODES] = (float) third;
        scales[TruncatedSite.VARIANCE_SQUARED / NODES] = (float) (second * second);
        scales[TruncatedSite.RISE / NODES] = (float) first;
        scales[TruncatedSite.RISE_SQUARED / NODES] = (float) second;
        scales[TruncatedSite.RISE_CUBED / NODES] = (float) third;
    }

    /** Multiplies the interference that the scales stand for. */
    void rescale(double factor) {
        weigh(
                scales[TruncatedSite.MEAN / NODES] * factor,
                scales[TruncatedSite.VARIANCE / NODES] * factor * factor,
                scales[TruncatedSite.THIRD / NODES] * factor * factor * factor);
    }

    /** The sum of a result over the nodes. */
    double total(int result) {
        double sum = 0;
        for (int at = result; at < result + NODES; at += 4) {
            sum += (results[at] + results[at + 1]) + (results[at + 2] + results[at + 3]);
        }
        return sum;
    }

    /** The size of the rows in use. */
    long bytes() {
        return ((entries + 1L) * FLOATS + (long) pairs * Pair.FLOATS) * Float.BYTES;
    }
}
