package org.campo.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.engine.internal.work.Outcome;
import org.campo.engine.internal.work.ShardResult;
import org.campo.input.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** The figures of a whole map. The metrics actor adds each shard to them; once a map is handed out they are final. */
public final class Summary {
    private final Settings settings;
    private final int layer;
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

    Summary(Settings settings, int layer) {
        this.settings = settings;
        this.layer = layer;
    }

    Settings settings() {
        return settings;
    }

    void add(ShardResult shard) {
        pixels += shard.cost().pixels();
        cost = cost.plus(shard.cost().cost());
        for (int pixel = 0; pixel < shard.cost().pixels(); pixel++) {
            add(shard.outcome(layer, pixel));
        }
        peakHeapBytes = Math.max(
                peakHeapBytes,
                Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }

    void addResumed(ShardResult shard) {
        add(shard);
        resumed += shard.cost().pixels();
    }

    private void add(Outcome outcome) {
        covered += outcome.isCovered(settings) ? 1 : 0;
        if (outcome instanceof Outcome.Failed failure) {
            failed++;
            firstFailure = firstFailure == null ? failure.reason() : firstFailure;
        } else if (outcome.status() == Status.NO_SIGNAL) {
            noSignal++;
        } else if (outcome instanceof Outcome.Solved solved) {
            Estimate estimate = solved.estimate();
            byMethod.merge(estimate.method(), 1L, Long::sum);
            tooClose += Math.abs(estimate.probability() - settings.probability()) < estimate.error() ? 1 : 0;
            overTolerance += estimate.error() > settings.tolerance() ? 1 : 0;
            largestError = Math.max(largestError, estimate.error());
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
        long handedOver = byMethod.getOrDefault(Method.QMC, 0L);
        if (handedOver > 0 && settings.method() == Method.GRID) {
            warnings.add("qmc took " + Numbers.count(handedOver, "pixel")
                    + " that grid cannot, as with a singular covariance");
        }
        if (handedOver > 0 && settings.method() == Method.TRANSFORM) {
            warnings.add("qmc took " + Numbers.count(handedOver, "pixel")
                    + " where transform does not apply or would miss the tolerance");
        }
        if (overTolerance > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the error is above the tolerance in %s, and reaches %.2g%s",
                    Numbers.count(overTolerance, "pixel"),
                    largestError,
                    settings.method() == Method.GRID
                            ? ": the grid is under-sampled there; raise solver.intervals, or use auto"
                            : ""));
        }
        if (failed > 0) {
            warnings.add(Numbers.count(failed, "pixel") + " failed, one of them with: " + firstFailure);
        }
        return warnings;
    }
}
