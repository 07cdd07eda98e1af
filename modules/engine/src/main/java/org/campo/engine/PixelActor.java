package org.campo.engine;

import org.apache.pekko.actor.DeadLetterSuppression;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.site.Scenario;

/** Runs the method's stages for each pixel of a shard, and sends the result to the metrics actor. */
final class PixelActor {
    record Compute(Shard shard) implements DeadLetterSuppression {}

    private PixelActor() {}

    static Behavior<Compute> create(
            Scenario scenario, Cancellation cancellation, ActorRef<MetricsActor.Command> metrics) {
        return Behaviors.setup(context -> {
            ShardSolver solver = new ShardSolver(scenario, cancellation);
            return Behaviors.receiveMessage(compute -> {
                solver.solve(compute.shard())
                        .ifPresent(result -> metrics.tell(new MetricsActor.Commit(result, context.getSelf())));
                return Behaviors.same();
            });
        });
    }
}
