package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import org.campo.coverage.Pixel;
import org.campo.coverage.internal.math.Decibels;
import org.jspecify.annotations.Nullable;

/**
 * What every pixel's samples are made with. Shadowing and fast fading each number their draws by importance, and take
 * the dimensions of the Sobol sequence in turn, since the first are spread best.
 *
 * @param fastGains null without fast fading
 */
record Sampler(Kernel kernel, @Nullable FastFadingGains fastGains) {
    /** Nothing writes to these two. */
    static final float[] ZEROS = Kernel.row(0);

    static final float[] ONES = Kernel.row(1);

    private static final double OCTAVES_PER_DB = Decibels.NEPERS / 0.6931471805599453;
    private static final long INDEX_MASK = (1 << 24) - 1;

    /** The cells from the strongest to the weakest. Those within a part in 10⁸ may keep their order. */
    static int[] byStrength(Pixel pixel) {
        long[] keys = new long[pixel.size()];
        Arrays.setAll(keys, n -> sortKey(pixel, n));
        Arrays.sort(keys);
        int[] cells = new int[keys.length];
        Arrays.setAll(cells, rank -> (int) (keys[rank] & INDEX_MASK));
        return cells;
    }

    /** The first of {@link #byStrength}. */
    static int strongest(Pixel pixel) {
        long least = Long.MAX_VALUE;
        for (int n = 0; n < pixel.size(); n++) {
            least = Math.min(least, sortKey(pixel, n));
        }
        return (int) (least & INDEX_MASK);
    }

    private static long sortKey(Pixel pixel, int cell) {
        return (~Double.doubleToRawLongBits(pixel.powerMw(cell)) & ~INDEX_MASK) | cell;
    }

    static float octaves(double db) {
        return (float) (db * OCTAVES_PER_DB);
    }

    boolean fades() {
        return fastGains != null;
    }

    Draws shadowing(int rank) {
        return Draws.of(fades() ? 2 * rank + 1 : rank, null);
    }

    /** Null without fast fading. */
    @Nullable
    Draws fastFading(int rank) {
        return fades() ? Draws.of(2 * rank, fastGains) : null;
    }

    /** The gains times a cell's fast fading, in {@code spare} if it has any. */
    float[] faded(float[] gains, @Nullable Draws fastFading, int block, float[] spare) {
        if (fastFading == null) {
            return gains;
        }
        kernel.multiply(gains, fastFading.row(block), spare);
        return spare;
    }
}
