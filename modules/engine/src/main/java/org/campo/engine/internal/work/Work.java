package org.campo.engine.internal.work;

import org.apache.pekko.actor.DeadLetterSuppression;
import org.apache.pekko.actor.typed.ActorRef;

/** What a supervisor and its workers say to each other, whether a worker is in this process or stands for another. */
public final class Work {
    private Work() {}

    /** What a worker takes. Each kind of worker has further messages of its own. */
    public interface Command extends DeadLetterSuppression {}

    /** A worker computes its shards in the order that they come. */
    public record Compute(Shard shard) implements Command {}

    /** What a worker tells its supervisor. When it stops, the shards that it still holds go to others. */
    public sealed interface Report extends DeadLetterSuppression {}

    /** A worker offers itself. */
    public record Joined(ActorRef<Command> worker) implements Report {}

    /** A shard is computed. */
    public record Done(ActorRef<Command> worker, ShardResult result) implements Report {}

    /** The worker crashed or hung on a pixel, and is about to stop. */
    public record Crash(ActorRef<Command> worker, long pixel, String reason) implements Report {}
}
