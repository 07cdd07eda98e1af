package org.campo.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.study.PixelReport;
import org.campo.scenario.internal.keys.ServiceKeys;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.campo.studies.internal.PixelLocator;
import org.campo.studies.internal.PixelStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code campo pixel}. */
@Command(
        name = "pixel",
        description = "Shows one pixel in depth: its cells, its verdict, its curve and its cost.",
        footer = {"%nExample:", "  campo pixel config/examples/town.yaml --at 4200,5800 --out pixel"})
final class PixelCommand extends Subcommand implements Runnable {
    @Mixin
    private InputOptions input = new InputOptions();

    @Option(names = "--at", paramLabel = "X,Y", description = "A point in the pixel (default: the site's middle).")
    private @Nullable String at;

    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Write plots and their tables here.")
    private @Nullable Path out;

    @Option(names = "--curve-points", paramLabel = "H", description = "Thresholds on the curve (default: 101).")
    private String points = "101";

    @Option(names = "--curve-range", paramLabel = "FROM,TO", description = "In dB (default: where the curve falls).")
    private @Nullable String range;

    @Option(
            names = "--level-intervals",
            paramLabel = "M",
            description = "Intervals of a level in plots (default: 200).")
    private String levelIntervals = "200";

    @Override
    public void run() {
        Optional<Position> point = flags().position("--at", at);
        int count = (int) flags().number("--curve-points", points, new Range(2, 10_001, false, true));
        int intervals = (int) flags().number("--level-intervals", levelIntervals, new Range(1, 1000, false, true));
        List<Double> thresholdsDb = range == null ? List.of() : thresholdsDb(range, count);
        Scenario scenario = input.read(this);
        Optional<Outputs> outputs = Optional.ofNullable(out).map(folder -> new Outputs(folder, scenario.files()));

        PixelStudy study = new PixelStudy(scenario, PixelLocator.find(scenario, point), count, thresholdsDb);
        PixelReport report = new PixelReport(study);
        warn(study.warnings());
        outputs.ifPresent(folder -> {
            report.write(folder, "", intervals);
            if (study.latticePixel().isEmpty()) {
                warn(List.of("no level fades here, so only the curves are drawn"));
            }
        });
        if (json) {
            print(report.toJson());
        } else {
            print(report.toText(), scenario.defaults(), outputs);
        }
    }

    private List<Double> thresholdsDb(String range, int count) {
        double[] ends = flags().pair("--curve-range", range, ServiceKeys.THRESHOLD_DB.range());
        if (ends[0] >= ends[1]) {
            throw flags().error("--curve-range", range, "a range that is not empty, with FROM under TO");
        }
        return Numbers.evenly(ends[0], ends[1], count);
    }
}
