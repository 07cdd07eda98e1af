package org.campo.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Server;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.site.Scenario;
import org.campo.site.Site;

/** Makes a shard's pixels and solves them. It keeps the solver's tables, and belongs to one actor. */
final class ShardSolver {
    private final Site site;
    private final int maxCells;
    private final List<Double> thresholdsDb;
    private final Cancellation cancellation;
    private final Solver solver;

    ShardSolver(Scenario scenario, Cancellation cancellation) {
        site = scenario.site();
        maxCells = scenario.settings().maxCells().orElse(Integer.MAX_VALUE);
        thresholdsDb = scenario.thresholdsDb();
        this.cancellation = cancellation;
        solver = new Solver(scenario.settings(), cancellation, true);
    }

    /** The shard's result, or nothing if the run was cancelled first. */
    Optional<ShardResult> solve(Shard shard) {
        long started = System.nanoTime();
        CostMeter meter = solver.costs();
        meter.reset();
        List<Outcome> outcomes = new ArrayList<>(shard.pixels());
        Set<Method> methods = EnumSet.noneOf(Method.class);
        for (long index = shard.first(); index < shard.end(); index++) {
            outcomes.addAll(solve(index));
            if (cancellation.isRequested()) {
                return Optional.empty();
            }
        }
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Solved solved && outcome.status() == Status.OK) {
                methods.add(solved.estimate().method());
            }
        }
        Cost cost = new Cost(
                Duration.ofNanos(meter.setUpNanos()), Duration.ofNanos(meter.evaluationNanos()), meter.memoryBytes());
        String used = methods.stream().map(Method::key).collect(Collectors.joining("+"));
        Duration wall = Duration.ofNanos(System.nanoTime() - started);
        return Optional.of(new ShardResult(new ShardCost(shard.first(), shard.pixels(), used, cost, wall), outcomes));
    }

    private List<Outcome> solve(long index) {
        try {
            Pixel pixel = site.pixel(index).strongest(maxCells);
            Server best = pixel.bestServer().orElse(null);
            List<Outcome> outcomes = new ArrayList<>(thresholdsDb.size());
            thresholdsDb.forEach(
                    thresholdDb -> outcomes.add(new Outcome.Solved(solver.solve(pixel, thresholdDb), best)));
            return outcomes;
        } catch (RuntimeException e) {
            return Collections.nCopies(thresholdsDb.size(), new Outcome.Failed(e.toString()));
        }
    }
}
