package org.campo.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.engine.Run;
import org.campo.engine.internal.Forecast;
import org.campo.engine.internal.GridSize;
import org.campo.input.internal.Flags;
import org.campo.site.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags for how maps are run, and the running of one with its progress shown. */
final class EngineOptions {
    static final int SOME_PIXELS_FAILED = 3;

    private static final long POLL_MILLIS = 100;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write (default: one under campo-out).")
    private @Nullable Path out;

    @Option(names = "--overwrite", description = "Replace the run that the folder holds.")
    private boolean overwrite;

    @Mixin
    private WorkerOptions workers = new WorkerOptions();

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    boolean isQuiet() {
        return quiet;
    }

    Path folderFor(Scenario scenario) {
        return out == null ? RunFolder.defaultFor(scenario) : out;
    }

    Campo.Builder builder() {
        return workers.builder(new Flags(spec.name()));
    }

    /** Runs a scenario in its folder, or resumes it there. */
    CoverageMap runStored(Campo campo, Scenario scenario) {
        GridSize.check(scenario);
        RunFolder.prepare(folderFor(scenario), scenario, overwrite);
        PrintWriter err = spec.commandLine().getErr();
        Thread notice =
                new Thread(() -> err.printf("%nStopped. What is stored is kept, and the same command resumes it.%n")
                        .flush());
        Runtime.getRuntime().addShutdownHook(notice);
        try {
            return run(campo, scenario, () -> campo.start(scenario, folderFor(scenario)));
        } finally {
            dropHook(notice);
        }
    }

    private static void dropHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            // The hook has run, and rightly.
        }
    }

    CoverageMap run(Campo campo, Scenario scenario) {
        return run(campo, scenario, () -> campo.start(scenario));
    }

    private CoverageMap run(Campo campo, Scenario scenario, Supplier<Run> start) {
        PrintWriter err = spec.commandLine().getErr();
        Optional<String> forecast = Forecast.of(scenario, campo.workers());
        Run run = start.get();
        if (run.progress().stored() < run.progress().total()) {
            Errors.warn(err, forecast.stream().toList());
        }
        if (!quiet) {
            follow(run, err);
        }
        CoverageMap map = run.await();
        Errors.warn(err, map.summary().warnings());
        return map;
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
