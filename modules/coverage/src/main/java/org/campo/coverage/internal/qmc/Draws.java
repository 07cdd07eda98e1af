package org.campo.coverage.internal.qmc;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * One dimension of the samples, as standard normal values or as fast-fading gains. Its rows are drawn on first use,
 * and all threads share them. A row for which the budget has no room is drawn anew each time, with the same values.
 */
final class Draws {
    private static final long BUDGET_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 256L << 20);
    private static final int ROW_BYTES = Kernel.SAMPLES * Float.BYTES;

    /** Few pixels need more blocks than this. */
    private static final int KEPT_BLOCKS = 2048;

    /** When so many bytes have found no room, the rows that are kept are likely the wrong ones, and all are dropped. */
    private static final long MOST_REFUSED_BYTES = 8 * BUDGET_BYTES;

    // The dimensions that reuse no row, those that go round the longer period, and the blocks after which none is
    // reused.
    private static final int FIRST_DIMENSIONS = 10;
    private static final int MIDDLE_DIMENSIONS = 40;
    private static final int MIDDLE_PERIOD = 32;
    private static final int LAST_PERIOD = 8;
    private static final int REUSING_BLOCKS = 4096;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private static final Map<Key, Draws> SHARED = new ConcurrentHashMap<>();
    private static final AtomicLong WANTED_BYTES = new AtomicLong();

    private record Key(int dimension, @Nullable FastFadingGains gains) {}

    private final Key key;
    private final AtomicReferenceArray<float @Nullable []> rows;

    private Draws(Key key, int keptBlocks) {
        this.key = key;
        rows = new AtomicReferenceArray<>(keptBlocks);
    }

    /** With no gains, the values are standard normal. */
    static Draws of(int dimension, @Nullable FastFadingGains gains) {
        Key key = new Key(dimension, gains);
        Draws shared = SHARED.get(key);
        if (shared != null) {
            return shared;
        }
        int kept = dimension < FIRST_DIMENSIONS ? KEPT_BLOCKS : MIDDLE_PERIOD;
        return reserve(kept * Integer.BYTES)
                ? SHARED.computeIfAbsent(key, absent -> new Draws(key, kept))
                : new Draws(key, 0);
    }

    private static boolean reserve(int bytes) {
        long wanted = WANTED_BYTES.addAndGet(bytes);
        if (wanted > BUDGET_BYTES + MOST_REFUSED_BYTES && WANTED_BYTES.compareAndSet(wanted, 0)) {
            SHARED.values().forEach(Draws::drop);
            SHARED.clear();
        }
        return wanted <= BUDGET_BYTES;
    }

    /** A pixel in progress may still hold the instance. */
    private void drop() {
        for (int block = 0; block < rows.length(); block++) {
            rows.set(block, null);
        }
    }

    /** The caller must not write to it. */
    float[] row(int wanted) {
        int block = reused(wanted);
        float[] row = block < rows.length() ? rows.get(block) : null;
        return row != null ? row : draw(block);
    }

    /**
     * The later dimensions go round a few rows, each in an order of its own that changes with every round. Every sample
     * keeps its distribution and every scramble its own values, so the scrambles' spread still shows the error.
     */
    private int reused(int block) {
        int dimension = key.dimension();
        int period = dimension < MIDDLE_DIMENSIONS ? MIDDLE_PERIOD : LAST_PERIOD;
        if (dimension < FIRST_DIMENSIONS || block < period || block >= REUSING_BLOCKS) {
            return block;
        }
        long mixed = ((long) dimension << Integer.SIZE | block / period) * GOLDEN;
        mixed = (mixed ^ mixed >>> 29) * GOLDEN;
        return (block ^ (int) (mixed >>> 40)) & (period - 1);
    }

    private float[] draw(int block) {
        float[] row = SobolPoints.normals(key.dimension(), block);
        FastFadingGains gains = key.gains();
        for (int i = 0; gains != null && i < row.length; i++) {
            row[i] = (float) gains.at(row[i]);
        }
        if (block < rows.length() && reserve(ROW_BYTES)) {
            rows.set(block, row);
        }
        return row;
    }
}
