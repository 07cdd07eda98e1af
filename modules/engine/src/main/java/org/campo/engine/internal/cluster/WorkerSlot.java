package org.campo.engine.internal.cluster;

import java.time.Duration;
import java.util.Arrays;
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
    private final ActorRef<Work.Command> pixels;
    private int tasks;

    private WorkerSlot(
            ActorContext<Wire.ToSlot> context, Scenario scenario, ThreadFactory threads, ActorRef<Wire.ToRun> run) {
        super(context);
        this.run = run;
        pixels = context.spawn(
                PixelActor.create(scenario, threads, context.messageAdapter(Work.Report.class, Reported::new)),
                "pixels");
        context.watch(pixels);
    }

    /** So many slots, each replaced when it stops, until this actor gets any message. */
    static Behavior<Boolean> pool(int slots, Scenario scenario, ThreadFactory threads, ActorRef<Wire.ToRun> run) {
        Behavior<Wire.ToSlot> slot = Behaviors.setup(context -> Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), Duration.ZERO, HEARTBEAT_INTERVAL);
            return new WorkerSlot(context, scenario, threads, run);
        }));
        return Behaviors.setup(context -> {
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

    private Behavior<Wire.ToSlot> onReport(Work.Report report) {
        if (report instanceof Work.Done done) {
            tasks--;
            byte[] bytes = ColumnCodec.encode(done.result().columns());
            for (int offset = 0; offset < bytes.length; offset += Wire.PART_BYTES) {
                byte[] part = Arrays.copyOfRange(bytes, offset, Math.min(offset + Wire.PART_BYTES, bytes.length));
                run.tell(new Wire.Result(getContext().getSelf(), done.result().cost(), offset, bytes.length, part));
            }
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
