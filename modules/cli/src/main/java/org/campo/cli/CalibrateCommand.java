package org.campo.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.ValueType;
import org.campo.report.internal.study.CalibrationReport;
import org.campo.scenario.internal.ScenarioFile;
import org.campo.site.FileResolver;
import org.campo.studies.internal.measured.Calibration;
import org.campo.studies.internal.measured.FitProblem;
import org.campo.studies.internal.measured.LevelTable;
import org.campo.studies.internal.measured.LossTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code campo calibrate}. */
@Command(
        name = "calibrate",
        description = "Fits a propagation model and sigma to distances with losses, or with --scenario to positions"
                + " with levels.",
        footer = {"%nExample:", "  campo calibrate losses.csv --model log-distance --out fit"})
final class CalibrateCommand extends Subcommand implements Runnable {
    @Mixin
    private MeasurementOptions measured = new MeasurementOptions();

    @Option(
            names = "--model",
            paramLabel = "M",
            description = "log-distance (the default), any other outdoor model, alpha-beta or multi-wall.")
    private String model = "log-distance";

    @Option(
            names = "--frequency-mhz",
            paramLabel = "F",
            description = "Needed for the other outdoor models, and for the error before the fit.")
    private @Nullable String frequency;

    @Option(names = "--height-m", paramLabel = "H", description = "The mast's, for those models (default: 30).")
    private String mast = "30";

    @Option(names = "--receiver-height-m", paramLabel = "H", description = "Likewise (default: 1.5).")
    private String receiver = "1.5";

    @Option(
            names = "--walls",
            paramLabel = "COLUMN",
            split = ",",
            description = "For multi-wall: the columns that count walls (default: those named so).")
    private List<String> walls = new ArrayList<>();

    @Override
    public void run() {
        Notes notes = new Notes();
        Calibration calibration;
        try {
            Optional<Path> scenario = measured.scenario(
                    this, "--model", "--frequency-mhz", "--height-m", "--receiver-height-m", "--walls");
            calibration = new Calibration(scenario.isPresent() ? against(scenario.get(), notes) : alone(notes), notes);
        } finally {
            warn(notes.warnings());
        }
        CalibrationReport report = new CalibrationReport(calibration);
        measured.report(this, notes, report.toText(), report.toJson(notes.warnings()), report::write);
    }

    private FitProblem against(Path file, Notes notes) {
        ScenarioFile scenario = new ScenarioFile(file, measured.overrides(), FileResolver.RELATIVE);
        FitProblem problem = LevelTable.read(measured.file(), measured.log(flags()), scenario, notes);
        warn(scenario.provenance().warnings());
        return problem;
    }

    private FitProblem alone(Notes notes) {
        for (String flag : List.of("--carrier", "--level-scale")) {
            if (isGiven(flag)) {
                throw flags().error(flag + " does not apply without --scenario");
            }
        }
        LossTable table = new LossTable(
                flags().value("--model", model, new ValueType.Choice<>(LossTable.models())),
                flags().optional("--frequency-mhz", frequency, Range.from(10, 300_000)),
                flags().number("--height-m", mast, Range.from(0.1, 10_000)),
                flags().number("--receiver-height-m", receiver, Range.above(0, 10_000)),
                walls);
        if (table.correctsModel()) {
            if (frequency == null) {
                throw flags().error("--model " + model + " needs --frequency-mhz");
            }
            notes.assumed("heights_m", List.of(table.mastM(), table.receiverM()));
        }
        return table.read(measured.file(), measured.log(flags()).columns(), notes);
    }
}
