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
    private static final int KEPT_BLOCKS = 1024;

    /** When so many bytes have found no room, the rows that are kept are likely the wrong ones, and all are dropped. */
    private static final long MOST_REFUSED_BYTES = 8 * BUDGET_BYTES;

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
        return reserve(KEPT_BLOCKS * Integer.BYTES)
                ? SHARED.computeIfAbsent(key, absent -> new Draws(key, KEPT_BLOCKS))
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
    float[] row(int block) {
        float[] row = block < rows.length() ? rows.get(block) : null;
        return row != null ? row : draw(block);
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
