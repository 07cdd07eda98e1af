package org.campo.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.report.Format;
import org.campo.report.Reports;
import org.campo.site.Layout;
import org.campo.site.Scenario;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code campo run}. */
@Command(
        name = "run",
        description = "Computes a coverage map. The same command again resumes it.",
        footer = {"%nExample:", "  campo run config/examples/town.yaml --threshold -14 --out town"})
final class RunCommand extends Subcommand implements Callable<Integer> {
    @Mixin
    private InputOptions input = new InputOptions();

    @Option(
            names = "--formats",
            paramLabel = "F",
            split = ",",
            description = "Any of csv, tif, png, kmz, geojson and html (default: all that suit).")
    private Set<Format> formats = EnumSet.allOf(Format.class);

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() {
        Campo.Builder builder = engine.builder();
        Scenario scenario = input.read(this);
        if (isGiven("--formats")) {
            Layout layout = scenario.site().layout();
            for (Format format : formats) {
                format.obstacleIn(layout)
                        .ifPresent(why -> warn(List.of(format.fileName() + " is not written, as " + why)));
            }
        }
        try (Campo campo = builder.build();
                CoverageMap map = engine.runStored(campo, scenario)) {
            Path folder = engine.folderFor(scenario);
            List<Path> files = Reports.write(map, folder, formats);
            if (!engine.isQuiet()) {
                ClosingSummary.print(out(), map, folder, files);
            }
            return map.summary().failed() > 0 ? EngineOptions.SOME_PIXELS_FAILED : CommandLine.ExitCode.OK;
        }
    }
}
