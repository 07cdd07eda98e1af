package org.campo.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.campo.coverage.Settings;
import org.campo.engine.internal.GridSize;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.report.internal.study.ValidationReport;
import org.campo.scenario.internal.keys.ServiceKeys;
import org.campo.site.Scenario;
import org.campo.studies.internal.measured.Validation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code campo validate}. */
@Command(
        name = "validate",
        description =
                "Scores a scenario's map against a drive test, or with no scenario the model against a scanner's log.",
        footer = {"%nExample:", "  campo validate drive.csv --scenario config/examples/town.yaml --out check"})
final class ValidateCommand extends Subcommand implements Runnable {
    private static final double THRESHOLD_DB = -12;

    @Mixin
    private MeasurementOptions measured = new MeasurementOptions();

    @Option(
            names = "--threshold",
            paramLabel = "DB",
            description = "The ratio that a link must exceed (default: the scenario's, or -12).")
    private @Nullable String threshold;

    @Option(
            names = "--square-m",
            paramLabel = "M",
            description = "With no scenario: the side of a square (default: 50).")
    private String square = "50";

    @Override
    public void run() {
        Notes notes = new Notes();
        Validation validation;
        try {
            validation = measured.scenario(this, "--square-m")
                    .map(file -> against(file, notes))
                    .orElseGet(() -> alone(notes));
        } finally {
            warn(notes.warnings());
        }
        ValidationReport report = new ValidationReport(validation);
        measured.report(this, notes, report.toText(), report.toJson(notes.warnings()), report::write);
    }

    private Validation against(Path file, Notes notes) {
        Map<String, String> overrides = measured.overrides();
        Optional.ofNullable(threshold).ifPresent(value -> overrides.put("coverage.threshold_db", value));
        Scenario scenario = Scenario.read(file, overrides);
        GridSize.check(scenario);
        warn(scenario.warnings());
        return Validation.ofMap(measured.file(), measured.log(flags()), scenario, notes);
    }

    private Validation alone(Notes notes) {
        if (threshold == null) {
            notes.assumed("threshold_db", THRESHOLD_DB);
        }
        double thresholdDb = threshold == null
                ? THRESHOLD_DB
                : flags().number("--threshold", threshold, ServiceKeys.THRESHOLD_DB.range());
        double squareM = flags().number("--square-m", square, Range.from(1, 100_000));
        return Validation.ofScanner(
                measured.file(), measured.log(flags()), Settings.forThresholdDb(thresholdDb), squareM, notes);
    }
}
