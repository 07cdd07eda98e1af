package org.campo.engine.internal.cluster;

import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;
import org.campo.engine.ShardCost;
import org.campo.engine.internal.work.Work;

/** The messages between processes. Jackson writes them as CBOR, and none comes near Pekko's frame of 256 KiB. */
@SuppressWarnings("ArrayRecordComponent") // No message is compared, and its bytes are never changed.
public interface Wire {
    /** Larger contents are sent in parts of at most this size. */
    int PART_BYTES = 100_000;

    /** From a worker to the registrar, again and again. Every version must go on reading this and {@link Welcome}. */
    record Hello(String version, ActorRef<Welcome> replyTo) implements Wire {}

    /** {@code incarnation} changes when the coordinator restarts. A worker of another version is offered no runs. */
    record Welcome(String version, String incarnation, List<Offer> runs) implements Wire {}

    /** A run that takes workers. */
    record Offer(String fingerprint, ActorRef<ToRun> run) {}

    /** What a run's {@link SlotRegistry} takes. */
    interface ToRun {}

    /** Asks for up to so many bytes of one of a {@link Bundle}'s files. */
    record Fetch(int file, long offset, int bytes, ActorRef<Part> replyTo) implements Wire, ToRun {}

    /** It is empty past the end of the file. */
    record Part(byte[] bytes) implements Wire {}

    /** What a slot takes. */
    interface ToSlot {}

    /** A shard to compute. */
    record Task(long first, int pixels) implements Wire, ToSlot {}

    /** What a slot, which is one pixel actor of a worker, tells its run. */
    interface FromSlot extends Wire, ToRun, Work.Command {
        ActorRef<ToSlot> slot();
    }

    /** Asks for work, and shows that the slot is alive. */
    record Heartbeat(ActorRef<ToSlot> slot, boolean busy) implements FromSlot {}

    /** A part of a shard's encoded columns, which are {@code length} bytes in all. Its sender numbers it. */
    record Result(
            ActorRef<ToSlot> slot,
            ShardCost cost,
            int offset,
            int length,
            byte[] bytes,
            long number,
            ActorRef<ToSender> replyTo)
            implements FromSlot {}

    /** What a worker's {@link ResultSender} takes. */
    interface ToSender {}

    /** The {@link Result} of this number has arrived. */
    record Receipt(long number) implements Wire, ToSender {}

    /** The slot's pixel actor crashed or hung. */
    record Crash(ActorRef<ToSlot> slot, long pixel, String reason) implements FromSlot {}

    /** The slot has stopped. */
    record Stopped(ActorRef<ToSlot> slot) implements FromSlot {}
}
