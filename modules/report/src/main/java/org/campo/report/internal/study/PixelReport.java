package org.campo.report.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.campo.coverage.Estimate;
import org.campo.coverage.Settings;
import org.campo.engine.Cost;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.report.internal.CriterionText;
import org.campo.report.internal.Json;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.picture.Axis;
import org.campo.report.internal.picture.Chart;
import org.campo.report.internal.picture.Sheet;
import org.campo.studies.internal.Curve;
import org.campo.studies.internal.PixelStudy;

/** A pixel's study as text and as JSON. */
public final class PixelReport {
    private static final int CELLS_SHOWN = 10;
    private static final int THRESHOLDS_SHOWN = 11;

    private final PixelStudy study;
    private final String title;
    private final Settings settings;
    private final Optional<PixelStudy.BestServer> alone;
    private final Optional<CarrierReport> carriers;

    public PixelReport(PixelStudy study) {
        this.study = study;
        title = study.scenario().name() + ", pixel at " + Numbers.pair(study.position());
        settings = study.scenario().settings();
        alone = study.solveWithoutHandover();
        carriers = Optional.of(study.solveEachCarrier())
                .filter(each -> !each.isEmpty())
                .map(CarrierReport::new);
    }

    public String toJson() {
        Estimate estimate = study.timing().estimate();
        ObjectNode root = Json.object()
                .put("x", study.position().x())
                .put("y", study.position().y())
                .put("probability", estimate.probability())
                .put("error", estimate.error())
                .put("covered", study.isCovered())
                .put("method", estimate.method().key());
        root.set("threshold_db", Json.of(settings.thresholdDb()));
        root.put("required_probability", settings.probability()).set("margin_db", Json.of(marginDb()));
        alone.ifPresent(best -> root.putObject("handover")
                .put("best_server_probability", best.estimate().probability())
                .put("gain", estimate.probability() - best.estimate().probability())
                .set("gain_db", Json.of(gainDb(best))));
        carriers.ifPresent(report -> report.addTo(root));
        root.set("cells", cells(Integer.MAX_VALUE).toJson());
        root.set("curve", curve(1).toJson());
        root.set(
                "cost",
                Json.cost(study.timing().median())
                        .put("t_curve_s", Json.seconds(study.curve().time())));
        study.warnings().forEach(root.putArray("warnings")::add);
        return Json.text(root);
    }

    public String toText() {
        Estimate estimate = study.timing().estimate();
        Cost cost = study.timing().median();
        StringBuilder text = new StringBuilder(Words.printable(title) + "\n");
        double probability = estimate.probability();
        line(text, "Probability", "%.4f that %s", probability, CriterionText.inWords(study.scenario(), settings));
        String method = estimate.method().key();
        line(text, "Error", "at most %.2g, by %s", estimate.error(), method);
        String verdict = study.isCovered() ? "covered" : "not covered";
        String doubt = Math.abs(probability - settings.probability()) < estimate.error() ? "; too close to call" : "";
        line(text, "Verdict", "%s, as it needs over %s%s", verdict, Numbers.plain(settings.probability()), doubt);
        carriers.ifPresent(report -> addCarriers(text, report));
        if (Double.isFinite(marginDb())) {
            double highestDb = settings.thresholdDb() + marginDb();
            line(text, "Margin", "%+.1f dB: it is covered up to a threshold of %.1f dB", marginDb(), highestDb);
        }
        alone.ifPresent(best -> {
            double without = best.estimate().probability();
            String worth = Double.isNaN(gainDb(best))
                    ? ""
                    : String.format(Locale.ROOT, ", which is worth %.1f dB", gainDb(best));
            line(text, "Handover", "%+.4f over the best server's %.4f%s", probability - without, without, worth);
        });
        String stages = "t_dis " + inWords(cost.discretisation()) + ", t_int " + inWords(cost.integration());
        line(text, "Cost", "%s, t_tot %s; %s bytes", stages, inWords(cost.total()), Numbers.count(cost.memoryBytes()));
        int points = study.curve().thresholdsDb().size();
        line(text, "Curve", "%s for %d thresholds", inWords(study.curve().time()), points);
        carriers.ifPresent(report -> text.append(report.toText()));
        int heard = study.links().size();
        text.append(heard > CELLS_SHOWN ? "\nThe strongest " + CELLS_SHOWN + " of " : "\n")
                .append(Numbers.count(heard, "cell"))
                .append('\n');
        text.append(heard == 0 ? "" : cells(CELLS_SHOWN).toText());
        int every = Math.max(1, (points - 1) / (THRESHOLDS_SHOWN - 1));
        return text + "\n" + curve(every).toText();
    }

