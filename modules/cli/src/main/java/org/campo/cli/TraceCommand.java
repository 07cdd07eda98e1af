package org.campo.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.building.Building;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.study.TraceReport;
import org.campo.scenario.internal.ScenarioFile;
import org.campo.site.internal.Provenance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code campo trace}. */
@Command(
        name = "trace",
        description = "Writes a building's rays, and draws those at one receiver.",
        footer = {"%nExample:", "  campo trace config/examples/two-offices.yaml --out rays --rx 20"})
final class TraceCommand extends Subcommand implements Runnable {
    @Mixin
    private InputOptions input = new InputOptions();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write.")
    private Path out = Path.of("");

    @Option(names = "--rx", paramLabel = "N", description = "The receiver to draw, counted from 1 (default: 1).")
    private String receiver = "1";

    @Option(
            names = "--tx",
            paramLabel = "NAME",
            description = "The transmitter to draw (default: the strongest there).")
    private @Nullable String transmitter;

    @Option(names = "--strongest", paramLabel = "N", description = "Write only each link's strongest N paths.")
    private String strongest = Integer.toString(Integer.MAX_VALUE);

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Override
    public void run() {
        ScenarioFile source = input.open();
        Building building = source.building();
        Provenance provenance = source.provenance();
        long drawn =
                (long) flags().number("--rx", receiver, new Range(1, (double) building.receivers(), false, true)) - 1;
        List<String> names =
                building.transmitters().stream().map(AccessPoint::name).toList();
        if (transmitter != null && !names.contains(transmitter)) {
            throw flags().error("--tx is " + Words.quoted(transmitter) + "; " + Words.hint(transmitter, names));
        }
        TraceReport report =
                new TraceReport(source.name(), building, (int) flags().number("--strongest", strongest, Range.COUNT));
        Outputs outputs = new Outputs(out, provenance.files());
        warn(provenance.warnings());

        long paths;
        try (ProgressLine line =
                new ProgressLine(quiet ? new PrintWriter(Writer.nullWriter()) : err(), 0, building.receivers())) {
            paths = report.writeTables(outputs, line::moveTo);
        }
        report.writePictures(
                outputs, drawn, transmitter == null ? OptionalInt.empty() : OptionalInt.of(names.indexOf(transmitter)));
        if (!quiet) {
            String heading = Words.printable(source.name()) + ": " + Numbers.count(paths, "path") + " from "
                    + Numbers.count(names.size(), "transmitter") + " to "
                    + Numbers.count(building.receivers(), "receiver");
            print(heading + System.lineSeparator(), provenance.defaults(), Optional.of(outputs));
        }
    }
}
