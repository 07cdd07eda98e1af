package org.campo.engine.internal.cluster;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.campo.engine.internal.work.ColumnCodec;
import org.campo.engine.internal.work.Shard;
import org.campo.engine.internal.work.ShardResult;
import org.campo.engine.internal.work.Work;

/**
 * Stands for a remote slot, so that the supervisor treats it like a pixel actor of its own. Any message may be lost, so
 * it stops when the slot falls silent, or stays idle while it owes a shard.
 */
final class SlotProxy extends AbstractBehavior<Work.Command> {
    private record Deadline() implements Work.Command {}

    private final TimerScheduler<Work.Command> timers;
    private final ActorRef<Wire.ToSlot> slot;
    private final ActorRef<Work.Report> supervisor;
    private final Duration timeout;
    private final Set<Shard> pending = new HashSet<>();
    private final ByteArrayOutputStream parts = new ByteArrayOutputStream();
    private long partsOfPixel = -1;

    private SlotProxy(
            ActorContext<Work.Command> context,
            TimerScheduler<Work.Command> timers,
            ActorRef<Wire.ToSlot> slot,
            ActorRef<Work.Report> supervisor,
            Duration timeout) {
        super(context);
        this.timers = timers;
        this.slot = slot;
        this.supervisor = supervisor;
        this.timeout = timeout;
        timers.startSingleTimer(new Deadline(), timeout);
    }

    static Behavior<Work.Command> create(
            ActorRef<Wire.ToSlot> slot, ActorRef<Work.Report> supervisor, Duration timeout) {
        return Behaviors.setup(
                context -> Behaviors.withTimers(timers -> new SlotProxy(context, timers, slot, supervisor, timeout)));
    }

    @Override
    public Receive<Work.Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Work.Compute.class, compute -> onCompute(compute.shard()))
                .onMessage(Wire.Heartbeat.class, this::onHeartbeat)
                .onMessage(Wire.Result.class, this::onResult)
                .onMessage(Wire.Crash.class, this::onCrash)
                .onMessage(Wire.Stopped.class, stopped -> Behaviors.stopped())
                .onMessage(Deadline.class, deadline -> Behaviors.stopped())
                .build();
    }

    private Behavior<Work.Command> onCompute(Shard shard) {
        pending.add(shard);
        slot.tell(new Wire.Task(shard.first(), shard.pixels()));
        return this;
    }

    private Behavior<Work.Command> onHeartbeat(Wire.Heartbeat heartbeat) {
        if (heartbeat.busy() || pending.isEmpty()) {
            timers.startSingleTimer(new Deadline(), timeout);
        }
        return this;
    }

    private Behavior<Work.Command> onResult(Wire.Result part) {
        timers.startSingleTimer(new Deadline(), timeout);
        if (part.offset() == 0) {
            parts.reset();
            partsOfPixel = part.cost().firstPixel();
        }
        if (part.offset() == parts.size() && part.cost().firstPixel() == partsOfPixel) {
            parts.writeBytes(part.bytes());
            if (parts.size() == part.length()) {
                ShardResult result = new ShardResult(part.cost(), ColumnCodec.decode(parts.toByteArray()));
                pending.remove(result.shard());
                supervisor.tell(new Work.Done(getContext().getSelf(), result));
            }
        }
        return this;
    }

    private Behavior<Work.Command> onCrash(Wire.Crash crash) {
        supervisor.tell(new Work.Crash(getContext().getSelf(), crash.pixel(), crash.reason()));
        return Behaviors.stopped();
    }
}
