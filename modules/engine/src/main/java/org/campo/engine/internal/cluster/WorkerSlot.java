package org.campo.engine.internal.cluster;

import java.time.Duration;
import java.util.concurrent.ThreadFactory;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.Terminated;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.campo.engine.internal.work.ColumnCodec;
import org.campo.engine.internal.work.PixelActor;
import org.campo.engine.internal.work.Shard;
import org.campo.engine.internal.work.Work;
import org.campo.site.Scenario;

/** One of a worker's pixel actors, as a remote run sees it. It stops when that actor does. */
final class WorkerSlot extends AbstractBehavior<Wire.ToSlot> {
    private static final Duration HEARTBEAT_INTERVAL = Duration.ofMillis(400);

    private record Tick() implements Wire.ToSlot {}

    private record Reported(Work.Report report) implements Wire.ToSlot {}

    private final ActorRef<Wire.ToRun> run;
    private final ActorRef<Wire.ToSender> sender;
    private final ActorRef<Work.Command> pixels;

    /** The shards that it is computing, or whose results have not all left. */
    private int tasks;

    private WorkerSlot(
            ActorContext<Wire.ToSlot> context,
            Scenario scenario,
            ThreadFactory threads,
            ActorRef<Wire.ToRun> run,
            ActorRef<Wire.ToSender> sender) {
        super(context);
        this.sender = sender;
        this.run = run;
        pixels = context.spawn(
                PixelActor.create(scenario, threads, context.messageAdapter(Work.Report.class, Reported::new)),
                "pixels");
        context.watch(pixels);
    }

    /** So many slots, each replaced when it stops, until this actor gets any message. */
    static Behavior<Boolean> pool(
            int slots, Scenario scenario, ThreadFactory threads, ActorRef<Wire.ToRun> run, Duration timeout) {
        return Behaviors.setup(context -> {
            ActorRef<Wire.ToSender> sender = context.spawn(ResultSender.create(run, timeout), "sender");
            Behavior<Wire.ToSlot> slot = Behaviors.setup(own -> Behaviors.withTimers(timers -> {
                timers.startTimerWithFixedDelay(new Tick(), Duration.ZERO, HEARTBEAT_INTERVAL);
                return new WorkerSlot(own, scenario, threads, run, sender);
            }));
            IntStream.range(0, slots).forEach(any -> context.watch(context.spawnAnonymous(slot)));
            return Behaviors.receive(Boolean.class)
                    .onAnyMessage(stop -> Behaviors.stopped())
                    .onSignal(Terminated.class, ended -> {
                        context.watch(context.spawnAnonymous(slot));
                        return Behaviors.same();
                    })
                    .build();
        });
    }

    @Override
    public Receive<Wire.ToSlot> createReceive() {
        return newReceiveBuilder()
                .onMessage(Wire.Task.class, this::onTask)
                .onMessage(ResultSender.Sent.class, sent -> onSent())
                .onMessage(Reported.class, reported -> onReport(reported.report()))
                .onMessage(
                        Tick.class, tick -> tell(new Wire.Heartbeat(getContext().getSelf(), tasks > 0)))
                .onSignal(Terminated.class, ended -> Behaviors.stopped())
                .onSignal(
                        PostStop.class,
                        stopped -> tell(new Wire.Stopped(getContext().getSelf())))
                .build();
    }

    private Behavior<Wire.ToSlot> onTask(Wire.Task task) {
        tasks++;
        pixels.tell(new Work.Compute(new Shard(task.first(), task.pixels())));
        return this;
    }

    private Behavior<Wire.ToSlot> onSent() {
        tasks--;
        return this;
    }

    private Behavior<Wire.ToSlot> onReport(Work.Report report) {
        if (report instanceof Work.Done done) {
            byte[] bytes = ColumnCodec.encode(done.result().columns());
            sender.tell(
                    new ResultSender.Send(getContext().getSelf(), done.result().cost(), bytes));
        } else if (report instanceof Work.Crash crash) {
            run.tell(new Wire.Crash(getContext().getSelf(), crash.pixel(), crash.reason()));
        }
        return this;
    }

    private Behavior<Wire.ToSlot> tell(Wire.FromSlot message) {
        run.tell(message);
        return this;
    }
}
