package org.campo.engine.internal.cluster;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.campo.engine.ShardCost;

/**
 * Sends the results of all of a worker's slots to their run, in parts, and only as fast as the run's receipts come. A
 * part that is lost is not sent again: the slot's {@link SlotProxy} gives up on the shard, and it is computed again.
 */
final class ResultSender extends AbstractBehavior<Wire.ToSender> {
    /** A shard's encoded columns. The slot gets {@link Sent} when their last part has left. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its bytes are never changed.
    record Send(ActorRef<Wire.ToSlot> slot, ShardCost cost, byte[] bytes) implements Wire.ToSender {}

    record Sent() implements Wire.ToSlot {}

    private record Overdue() implements Wire.ToSender {}

    private record Unanswered(long number, int bytes, int queuedBytes, long sentNanos) {}

    private final TimerScheduler<Wire.ToSender> timers;
    private final ActorRef<Wire.ToRun> run;
    private final Duration timeout;
    private final Deque<Send> waiting = new ArrayDeque<>();
    private final Deque<Unanswered> unanswered = new ArrayDeque<>();
    private SendWindow window;
    private int queuedBytes;
    private long parts;

    /** In the first result that waits. */
    private int offset;

    private ResultSender(
            ActorContext<Wire.ToSender> context,
            TimerScheduler<Wire.ToSender> timers,
            ActorRef<Wire.ToRun> run,
            Duration timeout) {
        super(context);
        this.timers = timers;
        this.run = run;
        this.timeout = timeout;
        window = new SendWindow(timeout);
    }

    static Behavior<Wire.ToSender> create(ActorRef<Wire.ToRun> run, Duration timeout) {
        return Behaviors.setup(
                context -> Behaviors.withTimers(timers -> new ResultSender(context, timers, run, timeout)));
    }

    @Override
    public Receive<Wire.ToSender> createReceive() {
        return newReceiveBuilder()
                .onMessage(Send.class, this::onSend)
                .onMessage(Wire.Receipt.class, this::onReceipt)
                .onMessage(Overdue.class, overdue -> onOverdue())
                .build();
    }

    private Behavior<Wire.ToSender> onSend(Send send) {
        waiting.add(send);
        return fillWindow();
    }

    /** Parts arrive in order, so any earlier one has arrived or is lost. */
    private Behavior<Wire.ToSender> onReceipt(Wire.Receipt receipt) {
        while (!unanswered.isEmpty() && unanswered.getFirst().number <= receipt.number()) {
            Unanswered part = unanswered.removeFirst();
            queuedBytes -= part.bytes;
            window.answered(part.queuedBytes, Duration.ofNanos(System.nanoTime() - part.sentNanos));
        }
        timers.cancel(Overdue.class);
        return fillWindow();
    }

    private Behavior<Wire.ToSender> onOverdue() {
        unanswered.clear();
        queuedBytes = 0;
        window = new SendWindow(timeout);
        return fillWindow();
    }

    private Behavior<Wire.ToSender> fillWindow() {
        while (!waiting.isEmpty() && queuedBytes < window.bytes()) {
            Send result = waiting.getFirst();
            int size =
                    Math.min(Math.min(window.partBytes(), window.bytes() - queuedBytes), result.bytes.length - offset);
            byte[] part = Arrays.copyOfRange(result.bytes, offset, offset + size);
            queuedBytes += size;
            unanswered.add(new Unanswered(++parts, size, queuedBytes, System.nanoTime()));
            run.tell(new Wire.Result(
                    result.slot,
                    result.cost,
                    offset,
                    result.bytes.length,
                    part,
                    parts,
                    getContext().getSelf()));
            offset += size;
            if (offset == result.bytes.length) {
                waiting.removeFirst().slot.tell(new Sent());
                offset = 0;
            }
        }
        if (!unanswered.isEmpty() && !timers.isTimerActive(Overdue.class)) {
            timers.startSingleTimer(Overdue.class, new Overdue(), timeout);
        }
        return this;
    }
}
