package org.campo.engine;

import java.util.ArrayList;
import java.util.List;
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
import org.campo.coverage.internal.method.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a site into shards and hands them to pixel actors. A worker gets its next shard only when one of its own has
 * been stored, so a slow store slows the workers instead of filling memory.
 */
final class SiteSupervisor extends AbstractBehavior<SiteSupervisor.Command> {
    /** One to compute while the other is being stored. */
    private static final int SHARDS_PER_WORKER = 2;

    private static final Props OWN_THREAD = DispatcherSelector.fromConfig("campo.dispatcher");

    sealed interface Command extends DeadLetterSuppression {}

    record Stored(ShardCost shard, ActorRef<PixelActor.Compute> worker) implements Command {}

    record Finished(CoverageMap map) implements Command {}

    record Stop(Throwable cause) implements Command {}

    private final Job job;
    private final Run run;
    private final Cancellation cancellation = new Cancellation();
    private final ActorRef<MetricsActor.Command> metrics;
    private @Nullable CoverageMap map;
    private Throwable cause = new IllegalStateException("the actor system stopped before the run ended");

    private SiteSupervisor(ActorContext<Command> context, Job job, Run run, int workers) {
        super(context);
        this.job = job;
        this.run = run;
        metrics = context.spawn(MetricsActor.create(job, context.getSelf()), "metrics", OWN_THREAD);
        context.watch(metrics);
        List<ActorRef<PixelActor.Compute>> pool = new ArrayList<>();
        for (int n = 1; n <= workers; n++) {
            pool.add(
                    context.spawn(PixelActor.create(job.scenario(), cancellation, metrics), "pixels-" + n, OWN_THREAD));
        }
        pool.forEach(context::watch);
        for (int round = 0; round < SHARDS_PER_WORKER; round++) {
            pool.forEach(this::handOut);
        }
        finishIfComplete();
    }

    static Behavior<Command> create(Job job, Run run, int workers) {
        return Behaviors.setup(context -> {
            ActorRef<Command> self = context.getSelf();
            run.onCancel(cancelled -> self.tell(new Stop(cancelled)));
            return new SiteSupervisor(context, job, run, workers);
        });
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Stored.class, this::onStored)
                .onMessage(Finished.class, this::onFinished)
                .onMessage(Stop.class, stop -> onStop(stop.cause()))
                .onSignal(ChildFailed.class, failed -> onStop(failed.getCause()))
                .onSignal(PostStop.class, signal -> onStopped())
                .build();
    }

    private Behavior<Command> onStored(Stored stored) {
        job.ledger().stored(stored.shard());
        run.report(job.ledger().progress());
        handOut(stored.worker());
        finishIfComplete();
        return this;
    }

    private void handOut(ActorRef<PixelActor.Compute> worker) {
        job.ledger().next().ifPresent(shard -> worker.tell(new PixelActor.Compute(shard)));
    }

    private void finishIfComplete() {
        if (job.ledger().isComplete()) {
            metrics.tell(new MetricsActor.Finish());
        }
    }

    private Behavior<Command> onFinished(Finished finished) {
        map = finished.map();
        return Behaviors.stopped();
    }

    private Behavior<Command> onStop(Throwable reason) {
        cause = reason;
        cancellation.request();
        return Behaviors.stopped();
    }

    /** The children have stopped by now, so whoever waits for the run finds nothing of it still at work. */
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
