package org.campo.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.store.Contents;
import org.campo.engine.internal.work.Columns;
import org.campo.engine.internal.work.Numerics;
import org.campo.engine.internal.work.ShardResult;
import org.campo.input.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** The figures of a whole map. The metrics actor adds each shard to them; once a map is handed out they are final. */
public final class Summary {
    private final Settings settings;
    private final int threshold;
    private final Contents contents;
    private final boolean current;
    private final Map<Method, Long> byMethod = new EnumMap<>(Method.class);
    private long pixels;
    private long covered;
    private long noSignal;
    private long failed;
    private long tooClose;
    private long overTolerance;
    private long resumed;
    private double largestError;
    private Cost cost = Cost.NONE;
    private Duration wall = Duration.ZERO;
    private long peakHeapBytes;
    private @Nullable String firstFailure;

    /** {@code threshold} is its number, and {@code current} says that this version would compute the same store. */
    Summary(Settings settings, int threshold, Contents contents, boolean current) {
        this.settings = settings;
        this.threshold = threshold;
        this.contents = contents;
        this.current = current;
    }

    Settings settings() {
        return settings;
    }

    void add(ShardResult shard) {
        pixels += shard.cost().pixels();
        cost = cost.plus(shard.cost().cost());
        for (int pixel = 0; pixel < shard.cost().pixels(); pixel++) {
            add(shard.columns(), shard.row(pixel, threshold));
        }
        peakHeapBytes = Math.max(
                peakHeapBytes,
                Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }

    void addResumed(ShardResult shard) {
        add(shard);
        resumed += shard.cost().pixels();
    }

    private void add(Columns columns, int row) {
        Status status = columns.status(row);
        double probability = columns.get(Layers.PROBABILITY.name()).number(row);
        covered += probability > settings.probability() ? 1 : 0;
        if (status == Status.FAILED) {
            failed++;
            firstFailure = firstFailure == null ? columns.failure(row) : firstFailure;
        } else if (status == Status.NO_SIGNAL) {
            noSignal++;
        } else {
            double error = columns.get(Layers.ERROR.name()).number(row);
            byMethod.merge(Objects.requireNonNull(columns.method(row)), 1L, Long::sum);
            tooClose += Math.abs(probability - settings.probability()) < error ? 1 : 0;
            overTolerance += error > settings.tolerance() ? 1 : 0;
            largestError = Math.max(largestError, error);
        }
    }

    void finish(Duration wall) {
        this.wall = wall;
    }

    public long pixels() {
        return pixels;
    }

    public long covered() {
        return covered;
    }

    /** The covered share of the pixels that did not fail; NaN if all did. */
    public double coveredFraction() {
        return (double) covered / (pixels - failed);
    }

    public long noSignal() {
        return noSignal;
    }

    public long failed() {
        return failed;
    }

    /** The pixels whose probability lies within its error of P_thr. */
    public long tooCloseToCall() {
        return tooClose;
    }

    /** The pixels that an earlier run had stored. */
    public long resumed() {
        return resumed;
    }

    /** The pixels that another version of Campo had stored in an unfinished run, and that were computed again. */
    public long recomputed() {
        return contents.recomputed();
    }

    /** The revision of the numerics that computed every pixel. It is raised whenever a version's results change. */
    public int numericsRevision() {
        return contents.revision();
    }

    public double largestError() {
        return largestError;
    }

    /** How many of the pixels that hear a cell each method took. */
    public Map<Method, Long> methods() {
        return Collections.unmodifiableMap(byMethod);
    }

    /** The cost of all pixels, resumed ones included. */
    public Cost cost() {
        return cost;
    }

    /** The time from the start of this run to its last commit. */
    public Duration wall() {
        return wall;
    }

    /** The most heap, garbage included, that the whole JVM was using when a shard was stored. */
    public long peakHeapBytes() {
        return peakHeapBytes;
    }

    /** What a user should know before trusting the map, each with its count. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!current) {
            warnings.add("this finished run is reported as another version of Campo stored it, with "
                    + (contents.revision() == Numerics.REVISION
                            ? "other layers"
                            : "revision " + contents.revision() + " of the numerics and not " + Numerics.REVISION)
                    + "; --overwrite computes it again");
        }
        if (recomputed() > 0) {
            warnings.add("another version of Campo, with other numerics or layers, began this run, so its "
                    + Numbers.count(recomputed(), "stored pixel") + " had to be computed again");
        }
        long byQmc = byMethod.getOrDefault(Method.QMC, 0L);
        if (byQmc > 0) {
            whyHandedOn().ifPresent(why -> warnings.add("qmc took " + Numbers.count(byQmc, "pixel") + " " + why));
        }
        if (overTolerance > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the error is above the tolerance in %s, and reaches %.2g%s",
                    Numbers.count(overTolerance, "pixel"),
                    largestError,
                    remedy()));
        }
        if (failed > 0) {
            warnings.add(Numbers.count(failed, "pixel") + " failed, one of them with: " + firstFailure);
        }
        return warnings;
    }

    /** Nothing where {@code qmc} is what was asked for. */
    private Optional<String> whyHandedOn() {
        return switch (settings.method()) {
            case GRID -> Optional.of("that grid cannot, as with a singular covariance");
            case TRANSFORM -> Optional.of("where transform does not apply or would miss the tolerance");
            case MOMENTS -> Optional.of("of a kind that moments cannot take");
            case AUTO, QMC, MEAN -> Optional.empty();
        };
    }

    private String remedy() {
        return switch (settings.method()) {
            case GRID -> ": the grid is under-sampled there; raise solver.intervals, or use auto";
            case MOMENTS -> "; the method auto gives those to a slower method that holds it";
            case AUTO, TRANSFORM, QMC, MEAN -> "";
        };
    }
}
