package org.campo.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.Settings;
import org.campo.engine.internal.store.RunStore;
import org.campo.engine.internal.work.ShardResult;
import org.campo.site.Position;
import org.campo.site.Scenario;

/**
 * The result of a run. Its pixels are read from the run's store as they are asked for, so a map of any size takes
 * little memory. Closing it closes the store, and deletes the store if the run had no folder.
 */
public final class CoverageMap implements AutoCloseable {
    private final Scenario scenario;
    private final RunStore store;
    private final List<Summary> summaries;
    private final int threshold;

    CoverageMap(Scenario scenario, RunStore store, List<Summary> summaries, int threshold) {
        this.scenario = scenario;
        this.store = store;
        this.summaries = summaries;
        this.threshold = threshold;
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The scenario's settings, at this map's threshold. */
    public Settings settings() {
        return summary().settings();
    }

    public Summary summary() {
        return summaries.get(threshold);
    }

    /**
     * A map for each of {@link Scenario#thresholdsDb}; a run's own map is the first. They share one store, which
     * closing any of them closes, and each has the cost of all.
     */
    public List<CoverageMap> atEachThreshold() {
        return IntStream.range(0, summaries.size())
                .mapToObj(other -> new CoverageMap(scenario, store, summaries, other))
                .toList();
    }

    /** The names of the values that each pixel has, for {@link PixelResult#number} and {@link PixelResult#category}. */
    public List<String> layers() {
        return store.contents().layers();
    }

    /** Every pixel, in the site's order. */
    public Stream<PixelResult> pixels() {
        return store.results()
                .flatMap(shard -> IntStream.range(0, shard.cost().pixels()).mapToObj(at -> resultOf(shard, at)));
    }

    /** One pixel, by its number in the site. Each call reads a whole shard, so take {@link #pixels} for many. */
    public PixelResult pixel(long index) {
        ShardResult shard = store.resultHolding(
                        Objects.checkIndex(index, summary().pixels()))
                .orElseThrow();
        return resultOf(shard, (int) (index - shard.cost().firstPixel()));
    }

    /** The pixels from a number on, up to the first that is not stored. */
    Stream<PixelResult> storedFrom(long first) {
        return Stream.iterate(
                        store.resultHolding(first),
                        Optional::isPresent,
                        last -> store.resultHolding(last.get().shard().end()))
                .map(Optional::get)
                .flatMap(shard -> IntStream.range(
                                (int) Math.max(0, first - shard.cost().firstPixel()),
                                shard.cost().pixels())
                        .mapToObj(at -> resultOf(shard, at)));
    }

    private PixelResult resultOf(ShardResult shard, int at) {
        Position position = scenario.site().position(shard.cost().firstPixel() + at);
        return new PixelResult(position, shard.columns(), shard.row(at, threshold));
    }

    /** Each shard's cost, in the site's order. */
    public Stream<ShardCost> shards() {
        return store.costs();
    }

    @Override
    public void close() {
        store.close();
    }
}
