package org.campo.engine;

import java.time.Duration;
import org.apache.pekko.actor.DeadLetterSuppression;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.campo.engine.internal.work.ShardResult;
import org.campo.engine.internal.work.Work;

/** The only writer: it commits each shard with its costs, feeds Micrometer, and adds up the coverage map. */
final class MetricsActor extends AbstractBehavior<MetricsActor.Command> {
    sealed interface Command extends DeadLetterSuppression {}

    record Commit(ShardResult result, ActorRef<Work.Command> worker) implements Command {}

    record Finish() implements Command {}

    private final Job job;
    private final ActorRef<SiteSupervisor.Command> supervisor;

    private MetricsActor(ActorContext<Command> context, Job job, ActorRef<SiteSupervisor.Command> supervisor) {
        super(context);
        this.job = job;
        this.supervisor = supervisor;
    }

    static Behavior<Command> create(Job job, ActorRef<SiteSupervisor.Command> supervisor) {
        return Behaviors.setup(context -> new MetricsActor(context, job, supervisor));
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Commit.class, this::onCommit)
                .onMessage(Finish.class, finish -> onFinish())
                .build();
    }

    private Behavior<Command> onCommit(Commit commit) {
        try {
            job.store().commit(commit.result());
            job.summaries().forEach(summary -> summary.add(commit.result()));
            job.meters().record(commit.result());
        } catch (RuntimeException | VirtualMachineError e) {
            supervisor.tell(new SiteSupervisor.Stop(e));
            return Behaviors.ignore();
        }
        supervisor.tell(new SiteSupervisor.Stored(commit.result().cost(), commit.worker()));
        return this;
    }

    private Behavior<Command> onFinish() {
        job.summaries().forEach(summary -> summary.finish(Duration.ofNanos(System.nanoTime() - job.startedNanos())));
        supervisor.tell(new SiteSupervisor.Finished(new CoverageMap(job.scenario(), job.store(), job.summaries(), 0)));
        return this;
    }
}
