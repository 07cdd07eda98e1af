package org.campo.engine;

import io.micrometer.core.instrument.MeterRegistry;
import org.campo.site.Scenario;

/**
 * What a run's actors are given. From then on the ledger belongs to the supervisor, and the store, the summary and the
 * meters to the metrics actor.
 */
record Job(Scenario scenario, Ledger ledger, RunStore store, Summary summary, Meters meters, long startedNanos) {
    /** A job that goes on from whatever the store holds. If it cannot, the store is closed. */
    static Job resuming(Scenario scenario, RunStore store, MeterRegistry registry) {
        try {
            long startedNanos = System.nanoTime();
            Ledger ledger = new Ledger(scenario.site().size(), scenario.shardPixels());
            Summary summary = new Summary(scenario.settings());
            store.results().forEachOrdered(result -> {
                ledger.resume(result.shard());
                summary.addResumed(result);
            });
            return new Job(
                    scenario,
                    ledger,
                    store,
                    summary,
                    new Meters(registry, scenario.settings().method()),
                    startedNanos);
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }
}
