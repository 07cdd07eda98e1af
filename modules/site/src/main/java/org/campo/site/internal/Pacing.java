package org.campo.site.internal;

import java.time.Duration;
import java.util.OptionalInt;

/**
 * How a run is cut up and watched. No result depends on it.
 *
 * @param shardPixels nothing if shards are sized by their time
 * @param stallTimeout how long a pixel may show no progress
 */
public record Pacing(OptionalInt shardPixels, Duration stallTimeout) {
    public static final Pacing USUAL = new Pacing(OptionalInt.empty(), Duration.ofMinutes(2));

    public Pacing {
        if (shardPixels.orElse(1) < 1 || stallTimeout.toMillis() < 100) {
            throw new IllegalArgumentException(
                    "a shard needs at least 1 pixel, and a timeout 100 ms: " + shardPixels + ", " + stallTimeout);
        }
    }
}
