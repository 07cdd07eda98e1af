package org.campo.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.engine.Run;
import org.campo.report.Format;
import org.campo.report.Reports;
import org.campo.site.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code campo run}. */
@Command(
        name = "run",
        description = "Computes a coverage map. The same command again resumes it.",
        sortOptions = false,
        footer = {"%nExample:", "  campo run config/examples/town.yaml --threshold -14 --out town"})
final class RunCommand implements Callable<Integer> {
    private static final int SOME_PIXELS_FAILED = 3;
    private static final long POLL_MILLIS = 100;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write (default: one under campo-out).")
    private @Nullable Path out;

    @Option(names = "--overwrite", description = "Replace the run that the folder holds.")
    private boolean overwrite;

    @Option(names = "--formats", paramLabel = "F", split = ",", description = "Any of csv and png (default: both).")
    private Set<Format> formats = EnumSet.allOf(Format.class);

    @Option(names = "--workers", paramLabel = "N", description = "Pixel actors (default: one for each processor).")
    private @Nullable Integer workers;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Override
    public Integer call() {
        Campo.Builder engine = engine();
        PrintWriter err = spec.commandLine().getErr();
        Scenario scenario = Scenario.read(input.file(), input.overrides());
        Path folder = out == null ? RunFolder.defaultFor(scenario) : out;
        RunFolder.prepare(folder, scenario, overwrite);
        try (Campo campo = engine.build()) {
            Run run = campo.start(scenario, folder);
            Errors.warn(err, scenario.warnings());
            if (!quiet) {
                follow(run, err);
            }
            try (CoverageMap map = run.await()) {
                List<Path> files = Reports.write(map, folder, formats);
                Errors.warn(err, map.summary().warnings());
                if (!quiet) {
                    ClosingSummary.print(spec.commandLine().getOut(), map, folder, files);
                }
                return map.summary().failed() > 0 ? SOME_PIXELS_FAILED : ExitCode.OK;
            }
        }
    }

    private Campo.Builder engine() {
        try {
            return workers == null ? Campo.builder() : Campo.builder().workers(workers);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(
                    spec.commandLine(), "--workers is " + workers + "; expected 1 to " + Campo.MOST_WORKERS, e);
        }
    }

    private static void follow(Run run, PrintWriter err) {
        CountDownLatch ended = new CountDownLatch(1);
        run.result().whenComplete((map, failure) -> ended.countDown());
        try (ProgressLine line =
                new ProgressLine(err, run.progress().stored(), run.progress().total())) {
            boolean over;
            do {
                over = ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
                line.moveTo(run.progress().stored());
            } while (!over);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
