package org.campo.engine;

import java.util.List;

/** A shard's costs, and an outcome for each of its pixels. */
record ShardResult(ShardCost cost, List<Outcome> outcomes) {
    Shard shard() {
        return new Shard(cost.firstPixel(), cost.pixels());
    }
}
