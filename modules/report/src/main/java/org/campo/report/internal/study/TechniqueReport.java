package org.campo.report.internal.study;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.technique.BuildingSite;
import org.campo.input.internal.Words;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.picture.Axis;
import org.campo.report.internal.picture.Chart;
import org.campo.report.internal.picture.LevelPanel;
import org.campo.report.internal.picture.Sheet;
import org.campo.site.Scenario;
import org.campo.studies.internal.TechniqueStudy.Result;
import org.campo.studies.internal.TechniqueStudy.User;

/** The tables and pictures of a comparison of techniques, over any number of frequencies and conductivities. */
final class TechniqueReport {
    private static final String NAME = "study-techniques";
    private static final int MOST_LINES = 12;
    private static final int MOST_RECEIVERS_PLOTTED = 200;
    private static final int RANKS = 15;

    private final ResultTable summary = table(
            "mean_sinr_db",
            "median_sinr_db",
            "fifth_percentile_db",
            "share_above_threshold",
            "cell_bit_s_hz",
            "bit_s_hz_m2");
    private final ResultTable receivers =
            table("rx", "x", "y", "cell", "sector", "rank", "sinr_db", "least_db", "most_db");
    private final ResultTable cells = table("cell", "receivers", "mean_sinr_db", "bit_s_hz");
    private final ResultTable ranks = table("rank", "receivers");
    private final Map<String, Result> drawn = new LinkedHashMap<>();

    private static ResultTable table(String... columns) {
        return new ResultTable(
                Stream.concat(Stream.of("frequency_mhz", "conductivity", "array", "technique"), Stream.of(columns))
                        .toArray(String[]::new));
    }

    /** {@code conductivity} is NaN unless it is swept, and {@code setting} tells this sweep's step from the others. */
    public void add(BuildingSite site, double thresholdDb, double conductivity, String setting, List<Result> results) {
        List<AccessPoint> transmitters = site.building().transmitters();
        for (Result result : results) {
            List<Object> key = List.of(
                    site.building().frequencyMhz(),
                    conductivity,
                    result.choice().elements(),
                    Words.of(result.choice().technique()));
            List<User> users = result.users();
            double[] sorted = levelsOf(result).sorted().toArray();
            SortedMap<Integer, Double> efficiencies = result.efficiencies();
            double total = efficiencies.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            add(
                    summary,
                    key,
                    levelsOf(result).filter(Double::isFinite).average().orElse(Double.NaN),
                    sorted[sorted.length / 2],
                    sorted[sorted.length / 20],
                    (double) levelsOf(result)
                                    .filter(level -> level > thresholdDb)
                                    .count()
                            / sorted.length,
                    total / efficiencies.size(),
                    total / site.building().floorAreaM2());
            for (int rx = 0; rx < users.size(); rx++) {
                User user = users.get(rx);
                add(
                        receivers,
                        key,
                        rx + 1,
                        site.position(rx).x(),
                        site.position(rx).y(),
                        user.cell() < 0 ? "" : transmitters.get(user.cell()).name(),
                        user.sector() + 1,
                        user.rank(),
                        user.sinrDb(),
                        user.leastDb(),
                        user.mostDb());
            }
            efficiencies.forEach((cell, efficiency) -> {
                DoubleSummaryStatistics own = users.stream()
                        .filter(user -> user.cell() == cell)
                        .mapToDouble(User::sinrDb)
                        .summaryStatistics();
                add(cells, key, transmitters.get(cell).name(), own.getCount(), own.getAverage(), efficiency);
            });
            if (result.choice().technique().triesRays()) {
                double[] counts = ranksOf(result);
                IntStream.rangeClosed(0, RANKS).forEach(rank -> add(ranks, key, rank, counts[rank]));
            }
            if (drawn.size() < MOST_LINES) {
                drawn.put(
                        (Words.of(result.choice().technique()) + " "
                                                + result.choice().elements())
                                        .strip()
                                + setting,
                        result);
            }
        }
    }

    private static void add(ResultTable table, List<Object> key, Object... fields) {
        table.add(Stream.concat(key.stream(), Stream.of(fields)).toArray());
    }

    private static DoubleStream levelsOf(Result result) {
        return result.users().stream().mapToDouble(User::sinrDb);
    }

    private static double[] ranksOf(Result result) {
        double[] counts = new double[RANKS + 1];
        result.users().stream().filter(user -> user.cell() >= 0).forEach(user -> counts[user.rank()]++);
        return counts;
    }

    /** Writes the files, and returns the summary. */
    public ResultTable write(Outputs outputs, Scenario scenario) {
        outputs.table(NAME, summary);
        outputs.table(NAME + "-receivers", receivers);
        outputs.table(NAME + "-cells", cells);
        outputs.table(NAME + "-ranks", ranks);
        Chart distribution = new Chart(
                "Distribution of the SINR", Axis.linear("SINR (dB)"), Axis.linear("Share of receivers under it"));

        Chart chosen = new Chart(
                "The ray that the beam follows",
                Axis.linear("Rank by power; 0 is the radial"),
                Axis.linear("Receivers"));
        Map<String, double[]> maps = new LinkedHashMap<>();
        drawn.forEach((label, result) -> {
            int count = result.users().size();
            maps.put(label, levelsOf(result).toArray());
            distribution.line(
                    label,
                    levelsOf(result).sorted().toArray(),
                    IntStream.range(0, count)
                            .mapToDouble(i -> (i + 0.5) / count)
                            .toArray());
            if (result.choice().technique().triesRays()) {
                double aside = 0.06 * (maps.size() - drawn.size() / 2.0);
                chosen.stems(
                        label,
                        IntStream.rangeClosed(0, RANKS)
                                .mapToDouble(rank -> rank + aside)
                                .toArray(),
                        ranksOf(result));
            }
        });
        List<Chart> charts = ranks.column("rank").length == 0
                ? List.of(distribution, byReceiver())
                : List.of(distribution, byReceiver(), chosen);
        outputs.picture(
                NAME,
                Sheet.of(
                        scenario.name(),
                        "Techniques at equal total power. The spread is drawn for up to four of them.",
                        charts.stream().map(Chart::draw).toList()));
        outputs.picture(
                NAME + "-maps",
                LevelPanel.draw(scenario.name(), "The SINR with the mean interference.", scenario.site(), maps));
        return summary;
    }

    private Chart byReceiver() {
        Chart chart = new Chart(
                "SINR by receiver; dashed, the draws' least and most",
                Axis.linear("Receiver"),
                Axis.linear("SINR (dB)"));
        drawn.forEach((label, result) -> {
            int count = result.users().size();
            // Of an area, one stretch through the middle is enough to show the spread.
            int first = count <= MOST_RECEIVERS_PLOTTED ? 0 : count / 2;
            List<User> shown = result.users().subList(first, first == 0 ? count : first + MOST_RECEIVERS_PLOTTED / 3);
            double[] numbers = IntStream.range(0, shown.size())
                    .mapToDouble(i -> first + i + 1)
                    .toArray();
            chart.line(label, numbers, each(shown, User::sinrDb));
            if (drawn.size() <= 4) {
                chart.dashed("", numbers, each(shown, User::leastDb)).dashed("", numbers, each(shown, User::mostDb));
            }
        });
        return chart;
    }

    private static double[] each(List<User> users, ToDoubleFunction<User> value) {
        return users.stream().mapToDouble(value).toArray();
    }
}
