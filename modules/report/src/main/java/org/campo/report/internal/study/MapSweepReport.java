package org.campo.report.internal.study;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.campo.engine.Cost;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.engine.Status;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.report.internal.CriterionText;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.picture.Axis;
import org.campo.report.internal.picture.Chart;
import org.campo.report.internal.picture.MapPanel;
import org.campo.report.internal.picture.Sheet;
import org.campo.site.Scenario;

/** The maps of one site as one setting varies: a table with a row for each, a plot, and a panel of the maps. */
final class MapSweepReport {
    private static final int MOST_MAPS = 16;

    private final Kind kind;
    private final Scenario scenario;
    private final MapPanel panel;
    private final ResultTable table;
    private final int everyMap;
    private int maps;

    /** The setting that varies. */
    public enum Kind {
        CELLS("solver.max_cells", "N_max", true),
        HANDOVER("handover.active_set", "Active set", true),
        PROBABILITY("coverage.probability", "P_thr", false),
        THRESHOLD("coverage.threshold_db", "γ (dB)", false);

        /** In a scenario. */
        final String key;

        private final String column;
        private final String label;
        /** Whether each map is a run of its own, with its own cost. */
        private final boolean costed;

        Kind(String key, String label, boolean costed) {
            this.key = key;
            column = key.substring(key.indexOf('.') + 1);
            this.label = label;
            this.costed = costed;
        }
    }

    /** For so many values of the setting. */
    public MapSweepReport(Kind kind, Scenario scenario, int values) {
        this.kind = kind;
        this.scenario = scenario;
        panel = new MapPanel(scenario.site());
        everyMap = (values + MOST_MAPS - 1) / MOST_MAPS;
        table = new ResultTable(Stream.concat(
                        Stream.of(kind.column, "covered_fraction", "covered_km2", "mean_probability", "largest_error"),
                        Stream.of("t_dis_s", "t_int_s", "t_tot_s", "memory_bytes")
                                .filter(any -> kind.costed))
                .toArray(String[]::new));
    }

    /** Adds the map at one value. For P_thr, any map of the site will do. */
    public void add(double value, CoverageMap map) {
        double required = kind == Kind.PROBABILITY ? value : map.settings().probability();
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
        map.pixels()
                .filter(pixel -> pixel.status() != Status.FAILED)
                .mapToDouble(PixelResult::probability)
                .forEachOrdered(probability -> {
                    all.accept(probability);
                    if (probability > required) {
                        covered.accept(probability);
                    }
                });
        Cost cost = map.summary().cost();
        table.add(Stream.concat(
                        Stream.of(
                                value,
                                (double) covered.getCount() / all.getCount(),
                                covered.getCount() * panel.pixelKm2(),
                                all.getAverage(),
                                map.summary().largestError()),
                        Stream.of(cost.discretisation(), cost.integration(), cost.total(), cost.memoryBytes())
                                .filter(any -> kind.costed))
                .toArray());

        String title = kind.label + " = " + Numbers.plain(value).replace('-', '−');
        String remark = Numbers.percent(covered.getCount(), all.getCount()) + " covered";
        if (maps++ % everyMap != 0) {
            return;
        }
        if (kind == Kind.PROBABILITY) {
            panel.addVerdicts(title, map, remark, required);
        } else {
            panel.addProbabilities(title, map, remark);
        }
    }

    /** Writes the three files, and returns the table. */
    public ResultTable write(Outputs outputs) {
        String name = "study-" + Words.of(kind);
        double[] values = table.column(kind.column);
        Axis x = new Axis(kind.label, kind == Kind.CELLS && values[values.length - 1] > 10 * values[0]);
        Chart coverage = new Chart("Coverage", x, Axis.linear("Share"))
                .line("Covered pixels", values, table.column("covered_fraction"));
        if (kind != Kind.PROBABILITY) {
            coverage.line("Mean probability", values, table.column("mean_probability"));
        }
        List<BufferedImage> charts = new ArrayList<>(List.of(coverage.draw()));
        if (kind.costed) {
            Chart time = new Chart("Time over all pixels", x, Axis.log("Seconds"));
            List.of("t_dis", "t_int", "t_tot").forEach(part -> time.line(part, values, table.column(part + "_s")));
            charts.add(time.draw());
            charts.add(new Chart("Largest working set", x, Axis.log("Bytes"))
                    .line("", values, table.column("memory_bytes"))
                    .draw());
        }
        String caption = (switch (kind) {
                    case THRESHOLD ->
                        "The chance of being served, as the threshold on the " + CriterionText.ratioOf(scenario)
                                + " varies.";
                    case HANDOVER ->
                        "The chance that the active set's ratios add up to over "
                                + Numbers.plain(scenario.settings().thresholdDb()) + " dB.";
                    case CELLS, PROBABILITY ->
                        "The chance that " + CriterionText.inWords(scenario, scenario.settings()) + ", against "
                                + kind.label + ".";
                })
                .replace('-', '−');
        outputs.table(name, table);
        outputs.picture(name, Sheet.of(scenario.name(), caption, charts));
        outputs.picture(name + "-maps", panel.draw(scenario.name(), caption));
        return table;
    }
}
