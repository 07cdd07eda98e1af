package org.campo.report.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.campo.coverage.internal.math.Normal;
import org.campo.report.internal.Json;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.WholeFile;
import org.campo.report.internal.picture.Axis;
import org.campo.report.internal.picture.Chart;
import org.campo.report.internal.picture.Sheet;
import org.campo.studies.internal.measured.Calibration;
import org.campo.studies.internal.measured.FitProblem;
import org.campo.studies.internal.measured.MeasuredLoss;

/** What a calibration found, as text, JSON, settings and plots. */
public final class CalibrationReport {
    private static final int MOST_PLOTTED = 5000;

    private final Calibration calibration;
    private final FitProblem problem;
    private final Map<String, double[]> errorsDb = new LinkedHashMap<>();

    public CalibrationReport(Calibration calibration) {
        this.calibration = calibration;
        problem = calibration.problem();
        errorsDb.put("before", calibration.beforeDb());
        errorsDb.put("after", calibration.afterDb());
        errorsDb.put("held_out", calibration.heldOutDb());
    }

    private static double bias(double[] errors) {
        return Math.rint(1e6 * Arrays.stream(errors).average().orElseThrow()) / 1e6;
    }

    private static double rms(double[] errors) {
        return Math.sqrt(
                Arrays.stream(errors).map(error -> error * error).average().orElseThrow());
    }

    private ResultTable parameters() {
        ResultTable table = new ResultTable("key", "value", "standard_error");
        IntStream.range(0, problem.parameters().size())
                .forEach(n -> table.add(
                        problem.parameters().get(n).key(), calibration.value(n), calibration.standardError(n)));
        return table;
    }

    public String toText() {
        ResultTable errors = new ResultTable("measured less model", "bias_db", "rmse_db");
        errorsDb.forEach((stage, values) -> errors.add(stage.replace('_', ' '), bias(values), rms(values)));
        return String.format(
                        Locale.ROOT,
                        "%,d of %,d rows used; sigma %.2f dB%n%n",
                        problem.samples().size(),
                        problem.rows(),
                        calibration.sigmaDb())
                + parameters().toText() + "\n" + errors.toText();
    }

    public String toJson(List<String> warnings) {
        ObjectNode root = Json.object()
                .put("rows", problem.rows())
                .put("rows_used", problem.samples().size());
        IntStream.range(0, problem.parameters().size()).forEach(n -> {
            String name = problem.parameters().get(n).key().replaceFirst("^\\w+\\.propagation\\.", "");
            if (!name.contains(".")) {
                root.put(name, calibration.value(n));
            }
        });
        root.put("sigma_db", calibration.sigmaDb());
        errorsDb.forEach((stage, values) -> {
            String prefix = stage.equals("after") ? "" : stage + "_";
            root.set(prefix + "bias_db", Json.of(bias(values)));
            root.set(prefix + "rmse_db", Json.of(rms(values)));
        });
        root.set("parameters", parameters().toJson());
        root.set("settings", Json.of(calibration.settings()));
        return Json.text(root.set("warnings", Json.of(warnings)));
    }

    public void write(Outputs outputs) {
        ObjectNode settings = Json.object();
        calibration.settings().forEach((key, value) -> Json.nest(settings, List.of(key.split("\\.", -1)), value));
        WholeFile.write(outputs.claim("calibration.yaml"), out -> {
            out.write("# Fitted by campo calibrate. Merge these keys into a scenario.\n"
                    .getBytes(StandardCharsets.UTF_8));
            out.write(YAMLMapper.builder()
                    .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
                    .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
                    .build()
                    .writeValueAsBytes(settings));
        });
        double[] distancesM =
                problem.samples().stream().mapToDouble(MeasuredLoss::distanceM).toArray();
        Map<String, double[]> columns = new LinkedHashMap<>(Map.of("distance_m", distancesM));
        errorsDb.forEach((stage, values) -> columns.put(stage + "_db", values));
        outputs.table("residuals", ResultTable.of(columns));
        double[] after = calibration.afterDb();
        double[] sorted = thinned(Arrays.stream(after).sorted().toArray());
        double[] shares = IntStream.range(0, after.length)
                .mapToDouble(i -> (i + 0.5) / after.length)
                .toArray();
        double sigmaDb = Math.max(calibration.sigmaDb(), 1e-9);
        double[] gaussian =
                Arrays.stream(sorted).map(error -> Normal.cdf(error / sigmaDb)).toArray();
        Chart byDistance = new Chart("Measured loss less the model's", Axis.log("Distance (m)"), Axis.linear("dB"))
                .dots("After the fit", thinned(distancesM), thinned(after))
                .dots("Before", thinned(distancesM), thinned(calibration.beforeDb()));
        Chart spread = new Chart(
                        "After the fit", Axis.linear("Residual (dB)"), Axis.linear("Share of samples under it"))
                .line("Measured", sorted, thinned(shares))
                .guide("Gaussian", sorted, gaussian);
        String caption = String.format(
                Locale.ROOT,
                "σ is %.2f dB, and the r.m.s. error on places that were held out %.2f dB.",
                calibration.sigmaDb(),
                rms(calibration.heldOutDb()));
        outputs.picture("residuals", Sheet.of("Calibration", caption, List.of(byDistance.draw(), spread.draw())));
    }

    private static double[] thinned(double[] values) {
        return IntStream.iterate(0, i -> i < values.length, i -> i + 1 + values.length / MOST_PLOTTED)
                .mapToDouble(i -> values[i])
                .toArray();
    }
}
