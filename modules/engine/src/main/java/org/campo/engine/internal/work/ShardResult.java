package org.campo.engine.internal.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.campo.engine.Cost;
import org.campo.engine.ShardCost;
import org.campo.engine.Status;

/** A shard's costs, and for each of its pixels a row at each of the scenario's thresholds. */
public record ShardResult(ShardCost cost, Columns columns) {
    public Shard shard() {
        return new Shard(cost.firstPixel(), cost.pixels());
    }

    /** The row of the shard's pixel of this number, at the threshold of this number. */
    public int row(int pixel, int threshold) {
        return pixel * (columns.rows() / cost.pixels()) + threshold;
    }

    /** The runs of pixels that did not fail. The first has the whole shard's cost. */
    public List<ShardResult> withoutFailures() {
        List<ShardResult> runs = new ArrayList<>();
        for (int start = 0, end = 0; end <= cost.pixels(); end++) {
            if (end == cost.pixels() || columns.status(row(end, 0)) == Status.FAILED) {
                if (start < end) {
                    Cost share = runs.isEmpty() ? cost.cost() : new Cost(Duration.ZERO, Duration.ZERO, 0);
                    Duration wall = runs.isEmpty() ? cost.wall() : Duration.ZERO;
                    ShardCost run = new ShardCost(cost.firstPixel() + start, end - start, cost.methods(), share, wall);
                    runs.add(new ShardResult(run, columns.slice(row(start, 0), row(end, 0))));
                }
                start = end + 1;
            }
        }
        return runs;
    }
}
