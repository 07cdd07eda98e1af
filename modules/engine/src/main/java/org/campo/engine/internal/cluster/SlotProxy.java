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
import org.campo.engine.internal.work.OutcomeCodec;
import org.campo.engine.internal.work.Shard;
import org.campo.engine.internal.work.ShardResult;
import org.campo.engine.internal.work.Work;

/**
 * Stands for a remote seat, so that the supervisor treats it like a pixel actor of its own. Any message may be lost, so
 * it stops when the seat falls silent, or stays idle while it owes a shard.
 */
final class SlotProxy extends AbstractBehavior<Work.Order> {
    private record Deadline() implements Work.Order {}

    private final TimerScheduler<Work.Order> timers;
    private final ActorRef<Wire.ToSeat> seat;
    private final ActorRef<Work.Report> supervisor;
    private final Duration timeout;
    private final Set<Shard> owed = new HashSet<>();
    private final ByteArrayOutputStream parts = new ByteArrayOutputStream();
    private long partsOfPixel = -1;

    private SlotProxy(
            ActorContext<Work.Order> context,
            TimerScheduler<Work.Order> timers,
            ActorRef<Wire.ToSeat> seat,
            ActorRef<Work.Report> supervisor,
            Duration timeout) {
        super(context);
        this.timers = timers;
        this.seat = seat;
        this.supervisor = supervisor;
        this.timeout = timeout;
        timers.startSingleTimer(new Deadline(), timeout);
    }

    static Behavior<Work.Order> create(ActorRef<Wire.ToSeat> seat, ActorRef<Work.Report> supervisor, Duration timeout) {
        return Behaviors.setup(
                context -> Behaviors.withTimers(timers -> new SlotProxy(context, timers, seat, supervisor, timeout)));
    }

    @Override
    public Receive<Work.Order> createReceive() {
        return newReceiveBuilder()
                .onMessage(Work.Compute.class, compute -> onCompute(compute.shard()))
                .onMessage(Wire.Pulse.class, this::onPulse)
                .onMessage(Wire.Result.class, this::onResult)
                .onMessage(Wire.Broke.class, this::onBroke)
                .onMessage(Wire.Bye.class, bye -> Behaviors.stopped())
                .onMessage(Deadline.class, deadline -> Behaviors.stopped())
                .build();
    }

    private Behavior<Work.Order> onCompute(Shard shard) {
        owed.add(shard);
        seat.tell(new Wire.Task(shard.first(), shard.pixels()));
        return this;
    }

    private Behavior<Work.Order> onPulse(Wire.Pulse pulse) {
        if (pulse.busy() || owed.isEmpty()) {
            timers.startSingleTimer(new Deadline(), timeout);
        }
        return this;
    }

    private Behavior<Work.Order> onResult(Wire.Result part) {
        timers.startSingleTimer(new Deadline(), timeout);
        if (part.offset() == 0) {
            parts.reset();
            partsOfPixel = part.cost().firstPixel();
        }
        if (part.offset() == parts.size() && part.cost().firstPixel() == partsOfPixel) {
            parts.writeBytes(part.bytes());
            if (parts.size() == part.length()) {
                ShardResult result = new ShardResult(part.cost(), OutcomeCodec.decode(parts.toByteArray()));
                owed.remove(result.shard());
                supervisor.tell(new Work.Done(getContext().getSelf(), result));
            }
        }
        return this;
    }

    private Behavior<Work.Order> onBroke(Wire.Broke broke) {
        supervisor.tell(new Work.Broke(getContext().getSelf(), broke.pixel(), broke.reason()));
        return Behaviors.stopped();
    }
}
