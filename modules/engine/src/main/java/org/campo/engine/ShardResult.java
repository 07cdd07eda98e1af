package org.campo.engine;

import java.util.List;

/** A shard's costs, and for each of its pixels an outcome at each of the scenario's thresholds. */
record ShardResult(ShardCost cost, List<Outcome> outcomes) {
    Shard shard() {
        return new Shard(cost.firstPixel(), cost.pixels());
    }

    /** {@code layer} is the threshold's number. */
    Outcome outcome(int layer, int pixel) {
        return outcomes.get(pixel * (outcomes.size() / cost.pixels()) + layer);
    }
}
