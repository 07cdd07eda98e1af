package org.campo.report.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.campo.coverage.Shadowing;
import org.campo.input.internal.Numbers;
import org.campo.report.internal.Json;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.picture.Axis;
import org.campo.report.internal.picture.Chart;
import org.campo.report.internal.picture.Sheet;
import org.campo.studies.internal.measured.Validation;

/** How forecasts fared against a drive test: their Brier scores, and a reliability diagram. */
public final class ValidationReport {
    private static final int BINS = 10;

    private final Validation validation;
    private final ResultTable reliability = new ResultTable("from", "to", "scans", "forecast", "served");
    private final Map<String, Double> figures = new LinkedHashMap<>();

    public ValidationReport(Validation validation) {
        this.validation = validation;
        validation.trials().stream()
                .collect(Collectors.groupingBy(
                        trial -> Math.min((int) (BINS * trial.probability()), BINS - 1),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((bin, trials) -> reliability.add(
                        (double) bin / BINS,
                        (bin + 1.0) / BINS,
                        trials.size(),
                        mean(trials, Validation.Trial::probability),
                        servedShare(trials)));
        figures.put("served_fraction", servedShare(validation.trials()));
        figures.put("brier", validation.brier(Validation.Trial::probability));
        figures.put("brier_mean", validation.brier(Validation.Trial::byMeans));
        figures.put("brier_constant", validation.brier(Validation.Trial::constant));
        if (!validation.learnt().isEmpty()) {
            figures.put("sigma_db", mean(validation.learnt(), Shadowing::sigmaDb));
            figures.put("correlation", mean(validation.learnt(), Shadowing::correlation));
        }
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElseThrow();
    }

    private static double servedShare(List<Validation.Trial> trials) {
        return (double) trials.stream().filter(Validation.Trial::served).count() / trials.size();
    }

    public String toText() {
        return Numbers.count(validation.trials().size(), "scan") + "; a lower Brier score is better\n"
                + ResultTable.ofFigures(figures).toText() + "\n" + reliability.toText();
    }

    public String toJson(List<String> warnings) {
        ObjectNode root = Json.object().put("scans", validation.trials().size());
        figures.forEach(root::put);
        root.set("reliability", reliability.toJson());
        return Json.text(root.set("warnings", Json.of(warnings)));
    }

    public void write(Outputs outputs) {
        outputs.table("reliability", reliability);
        double[] ends = {0, 1};
        Chart diagram = new Chart(
                        "Reliability",
                        Axis.linear("Forecast probability"),
                        Axis.linear("Share of scans that were served"))
                .line("Measured", reliability.column("forecast"), reliability.column("served"))
                .guide("Perfect", ends, ends);
        Chart counts = new Chart("Scans in each tenth", Axis.linear("Forecast probability"), Axis.log("Scans"))
                .stems("", reliability.column("forecast"), reliability.column("scans"));
        String caption = String.format(
                Locale.ROOT,
                "Brier score %.3f, against %.3f for the means alone and %.3f for a constant.",
                figures.get("brier"),
                figures.get("brier_mean"),
                figures.get("brier_constant"));
        outputs.picture("reliability", Sheet.of("Validation", caption, List.of(diagram.draw(), counts.draw())));
    }
}
