package org.campo.scenario.internal.keys;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.campo.coverage.Grid;
import org.campo.coverage.Handover;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.site.internal.Pacing;
import org.campo.site.internal.Provenance;

/** A scenario's {@code solver} keys. */
public final class SolverKeys {
    private static final KeyGroup GRID_KEYS = new KeyGroup();
    private static final KeyGroup RUN_KEYS = new KeyGroup();
    private static final KeyGroup SOLVER_KEYS = new KeyGroup("solver", GRID_KEYS, RUN_KEYS);
    public static final KeyGroup KEYS = new KeyGroup();
    private static final Key<Section> SOLVER =
            KEYS.section("solver", () -> SOLVER_KEYS, "How the probability is [computed](scenario.md#solver).");

    private static final Key<Method> METHOD = SOLVER_KEYS
            .choice("method", Method.class, "See the [model](model.md).")
            .orAssume(Method.AUTO);
    public static final Key<Double> TOLERANCE = SOLVER_KEYS
            .number(
                    "tolerance",
                    Range.from(Settings.LEAST_TOLERANCE, Settings.LARGEST_TOLERANCE),
                    "The largest error of a probability.")
            .orAssume(Settings.DEFAULT_TOLERANCE);
    private static final Key<Double> MAX_CELLS = SOLVER_KEYS
            .number(
                    "max_cells",
                    Range.COUNT,
                    "N_max. Drops all but each pixel's strongest cells, and with them their interference.")
            .byDefault("all");

    private static final Key<List<Double>> INTERVALS = GRID_KEYS
            .number("intervals", Range.whole(1, Grid.MOST_INTERVALS), "The grid's M, for all axes or for each.")
            .list()
            .orAssume(
                    Grid.DEFAULT.intervals().stream().map(Integer::doubleValue).toList());
    private static final Key<Grid.Sampling> SAMPLING = GRID_KEYS
            .choice("sampling", Grid.Sampling.class, "A `logarithmic` grid is finer towards γ.")
            .orAssume(Grid.DEFAULT.sampling());
    private static final Key<List<Double>> LOWER_LIMIT = GRID_KEYS
            .number("lower_limit", Range.from(0, 1e10), "The ratio, not in dB, at which the grid's axes start.")
            .list()
            .orElse(Grid.DEFAULT.lowerLimits());
    private static final Key<Grid.Span> RANGE = GRID_KEYS
            .choice(
                    "range",
                    Grid.Span.class,
                    "A `narrow` grid spans only the ratios that each link is likely to reach.")
            .orAssume(Grid.DEFAULT.span());
    private static final Key<Grid.Rule> RULE = GRID_KEYS
            .choice("rule", Grid.Rule.class, "`gauss` is of fourth order, with two samples in each interval.")
            .orAssume(Grid.DEFAULT.rule());
    private static final Key<Grid.Decomposition> DECOMPOSITION = GRID_KEYS
            .choice("decomposition", Grid.Decomposition.class, "How the grid solves its linear systems.")
            .orAssume(Grid.DEFAULT.decomposition());

    private static final Key<Double> MAX_SAMPLES = RUN_KEYS.number(
                    "max_samples", Range.from(1, 1e18), "A `grid` run with more samples is refused at once.")
            .orElse(Grid.DEFAULT.mostSamples())
            .unnoted();
    private static final Key<Double> SHARD_PIXELS = RUN_KEYS.number(
                    "shard_pixels", Range.COUNT, "The pixels that an actor takes at a time. No result depends on it.")
            .byDefault("about 100 ms of work")
            .unnoted();
    private static final Key<Double> STALL_TIMEOUT_S = RUN_KEYS.number(
                    "stall_timeout_s",
                    Range.from(0.1, 1e6),
                    "How long a pixel may show no progress before it counts as hung.")
            .orElse((double) Pacing.USUAL.stallTimeout().toSeconds())
            .unnoted();

    private final ServiceKeys service;
    private final Section solver;

