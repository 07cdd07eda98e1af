package org.campo.server.internal.jobs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.engine.Progress;
import org.campo.engine.Run;
import org.campo.engine.Summary;
import org.campo.report.Reports;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.study.Study;
import org.campo.report.internal.study.StudyHost;
import org.campo.server.internal.view.ViewPainter;
import org.campo.site.Scenario;

/** Carries out one job on the calling thread. An interrupt stops it, and leaves what is stored to be resumed. */
final class JobRunner implements StudyHost {
    private static final Duration POLL = Duration.ofMillis(300);

    private final Job job;
    private final DataFolder data;
    private final Campo campo;
    private final Limits limits;
    private final Consumer<UnaryOperator<Job>> statusChanges;

    /** {@code statusChanges} takes each change to the job's status. */
    JobRunner(Job job, DataFolder data, Campo campo, Limits limits, Consumer<UnaryOperator<Job>> statusChanges) {
        this.job = job;
        this.data = data;
        this.campo = campo;
        this.limits = limits;
        this.statusChanges = statusChanges;
    }

    void carryOut() {
        Scenario scenario = readWith(Map.of());
        Path outputs = data.outputs(job.id());
        Optional<Study> study = job.submission().toStudy();
        if (study.isPresent()) {
            study.get().carryOut(scenario, this, new Outputs(outputs, scenario.files()));
            return;
        }
        try (CoverageMap map = runStored(scenario)) {
            Reports.write(map, outputs, Set.copyOf(job.submission().formats()));
        }
    }

    @Override
    public Scenario readWith(Map<String, String> more) {
        return job.submission().read(data.inputs(job.id()), more);
    }

    @Override
    public CoverageMap run(Scenario scenario) {
        limits.check(scenario);
        return follow(campo.start(scenario), run -> {});
    }

    @Override
    public CoverageMap runStored(Scenario scenario) {
        try (ViewPainter painter = new ViewPainter(scenario, data.of(job.id()))) {
            return follow(campo.start(scenario, data.outputs(job.id())), painter::paint);
        }
    }

    private CoverageMap follow(Run run, Consumer<Run> onPoll) {
        CompletableFuture<CoverageMap> result = run.result().toCompletableFuture();
        try {
            boolean last;
            do {
                last = endsWithin(result);
                Progress progress = run.progress();
                onPoll.accept(run);
                statusChanges.accept(status -> status.at(progress));
            } while (!last);
            Summary summary = result.join().summary();
            if (summary.failed() == summary.pixels()) {
                throw new Refusal(422, String.join("; ", summary.warnings()));
            }
            warn(summary.warnings());
            return result.join();
        } catch (RuntimeException | Error e) {
            run.cancel();
            try {
                result.join().close();
            } catch (CancellationException | CompletionException ending) {
                // If the run itself failed, its cause comes first.
                if (ending.getCause() != null && !(ending.getCause() instanceof CancellationException)) {
                    throw ending;
                }
            }
            throw e;
        }
    }

    private static boolean endsWithin(Future<?> result) {
        try {
            result.get(POLL.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (ExecutionException e) {
            throw new CompletionException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public void warn(List<String> warnings) {
        statusChanges.accept(status -> status.warned(warnings.stream()
                .map(warning -> data.withoutPaths(job.id(), warning))
                .toList()));
    }

    @Override
    public void announce(String step) {
        // The state says that it is running, and such a step has no share to show.
    }
}
