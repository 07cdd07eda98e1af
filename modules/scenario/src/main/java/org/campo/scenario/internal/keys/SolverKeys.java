package org.campo.scenario.internal.keys;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.coverage.Grid;
import org.campo.coverage.Handover;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.site.internal.Pacing;
import org.campo.site.internal.Provenance;

/** A scenario's {@code solver} keys. */
public final class SolverKeys {
    private static final Range INTERVALS = new Range(1, Grid.MOST_INTERVALS, false, true);
    private static final List<String> GRID_KEYS =
            List.of("intervals", "sampling", "range", "lower_limit", "rule", "decomposition");

    private final ServiceKeys service;
    private final Section solver;

    public SolverKeys(Section scenario, boolean ecio) {
        service = new ServiceKeys(scenario, ecio);
        solver = scenario.section("solver")
                .allowing(Stream.concat(
                                Stream.of(
                                        "method",
                                        "tolerance",
                                        "max_cells",
                                        "max_samples",
                                        "shard_pixels",
                                        "stall_timeout_s"),
                                GRID_KEYS.stream())
                        .toList());
    }

    public Settings settings() {
        Settings settings = service.settings()
                .withMethod(solver.choice("method", Method.AUTO))
                .withTolerance(solver.number("tolerance", Range.TOLERANCE, Settings.DEFAULT_TOLERANCE))
                .withMaxCells(maxCells());
        Optional<String> extension = Solver.obstacleTo(Method.GRID, settings);
        if (settings.method() == Method.GRID && extension.isPresent()) {
            throw solver.error("method", "is grid, which cannot take " + extension.get() + "; expected auto or qmc");
        }
        boolean gridMatters =
                settings.method() == Method.GRID || GRID_KEYS.stream().anyMatch(solver::has);
        Grid grid = gridMatters ? grid(settings.thresholdDb()) : Grid.DEFAULT;
        return settings.withGrid(unnoted("max_samples", Range.from(1, 1e18))
                .map(grid::withMostSamples)
                .orElse(grid));
    }

    /** N_max, or {@link Integer#MAX_VALUE} if every cell counts. */
    public int maxCells() {
        return solver.number("max_cells", Range.COUNT).map(Double::intValue).orElse(Integer.MAX_VALUE);
    }

    private Grid grid(double thresholdDb) {
        List<Integer> intervals = solver.numbers("intervals", INTERVALS)
                .map(numbers -> numbers.stream().map(Double::intValue).toList())
                .orElseGet(() -> solver.assume("intervals", Grid.DEFAULT.intervals()));
        List<Double> lowerLimits =
                solver.numbers("lower_limit", Range.from(0, 1e10)).orElse(Grid.DEFAULT.lowerLimits());
        double threshold = Decibels.toRatio(thresholdDb);
        if (solver.has("lower_limit") && Collections.max(lowerLimits) >= threshold) {
            throw solver.error(
                    "lower_limit",
                    String.format(
                            Locale.ROOT,
                            "leaves an empty range to integrate; expected a ratio under the threshold, %.4g",
                            threshold));
        }
        return Grid.DEFAULT
                .withIntervals(intervals)
                .withLowerLimits(lowerLimits)
                .withSampling(solver.choice("sampling", Grid.DEFAULT.sampling()))
                .withSpan(solver.choice("range", Grid.DEFAULT.span()))
                .withRule(solver.choice("rule", Grid.DEFAULT.rule()))
                .withDecomposition(solver.choice("decomposition", Grid.DEFAULT.decomposition()));
    }

    public Pacing pacing() {
        return new Pacing(
                unnoted("shard_pixels", Range.COUNT).stream()
                        .mapToInt(Double::intValue)
                        .findAny(),
                unnoted("stall_timeout_s", Range.from(0.1, 1e6))
                        .map(seconds -> Duration.ofMillis(Math.round(seconds * 1000)))
                        .orElse(Pacing.USUAL.stallTimeout()));
    }

    /** A key that changes no result stays out of the fingerprint, so that a run can resume with another value. */
    private Optional<Double> unnoted(String key, Range range) {
        return solver.node(key).map(node -> node.number(solver.nameOf(key), range));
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
        return new Provenance(keys, Map.of(), List.of(), List.of(), Map.of(), Optional.empty());
    }
}
