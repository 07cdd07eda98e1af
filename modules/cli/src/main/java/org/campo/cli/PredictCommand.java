package org.campo.cli;

import java.nio.file.Path;
import org.campo.input.internal.Numbers;
import org.campo.report.internal.PredictionsCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code campo predict}. */
@Command(
        name = "predict",
        description = "Writes a network's mean powers as a table of predictions.",
        footer = {"%nExample:", "  campo predict config/examples/town.yaml --max-cells 8 --out town.csv"})
final class PredictCommand extends Subcommand implements Runnable {
    @Mixin
    private InputOptions input = new InputOptions();

    @Option(names = "--out", paramLabel = "FILE.csv", required = true, description = "The table to write.")
    private Path out = Path.of("");

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Override
    public void run() {
        PredictionsCsv prediction = new PredictionsCsv(input.open());
        warn(prediction.warnings());
        if (quiet) {
            prediction.write(out, pixels -> {});
            return;
        }
        try (ProgressLine line = new ProgressLine(err(), 0, prediction.pixels())) {
            prediction.write(out, line::moveTo);
        }
        out().println("Wrote " + Numbers.count(prediction.rows(), "row") + " for "
                + Numbers.count(prediction.pixels(), "pixel") + " to " + out);
        out().flush();
    }
}
