package org.campo.engine;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.campo.engine.internal.work.Shard;
import org.campo.engine.internal.work.ShardSolver;

/** Which pixels are still to be handed out and to be stored, which have broken a worker, and how many make a shard. */
final class Ledger {
    private static final Duration SHARD_TIME = Duration.ofMillis(100);
    private static final int MOST_SHARD_PIXELS = 1 << 14;
    /** A few fast pixels say little about the next thousand. */
    private static final int MOST_GROWTH = 4;

    private static final long LAST_SHARDS_PER_WORKER = 6;

    private final long total;
    private final boolean fixedSize;
    /** The end of each run of pixels that nobody holds, by its first. */
    private final NavigableMap<Long, Long> gaps = new TreeMap<>();

    private final Map<Long, Integer> crashes = new HashMap<>();
    private long stored;
    private int shardPixels;

    Ledger(long total, OptionalInt shardPixels) {
        this.total = total;
        fixedSize = shardPixels.isPresent();
        this.shardPixels = shardPixels.orElse(1);
        addGap(0, total);
    }

    /** Takes out a shard that an earlier run stored, before any is handed out. */
    void resume(Shard shard) {
        cut(shard);
        stored += shard.pixels();
    }

    /** Whether a shard has been taken out already. */
    boolean hasPassed(Shard shard) {
        Map.Entry<Long, Long> gap = gaps.floorEntry(shard.first());
        return gap == null || gap.getValue() <= shard.first();
    }

    private void cut(Shard shard) {
        Map.Entry<Long, Long> gap = Objects.requireNonNull(gaps.floorEntry(shard.first()));
        gaps.remove(gap.getKey());
        addGap(gap.getKey(), shard.first());
        addGap(shard.end(), gap.getValue());
    }

    private void addGap(long first, long end) {
        if (first < end) {
            gaps.put(first, end);
        }
    }

    /** Shards shrink as the site runs out, so that so many workers all finish together. */
    Optional<Shard> next(int workers) {
        long size = fixedSize
                ? shardPixels
                : Math.min(shardPixels, Math.max(1, (total - stored) / (LAST_SHARDS_PER_WORKER * workers)));
        Optional<Shard> next = Optional.ofNullable(gaps.firstEntry())
                .map(gap -> new Shard(gap.getKey(), (int) Math.min(size, gap.getValue() - gap.getKey())));
        next.ifPresent(this::cut);
        return next;
    }

    /** Takes back a shard that was handed out and not computed. */
    void giveBack(Shard shard) {
        addGap(shard.first(), shard.end());
    }

    /**
     * Sets apart a pixel that broke its worker and has been given back, so that it is tried alone. Returns true if it
     * has had all its attempts; then it is not handed out again.
     */
    boolean countCrash(long pixel) {
        cut(new Shard(pixel, 1));
        if (crashes.merge(pixel, 1, Integer::sum) < ShardSolver.ATTEMPTS) {
            addGap(pixel, pixel + 1);
            return false;
        }
        crashes.remove(pixel);
        return true;
    }

    void stored(ShardCost shard) {
        stored += shard.pixels();
        if (!fixedSize) {
            double growth =
                    Math.min((double) SHARD_TIME.toNanos() / shard.wall().toNanos(), MOST_GROWTH);
            shardPixels = (int) Math.max(1, Math.min(shard.pixels() * growth, MOST_SHARD_PIXELS));
        }
    }

    Progress progress() {
        return new Progress(stored, total);
    }

    boolean isComplete() {
        return stored == total;
    }
}
