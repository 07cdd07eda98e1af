package org.campo.studies.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.campo.coverage.Method;
import org.campo.coverage.Metric;
import org.campo.coverage.Server;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.math.Decibels;
import org.campo.engine.CoverageMap;
import org.campo.indoor.internal.technique.BuildingSite;
import org.campo.indoor.internal.technique.ComparisonSite;
import org.campo.indoor.internal.technique.Technique;
import org.campo.input.internal.Numbers;
import org.campo.site.InputException;
import org.campo.site.Scenario;

/** Compares antenna techniques on one building, in one run that traces each receiver once. */
public final class TechniqueStudy {
    private static final int RECEIVERS_PER_SHARD = 4;
    private static final long MOST_RECEIVERS = 100_000;

    private final Scenario scenario;
    private final BuildingSite site;
    private final List<Choice> choices = new ArrayList<>();
    private final ComparisonSite comparison;
    private final int draws;

    /** A technique, and its array's size; empty if it has none. */
    public record Choice(Technique technique, String elements) {}

    /**
     * One receiver under one technique. The ends are the least and the most of the draws, and the cell is −1 if none
     * serves.
     */
    public record User(int cell, int sector, int rank, double sinrDb, double leastDb, double mostDb) {
        /** Shannon's bound, in bit/s/Hz. */
        public double efficiency() {
            return Math.log1p(Decibels.toRatio(sinrDb)) / Math.log(2);
        }
    }

    /** Every receiver under one technique. */
    public record Result(Choice choice, List<User> users) {
        /** A cell's bit/s/Hz: its users' mean, or with SDMA the sum of its sectors' means. */
        public SortedMap<Integer, Double> efficiencies() {
            SortedMap<Integer, Double> byCell = new TreeMap<>();
            users.stream()
                    .filter(user -> user.cell >= 0)
                    .collect(Collectors.groupingBy(
                            user -> List.of(user.cell, choice.technique.isShared() ? user.sector : 0),
                            LinkedHashMap::new,
                            Collectors.averagingDouble(User::efficiency)))
                    .forEach((beam, mean) -> byCell.merge(beam.get(0), mean, Double::sum));
            return byCell;
        }
    }

    /** With no {@code arrays}, it takes the scenario's. */
    public TechniqueStudy(Scenario scenario, List<Technique> techniques, List<String> arrays, int draws) {
        if (!(scenario.site() instanceof BuildingSite building)
                || building.size() > MOST_RECEIVERS
                || !Metric.SINR.key().equals(scenario.settingsUsed().get("metric"))) {
            throw new InputException(
                    scenario.place(),
                    "techniques are compared by sinr, on a building of up to "
                            + Numbers.count(MOST_RECEIVERS, "receiver"));
        }
        this.scenario = scenario;
        this.draws = draws;
        site = building;
        for (Technique technique : techniques) {
            List<String> sizes = !technique.usesArray()
                    ? List.of("")
                    : arrays.isEmpty() ? List.of(site.equipment().elements()) : arrays;
            sizes.forEach(elements -> choices.add(new Choice(technique, elements)));
        }
        comparison = new ComparisonSite(
                site,
                choices.stream()
                        .map(choice -> site.equipment().schemeOf(choice.technique, choice.elements))
                        .toList(),
                draws);
    }

    public BuildingSite site() {
        return site;
    }

    /** What the engine is to run. */
    public Scenario toRun() {
        return Scenario.of(
                        scenario.name(), comparison, Settings.forThresholdDb(0).withMethod(Method.MEAN))
                .withShardPixels(RECEIVERS_PER_SHARD * comparison.pixelsPerReceiver())
                .withStallTimeout(scenario.stallTimeout());
    }

    public List<Result> resultsOf(CoverageMap map) {
        if (map.summary().failed() > 0) {
            throw new IllegalStateException(String.join("; ", map.summary().warnings()));
        }
        List<Result> results = choices.stream()
                .map(choice -> new Result(choice, new ArrayList<>()))
                .toList();
        List<Optional<Server>> run = new ArrayList<>();
        int[] next = {0};
        map.pixels().forEachOrdered(pixel -> {
            run.add(pixel.bestServer());
            if (run.size() > draws) {
                results.get(next[0]++ % results.size()).users.add(userOf(run));
                run.clear();
            }
        });
        return results;
    }

    private static User userOf(List<Optional<Server>> run) {
        return run.get(0)
                .map(mean -> {
                    int[] parts = ComparisonSite.partsOf(mean);
                    DoubleSummaryStatistics drawn = run.stream()
                            .skip(1)
                            .flatMap(Optional::stream)
                            .mapToDouble(Server::ratioDb)
                            .summaryStatistics();
                    return new User(parts[0], parts[1], parts[2], mean.ratioDb(), drawn.getMin(), drawn.getMax());
                })
                .orElse(new User(-1, 0, 0, Double.NEGATIVE_INFINITY, Double.NaN, Double.NaN));
    }
}
