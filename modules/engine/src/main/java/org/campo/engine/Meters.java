package org.campo.engine;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.campo.coverage.Method;
import org.campo.engine.internal.work.Columns;
import org.campo.engine.internal.work.ShardResult;

/**
 * A run's Micrometer meters. Each takes one sample for each shard, and is tagged with the method that was asked for.
 */
final class Meters {
    private final Timer discretisation;
    private final Timer integration;
    private final DistributionSummary memory;
    private final Counter retries;
    private final Map<Status, Counter> pixels = new EnumMap<>(Status.class);

    Meters(MeterRegistry registry, Method method) {
        discretisation = Timer.builder("campo.t_dis")
                .description("Discretisation or set-up")
                .tag("method", method.key())
                .register(registry);
        integration = Timer.builder("campo.t_int")
                .description("Integration or evaluation")
                .tag("method", method.key())
                .register(registry);
        memory = DistributionSummary.builder("campo.memory")
                .description("The largest working set of a pixel's method")
                .baseUnit("bytes")
                .tag("method", method.key())
                .register(registry);
        retries = Counter.builder("campo.retries")
                .description("Shards taken back from a worker that crashed, hung or left")
                .tag("method", method.key())
                .register(registry);
        for (Status status : Status.values()) {
            pixels.put(
                    status,
                    Counter.builder("campo.pixels")
                            .description("Pixels stored")
                            .tags("method", method.key(), "status", status.key())
                            .register(registry));
        }
    }

    void retried(int shards) {
        retries.increment(shards);
    }

    void record(ShardResult result) {
        Cost cost = result.cost().cost();
        discretisation.record(cost.discretisation());
        integration.record(cost.integration());
        memory.record((double) cost.memoryBytes());
        Columns columns = result.columns();
        pixels.forEach((status, counter) -> counter.increment((double) IntStream.range(0, columns.rows())
                .filter(row -> columns.status(row) == status)
                .count()));
    }
}
