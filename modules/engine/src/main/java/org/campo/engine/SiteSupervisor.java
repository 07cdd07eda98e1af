package org.campo.engine;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.pekko.actor.DeadLetterSuppression;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.work.Columns;
import org.campo.engine.internal.work.PixelActor;
import org.campo.engine.internal.work.Shard;
import org.campo.engine.internal.work.ShardResult;
import org.campo.engine.internal.work.Work;
import org.jspecify.annotations.Nullable;

/** Cuts a site into shards, hands them out on demand, and replaces the pixel actors that crash or hang. */
final class SiteSupervisor extends AbstractBehavior<SiteSupervisor.Command> {
    private static final Props OWN_THREAD = DispatcherSelector.fromConfig("campo.dispatcher");

    sealed interface Command extends DeadLetterSuppression {}

    record Stored(ShardCost shard, ActorRef<Work.Command> worker) implements Command {}

    record Finished(CoverageMap map) implements Command {}

    record Stop(Throwable cause) implements Command {}

    private record Reported(Work.Report report) implements Command {}

    private record Left(ActorRef<Work.Command> worker, boolean own) implements Command {}

    /** Where workers come from. {@code remote} makes an actor that brings in more, from other processes. */
    record WorkerSource(int local, ThreadFactory threads, Function<ActorRef<Work.Report>, Behavior<Void>> remote) {}

    private final Job job;
    private final Run run;
    private final WorkerSource workers;
    private final Assignments assignments;
    private final ActorRef<Work.Report> reports;
    private final ActorRef<MetricsActor.Command> metrics;
    private @Nullable CoverageMap map;
    private Throwable cause = new IllegalStateException("the actor system stopped before the run ended");

    private SiteSupervisor(ActorContext<Command> context, Job job, Run run, WorkerSource workers) {
        super(context);
        this.job = job;
        this.run = run;
        this.workers = workers;
        assignments = new Assignments(job.ledger());
        reports = context.messageAdapter(Work.Report.class, Reported::new);
        metrics = context.spawn(MetricsActor.create(job, context.getSelf()), "metrics", OWN_THREAD);
        context.watch(metrics);
        context.watch(context.spawn(workers.remote().apply(reports), "remote-workers"));
        IntStream.range(0, workers.local()).forEach(any -> startLocalWorker());
        goOn();
    }

    static Behavior<Command> create(Job job, Run run, WorkerSource workers) {
        return Behaviors.setup(context -> {
            ActorRef<Command> self = context.getSelf();
            run.onCancel(cancelled -> self.tell(new Stop(cancelled)));
            return new SiteSupervisor(context, job, run, workers);
        });
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Reported.class, reported -> onReport(reported.report()))
                .onMessage(Stored.class, this::onStored)
                .onMessage(Left.class, this::onLeft)
                .onMessage(Finished.class, this::onFinished)
                .onMessage(Stop.class, stop -> onStop(stop.cause()))
                .onSignal(ChildFailed.class, failed -> onStop(failed.getCause()))
                .onSignal(PostStop.class, signal -> onStopped())
                .build();
    }

    private void startLocalWorker() {
        register(getContext().spawnAnonymous(PixelActor.create(job.scenario(), workers.threads(), reports)), true);
    }

    private void register(ActorRef<Work.Command> worker, boolean own) {
        getContext().watchWith(worker, new Left(worker, own));
        assignments.add(worker);
    }

    private Behavior<Command> onReport(Work.Report report) {
        if (report instanceof Work.Done done
                && assignments.accept(done.worker(), done.result().shard())) {
            metrics.tell(new MetricsActor.Commit(done.result(), done.worker()));
        } else if (report instanceof Work.Joined joined) {
            register(joined.worker(), false);
        } else if (report instanceof Work.Crash crash) {
            boolean held = takeBack(crash.worker()).stream()
                    .anyMatch(shard -> shard.first() <= crash.pixel() && crash.pixel() < shard.end());
            if (held && job.ledger().countCrash(crash.pixel())) {
                metrics.tell(new MetricsActor.Commit(failed(crash), crash.worker()));
            }
        }
        assignments.handOut();
        return this;
    }

    private ShardResult failed(Work.Crash crash) {
        Columns columns = Columns.blank(job.scenario().thresholdsDb().size(), Layers.of(job.scenario()));
        IntStream.range(0, columns.rows()).forEach(row -> columns.fail(row, crash.reason()));
        return new ShardResult(new ShardCost(crash.pixel(), 1, "", Cost.NONE, Duration.ZERO), columns);
    }

    private List<Shard> takeBack(ActorRef<Work.Command> worker) {
        List<Shard> shards = assignments.remove(worker);
        job.meters().retried(shards.size());
        return shards;
    }

    private Behavior<Command> onLeft(Left left) {
        takeBack(left.worker());
        if (left.own()) {
            startLocalWorker();
        }
        assignments.handOut();
        return this;
    }

    private Behavior<Command> onStored(Stored stored) {
        job.ledger().stored(stored.shard());
        assignments.stored(stored.worker());
        run.report(job.ledger().progress());
        goOn();
        return this;
    }

    private void goOn() {
        if (job.ledger().isComplete()) {
            metrics.tell(new MetricsActor.Finish());
        } else {
            assignments.handOut();
        }
    }

    private Behavior<Command> onFinished(Finished finished) {
        map = finished.map();
        return Behaviors.stopped();
    }

    private Behavior<Command> onStop(Throwable reason) {
        cause = reason;
        return Behaviors.stopped();
    }

    /** The children have stopped by now, so nothing more is written to the store. */
    private Behavior<Command> onStopped() {
        if (map != null) {
            run.succeed(map);
            return this;
        }
        try {
            job.store().close();
        } finally {
            run.fail(cause);
        }
        return this;
    }
}