    private void addCarriers(StringBuilder text, CarrierReport report) {
        line(text, "Best carrier", "%s", report.bestInWords());
        List<String> failures = study.isCovered() ? List.of() : report.failures();
        for (int i = 0; i < failures.size(); i++) {
            line(text, i == 0 ? "Fails" : "", "%s", failures.get(i));
        }
    }

    private static void line(StringBuilder text, String label, String format, Object... values) {
        text.append(String.format(Locale.ROOT, "  %-13s", label))
                .append(String.format(Locale.ROOT, format, values))
                .append('\n');
    }

    private static String inWords(Duration time) {
        double micros = time.toNanos() / 1e3;
        return micros < 999
                ? String.format(Locale.ROOT, "%.3g us", micros)
                : micros < 999e3
                        ? String.format(Locale.ROOT, "%.3g ms", micros / 1e3)
                        : String.format(Locale.ROOT, "%.2f s", micros / 1e6);
    }

    /** How far γ could rise with the pixel still covered; NaN if the curve does not show it. */
    private double marginDb() {
        return study.curve().thresholdDbAt(settings.probability()).orElse(Double.NaN) - settings.thresholdDb();
    }

    private double gainDb(PixelStudy.BestServer best) {
        return study.curve().thresholdDbAt(settings.probability()).orElse(Double.NaN)
                - best.curve().thresholdDbAt(settings.probability()).orElse(Double.NaN);
    }

    private ResultTable cells(int most) {
        ResultTable table = new ResultTable("cell", "power_dbm", "mean_ratio_db", "serves");
        study.links().stream()
                .limit(most)
                .forEach(link ->
                        table.add(link.cell(), link.powerDbm(), link.ratioDb(), Math.rint(link.serves() * 1e4) / 1e4));
        return table;
    }

    private ResultTable curve(int every) {
        Curve curve = study.curve();
        ResultTable table = new ResultTable("threshold_db", "probability", "error");
        for (int i = 0; i < curve.estimates().size(); i += every) {
            table.add(
                    curve.thresholdsDb().get(i),
                    curve.estimates().get(i).probability(),
                    curve.estimates().get(i).error());
        }
        return table;
    }

    /** Writes the plots and their tables, under names that start with {@code prefix}. {@code levelIntervals} is M^x. */
    public void write(Outputs outputs, String prefix, int levelIntervals) {
        double[] thresholdsDb = study.curve().thresholdsDb().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        carriers.ifPresent(report -> report.write(outputs, prefix));
        outputs.table(prefix + "links", cells(Integer.MAX_VALUE));

        Chart chart = curveChart("f(γ)")
                .line(
                        alone.isPresent() ? "Soft handover" : "f(γ)",
                        thresholdsDb,
                        study.curve().probabilities());
        Map<String, double[]> columns = new LinkedHashMap<>();
        List.of("threshold_db", "probability", "error").forEach(name -> columns.put(name, curve(1).column(name)));
        alone.ifPresent(best -> {
            chart.line("Best server", thresholdsDb, best.curve().probabilities());
            columns.put("best_server_probability", best.curve().probabilities());
        });
        chart.guide(
                "Required",
                new double[] {thresholdsDb[0], settings.thresholdDb(), settings.thresholdDb()},
                new double[] {settings.probability(), settings.probability(), 0});
        outputs.table(prefix + "curve", ResultTable.of(columns));
        outputs.picture(
                prefix + "curve",
                Sheet.of(title, "The chance of being served, against the threshold.", List.of(chart.draw())));

        Chart counts = curveChart("f(γ) with the N strongest cells");
        Map<String, double[]> byCount = new LinkedHashMap<>(Map.of("threshold_db", thresholdsDb));
        study.solveForEachCount().forEach((count, curve) -> {
            counts.line("N = " + count, thresholdsDb, curve.probabilities());
            byCount.put("cells_" + count, curve.probabilities());
        });
        outputs.table(prefix + "curve-by-cells", ResultTable.of(byCount));
        outputs.picture(
                prefix + "curve-by-cells",
                Sheet.of(title, "A cell that is left out neither serves nor interferes.", List.of(counts.draw())));

        study.latticePixel()
                .ifPresent(pixel -> new LatticeFigures(outputs, prefix, title, pixel).write(settings, levelIntervals));
    }

    private Chart curveChart(String heading) {
        return new Chart(
                heading,
                Axis.linear("Threshold γ on the " + CriterionText.ratioOf(study.scenario()) + " (dB)"),
                Axis.linear("Probability"));
    }
}
