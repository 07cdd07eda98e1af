package org.campo.coverage.internal.moments;

import java.util.Arrays;

/**
 * The arrays that a {@link Kernel} works on. A row is one block of nodes, which are a vector's lanes. Levels are natural
 * logarithms, and interference is a multiple of the node's signal times the pixel's largest room.
 */
final class Rows {
    static final int NODES = 16;

    /** Under a constant level: how far that lies over the node, which the server must also beat. */
    static final int FLOOR = TruncatedSite.COLUMNS;

    /** 1 where that level binds, since the interference is then measured against it and not against the node. */
    static final int FLOORED = FLOOR + 1;

    /** The nodes, from the first. */
    final float[] offsets = new float[NODES];

    /** Each entry's columns. The noise's row follows them, and then one for each entry that has a level of its own. */
    final float[][] own = new float[FLOORED + 1][0];

    /** For each entry, the sums over all sites but one of its own; then the sums over all. */
    final float[][] others = new float[TruncatedSite.ABOVE][0];

    /** What each column of the row in hand is multiplied by. */
    final float[] scales = {1, 1, 1, 1, 1, 1, 1, 1, 1};

    int entries;
    float step;

    /** How many sites each entry stands for. */
    float[] sites = new float[0];

    /** Whether an entry is at all likely to be the strongest with a site as the runner-up, and with the noise. */
    boolean[] overSite = new boolean[0];

    boolean[] overNoise = new boolean[0];

    /** The rows in use of the arrays below. Each pairs a server with a kind of runner-up. */
    int pairs;

    // One value for each pair.
    float[] lead = new float[0];
    float[] perRoom = new float[0];
    float[] ownVariance = new float[0];
    float[] foldingOfServed = new float[0];
    float[] foldingOfStrongest = new float[0];

    // A row for each pair. The stages of the kernel say what they hold.
    float[] weight = new float[0];
    float[] strongest = new float[0];
    float[] margin = new float[0];
    float[] floor = new float[0];
    float[] excess = new float[0];
    float[] spread = new float[0];
    float[] skew = new float[0];
    float[] blur = new float[0];
    float[] kink = new float[0];
    float[] width = new float[0];
    float[] exponent = new float[0];
    float[] third = new float[0];
    float[] doubt = new float[0];
    float[] slopeDoubt = new float[0];

    // The results, by lane: the chance that any entry is the strongest, and that it serves; and the two errors.
    final float[] mass = new float[NODES];
    final float[] served = new float[NODES];
    final float[] error = new float[NODES];
    final float[] foldingError = new float[NODES];

    void start(int entries, double step) {
        this.entries = entries;
        this.step = (float) step;
        if (sites.length < entries) {
            grow(2 * entries);
        }
        for (int lane = 0; lane < NODES; lane++) {
            offsets[lane] = lane * this.step;
            mass[lane] = 0;
            served[lane] = 0;
            error[lane] = 0;
            foldingError[lane] = 0;
        }
    }

    private void grow(int most) {
        int floats = (2 * most + 1) * NODES;
        Arrays.setAll(own, column -> new float[floats]);
        Arrays.setAll(others, column -> new float[floats]);
        sites = new float[most];
        overSite = new boolean[most];
        overNoise = new boolean[most];
        lead = new float[2 * most];
        perRoom = new float[2 * most];
        ownVariance = new float[2 * most];
        foldingOfServed = new float[2 * most];
        foldingOfStrongest = new float[2 * most];
        weight = new float[floats];
        strongest = new float[floats];
        margin = new float[floats];
        floor = new float[floats];
        excess = new float[floats];
        spread = new float[floats];
        skew = new float[floats];
        blur = new float[floats];
        kink = new float[floats];
        width = new float[floats];
        exponent = new float[floats];
        third = new float[floats];
        doubt = new float[floats];
        slopeDoubt = new float[floats];
    }

    /** The size of the rows in use. */
    long bytes() {
        return ((own.length + others.length) * (entries + 1L) + 14L * pairs) * NODES * Float.BYTES;
    }

    static double total(float[] lanes) {
        double sum = 0;
        for (int lane = 0; lane < NODES; lane += 4) {
            sum += (lanes[lane] + lanes[lane + 1]) + (lanes[lane + 2] + lanes[lane + 3]);
        }
        return sum;
    }
}
