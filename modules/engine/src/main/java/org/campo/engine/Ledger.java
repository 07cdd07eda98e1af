package org.campo.engine;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;

/** Which pixels are still to be handed out and to be stored, and how many make the next shard. */
final class Ledger {
    private static final Duration SHARD_TIME = Duration.ofMillis(100);
    private static final int MOST_SHARD_PIXELS = 1 << 14;

    /** A few fast pixels say little about the next thousand. */
    private static final int MOST_GROWTH = 4;

    private final long total;
    private final boolean fixedSize;
    private final Deque<Gap> gaps = new ArrayDeque<>();
    private long stored;
    private int shardPixels;

    private record Gap(long first, long end) {}

    Ledger(long total, OptionalInt shardPixels) {
        this.total = total;
        fixedSize = shardPixels.isPresent();
        this.shardPixels = shardPixels.orElse(1);
        addGap(0, total);
    }

    /** Takes out a shard that an earlier run stored. They must come in order, before any is handed out. */
    void resume(Shard shard) {
        Gap rest = gaps.removeLast();
        addGap(rest.first, shard.first());
        addGap(shard.end(), rest.end);
        stored += shard.pixels();
    }

    private void addGap(long first, long end) {
        if (first < end) {
            gaps.addLast(new Gap(first, end));
        }
    }

    Optional<Shard> next() {
        Gap gap = gaps.pollFirst();
        if (gap == null) {
            return Optional.empty();
        }
        Shard shard = new Shard(gap.first, (int) Math.min(shardPixels, gap.end - gap.first));
        if (shard.end() < gap.end) {
            gaps.addFirst(new Gap(shard.end(), gap.end));
        }
        return Optional.of(shard);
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