    public SolverKeys(Section scenario, boolean ecio) {
        service = new ServiceKeys(scenario, ecio);
        solver = scenario.get(SOLVER);
    }

    public Settings settings() {
        Settings settings = service.settings()
                .withMethod(solver.get(METHOD))
                .withTolerance(solver.get(TOLERANCE))
                .withMaxCells(maxCells());
        Optional<String> extension = Solver.obstacleTo(Method.GRID, settings);
        if (settings.method() == Method.GRID && extension.isPresent()) {
            throw solver.error(METHOD, "is grid, which cannot take " + extension.get() + "; expected auto or qmc");
        }
        boolean gridMatters =
                settings.method() == Method.GRID || GRID_KEYS.all().stream().anyMatch(solver::has);
        Grid grid = gridMatters ? grid(settings.thresholdDb()) : Grid.DEFAULT;
        return settings.withGrid(grid.withMostSamples(solver.get(MAX_SAMPLES)));
    }

    /** N_max, or {@link Integer#MAX_VALUE} if every cell counts. */
    public int maxCells() {
        return solver.find(MAX_CELLS).map(Double::intValue).orElse(Integer.MAX_VALUE);
    }

    private Grid grid(double thresholdDb) {
        List<Integer> intervals = solver.find(INTERVALS)
                .map(numbers -> numbers.stream().map(Double::intValue).toList())
                .orElseGet(() -> solver.assume(INTERVALS, Grid.DEFAULT.intervals()));
        List<Double> lowerLimits = solver.get(LOWER_LIMIT);
        double threshold = Decibels.toRatio(thresholdDb);
        if (solver.has(LOWER_LIMIT) && Collections.max(lowerLimits) >= threshold) {
            throw solver.error(
                    LOWER_LIMIT,
                    String.format(
                            Locale.ROOT,
                            "leaves an empty range to integrate; expected a ratio under the threshold, %.4g",
                            threshold));
        }
        return Grid.DEFAULT
                .withIntervals(intervals)
                .withLowerLimits(lowerLimits)
                .withSampling(solver.get(SAMPLING))
                .withSpan(solver.get(RANGE))
                .withRule(solver.get(RULE))
                .withDecomposition(solver.get(DECOMPOSITION));
    }

    public Pacing pacing() {
        return new Pacing(
                solver.find(SHARD_PIXELS).stream().mapToInt(Double::intValue).findAny(),
                Duration.ofMillis(Math.round(solver.get(STALL_TIMEOUT_S) * 1000)));
    }

    /** Settings made in code, under the keys that a file would give them. */
    public static Provenance describe(Settings settings) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("coverage.threshold_db", settings.thresholdDb() == Settings.ANY ? "none" : settings.thresholdDb());
        if (settings.levelDbm() != Settings.ANY) {
            keys.put("coverage.level_dbm", settings.levelDbm());
        }
        keys.put("coverage.probability", settings.probability());
        if (!settings.handover().equals(Handover.NONE)) {
            keys.put("handover.active_set", settings.handover().activeSet());
            keys.put("handover.window_db", settings.handover().windowDb());
        }
        settings.fading().ifPresent(fading -> keys.put("fading.k_factor", fading.kFactor()));
        keys.put("solver.method", settings.method().key());
        keys.put("solver.tolerance", settings.tolerance());
        settings.maxCells().ifPresent(cells -> keys.put("solver.max_cells", cells));
        if (settings.method() == Method.GRID) {
            Grid grid = settings.grid();
            keys.put("solver.intervals", grid.intervals());
            keys.put("solver.sampling", Words.of(grid.sampling()));
            keys.put("solver.range", Words.of(grid.span()));
            keys.put("solver.lower_limit", grid.lowerLimits());
            keys.put("solver.rule", Words.of(grid.rule()));
            keys.put("solver.decomposition", Words.of(grid.decomposition()));
        }
        return new Provenance(keys, Map.of(), List.of(), List.of(), List.of(), Map.of(), Optional.empty());
    }
}
