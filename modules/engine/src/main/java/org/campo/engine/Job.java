package org.campo.engine;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.engine.internal.store.RunStore;
import org.campo.engine.internal.work.ShardResult;
import org.campo.site.Scenario;

/**
 * What a run's actors are given. From then on the ledger belongs to the supervisor, and the store, the summary and the
 * meters to the metrics actor.
 */
record Job(
        Scenario scenario, Ledger ledger, RunStore store, List<Summary> summaries, Meters meters, long startedNanos) {
    /**
     * A job that goes on from whatever the store holds. It tries failed pixels again, unless another version finished
     * the run. If it cannot go on, the store is closed.
     */
    static Job resuming(Scenario scenario, RunStore store, MeterRegistry registry) {
        try {
            long startedNanos = System.nanoTime();
            Ledger ledger = new Ledger(scenario.site().size(), scenario.shardPixels());
            boolean current = store.contents().isCurrentFor(scenario);
            List<Summary> summaries = IntStream.range(0, scenario.thresholdsDb().size())
                    .mapToObj(threshold -> new Summary(
                            scenario.settings()
                                    .withThresholdDb(scenario.thresholdsDb().get(threshold)),
                            threshold,
                            store.contents(),
                            current))
                    .toList();
            store.results().forEachOrdered(stored -> {
                if (ledger.hasPassed(stored.shard())) {
                    return;
                }
                List<ShardResult> kept = current ? stored.withoutFailures() : List.of(stored);
                if (kept.size() != 1 || !kept.get(0).shard().equals(stored.shard())) {
                    store.replace(stored.shard(), kept);
                }
                for (ShardResult result : kept) {
                    ledger.resume(result.shard());
                    summaries.forEach(summary -> summary.addResumed(result));
                }
            });
            return new Job(
                    scenario,
                    ledger,
                    store,
                    summaries,
                    new Meters(registry, scenario.settings().method()),
                    startedNanos);
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }
}
