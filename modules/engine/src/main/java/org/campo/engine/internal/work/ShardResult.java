package org.campo.engine.internal.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.campo.engine.Cost;
import org.campo.engine.ShardCost;

/** A shard's costs, and for each of its pixels an outcome at each of the scenario's thresholds. */
public record ShardResult(ShardCost cost, List<Outcome> outcomes) {
    public Shard shard() {
        return new Shard(cost.firstPixel(), cost.pixels());
    }

    /** {@code layer} is the threshold's number. */
    public Outcome outcome(int layer, int pixel) {
        return outcomes.get(pixel * (outcomes.size() / cost.pixels()) + layer);
    }

    /** The runs of pixels that did not fail. The first has the whole shard's cost. */
    public List<ShardResult> withoutFailures() {
        int layers = outcomes.size() / cost.pixels();
        List<ShardResult> runs = new ArrayList<>();
        for (int start = 0, end = 0; end <= cost.pixels(); end++) {
            if (end == cost.pixels() || outcome(0, end) instanceof Outcome.Failed) {
                if (start < end) {
                    Cost share = runs.isEmpty() ? cost.cost() : new Cost(Duration.ZERO, Duration.ZERO, 0);
                    runs.add(new ShardResult(
                            new ShardCost(
                                    cost.firstPixel() + start,
                                    end - start,
                                    cost.methods(),
                                    share,
                                    runs.isEmpty() ? cost.wall() : Duration.ZERO),
                            outcomes.subList(start * layers, end * layers)));
                }
                start = end + 1;
            }
        }
        return runs;
    }
}
