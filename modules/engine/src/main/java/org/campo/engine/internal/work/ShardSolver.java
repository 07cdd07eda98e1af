package org.campo.engine.internal.work;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.ReachedSinr;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.carriers.Limit;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.engine.Cost;
import org.campo.engine.ShardCost;
import org.campo.engine.internal.layer.CarrierFigures;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.layer.SolvedPixel;
import org.campo.site.Scenario;
import org.campo.site.internal.ApproximateSite;
import org.jspecify.annotations.Nullable;

/** Makes a shard's pixels and solves them. It keeps the solver's tables, and belongs to one thread. */
public final class ShardSolver {
    /** How often a pixel is tried before it counts as failed. */
    public static final int ATTEMPTS = 3;

    private static final int LONGEST_REASON = 500;

    /** The most of the tolerance that crowds may take. */
    private static final double CROWDS_SHARE = 0.55;

    private final Scenario scenario;
    private final List<Layer> layers;
    private final List<Settings> settings;
    private final Cancellation cancellation;
    private final AtomicLong pixel = new AtomicLong(-1);
    private final @Nullable ReachedSinr reached;
    private @Nullable Solver kept;

    public ShardSolver(Scenario scenario, Cancellation cancellation) {
        this.scenario = scenario;
        layers = Layers.of(scenario);
        settings = scenario.thresholdsDb().stream()
                .map(scenario.settings()::withThresholdDb)
                .toList();
        this.cancellation = cancellation;
        reached = layers.contains(Layers.DOWNLINK) ? new ReachedSinr(scenario.settings()) : null;
    }

    /** The pixel that a map solves. Its far sites are crowds, where the site and the tolerance allow that. */
    private static Pixel heardAt(Scenario scenario, long index) {
        Settings settings = scenario.settings();
        if (scenario.site() instanceof ApproximateSite site
                && site.approximates()
                && settings.maxCells().isEmpty()
                && settings.method() != Method.GRID) {
            CellPixel near = site.approximate(index);
            if (near.crowdError() <= CROWDS_SHARE * settings.tolerance()) {
                return near;
            }
        }
        return scenario.site().pixel(index).strongest(settings.maxCells().orElse(Integer.MAX_VALUE));
    }

    /** The pixel in hand. Any thread may ask. */
    long pixel() {
        return pixel.get();
    }

    static String reasonFor(Throwable fault) {
        String reason = fault.toString();
        return reason.substring(0, Math.min(reason.length(), LONGEST_REASON));
    }

    public ShardResult solve(Shard shard) {
        long started = System.nanoTime();
        pixel.set(shard.first());
        Solver solver = kept == null ? new Solver(scenario.settings(), cancellation, true) : kept;
        kept = solver;
        CostMeter meter = solver.costs();
        meter.reset();
        int thresholds = scenario.thresholdsDb().size();
        Columns columns = Columns.blank(shard.pixels() * thresholds, layers);
        for (long index = shard.first(); index < shard.end(); index++) {
            pixel.lazySet(index);
            solve(solver, index, columns, (int) (index - shard.first()) * thresholds);
        }
        Set<Method> methods = EnumSet.noneOf(Method.class);
        IntStream.range(0, columns.rows())
                .mapToObj(columns::method)
                .filter(Objects::nonNull)
                .forEach(methods::add);
        Cost cost = new Cost(
                Duration.ofNanos(meter.setUpNanos()), Duration.ofNanos(meter.evaluationNanos()), meter.memoryBytes());
        String used = methods.stream().map(Method::key).collect(Collectors.joining("+"));
        return new ShardResult(
                new ShardCost(shard.first(), shard.pixels(), used, cost, Duration.ofNanos(System.nanoTime() - started)),
                columns);
    }

    /** On carriers, the best server is the strongest cell of the carrier that most often serves. */
    private SolvedPixel solve(Solver solver, Pixel heard, Settings asked) {
        Estimate estimate = solver.solve(heard, asked.thresholdDb());
        Limit best = solver.limitOf(heard, asked.thresholdDb()).orElse(null);
        if (best == null || !(heard instanceof CellPixel cells)) {
            return new SolvedPixel(heard, asked, estimate, heard.bestServer().orElse(null), null);
        }
        List<Limit> each = cells.cells().carriers().size() == 1 ? List.of(best) : solver.limitsOf(heard);
        return new SolvedPixel(heard, asked, estimate, best.server(), CarrierFigures.of(cells, best, each, reached));
    }

    private void solve(Solver solver, long index, Columns columns, int firstRow) {
        List<Double> thresholdsDb = scenario.thresholdsDb();
        for (int attempt = 1; ; attempt++) {
            cancellation.check();
            try {
                Pixel heard = heardAt(scenario, index);

                for (int threshold = 0; threshold < thresholdsDb.size(); threshold++) {
                    columns.solve(firstRow + threshold, solve(solver, heard, settings.get(threshold)), layers);
                }
                return;
            } catch (RuntimeException e) {
                cancellation.check();
                if (attempt == ATTEMPTS) {
                    IntStream.range(firstRow, firstRow + thresholdsDb.size())
                            .forEach(row -> columns.fail(row, reasonFor(e)));
                    return;
                }
            }
        }
    }
}
