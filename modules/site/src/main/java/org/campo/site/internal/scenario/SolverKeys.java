package org.campo.site.internal.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.campo.coverage.Grid;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.site.internal.input.Provenance;
import org.campo.site.internal.input.Range;
import org.campo.site.internal.input.Section;

/** A scenario's {@code coverage} and {@code solver} keys. */
public final class SolverKeys {
    private static final double ECIO_THRESHOLD_DB = -12;
    private static final Range THRESHOLD_DB = Range.from(-Settings.LARGEST_THRESHOLD_DB, Settings.LARGEST_THRESHOLD_DB);
    private static final Range TOLERANCE = Range.from(Settings.LEAST_TOLERANCE, Settings.LARGEST_TOLERANCE);
    private static final Range INTERVALS = new Range(1, Grid.MOST_INTERVALS, false, true);

    private final Section coverage;
    private final Section solver;
    private final boolean hasDefaultThreshold;

    SolverKeys(Section scenario, boolean hasDefaultThreshold) {
        this.hasDefaultThreshold = hasDefaultThreshold;
        coverage = scenario.section("coverage").allowing("threshold_db", "probability");
        solver = scenario.section("solver")
                .allowing("method", "tolerance", "max_cells", "intervals", "sampling", "max_samples", "shard_pixels");
    }

    public Settings settings() {
        if (!hasDefaultThreshold && !coverage.has("threshold_db")) {
            throw coverage.missing(
                    "threshold_db", "the ratio that a link needs, in dB, as sinr has no default threshold");
        }
        Settings settings = Settings.forThresholdDb(coverage.number("threshold_db", THRESHOLD_DB, ECIO_THRESHOLD_DB))
                .withProbability(coverage.number("probability", Range.SHARE, Settings.DEFAULT_PROBABILITY))
                .withMethod(solver.choice("method", Method.AUTO))
                .withTolerance(solver.number("tolerance", TOLERANCE, Settings.DEFAULT_TOLERANCE))
                .withMaxCells(maxCells());
        boolean gridMatters = settings.method() == Method.GRID || solver.has("intervals") || solver.has("sampling");
        return gridMatters ? settings.withGrid(grid()) : settings;
    }

    /** N_max, or {@link Integer#MAX_VALUE} if every cell counts. */
    public int maxCells() {
        return solver.number("max_cells", Range.COUNT).map(Double::intValue).orElse(Integer.MAX_VALUE);
    }

    private Grid grid() {
        List<Integer> intervals = solver.numbers("intervals", INTERVALS)
                .map(numbers -> numbers.stream().map(Double::intValue).toList())
                .orElseGet(() -> solver.assume("intervals", Grid.DEFAULT.intervals()));
        return new Grid(intervals, solver.choice("sampling", Grid.DEFAULT.sampling()));
    }

    /** The most samples that a whole run of the {@code grid} method may take. */
    public OptionalDouble mostSamples() {
        return unnoted("max_samples", Range.from(1, 1e18)).stream()
                .mapToDouble(Double::doubleValue)
                .findAny();
    }

    public OptionalInt shardPixels() {
        return unnoted("shard_pixels", Range.COUNT).stream()
                .mapToInt(Double::intValue)
                .findAny();
    }

    /** A key that changes no result stays out of the fingerprint, so that a run can resume with another value. */
    private Optional<Double> unnoted(String key, Range range) {
        return solver.node(key).map(node -> node.number(solver.nameOf(key), range));
    }

    /** Settings made in code, under the keys that a file would give them. */
    public static Provenance describe(Settings settings) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("coverage.threshold_db", settings.thresholdDb());
        keys.put("coverage.probability", settings.probability());
        keys.put("solver.method", settings.method().key());
        keys.put("solver.tolerance", settings.tolerance());
        settings.maxCells().ifPresent(cells -> keys.put("solver.max_cells", cells));
        if (settings.method() == Method.GRID) {
            keys.put("solver.intervals", settings.grid().intervals());
            keys.put("solver.sampling", settings.grid().sampling().name().toLowerCase(Locale.ROOT));
        }
        return new Provenance(keys, Map.of(), List.of(), List.of(), Optional.empty());
    }
}
