package org.campo.engine.internal.work;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.input.internal.Numbers;
import org.campo.site.Scenario;

/**
 * Runs the method's stages for each pixel of a shard. It does so on a thread of its own and not in its mailbox. So it
 * can still be stopped when a pixel hangs, and an {@link OutOfMemoryError} never reaches Pekko, which would exit the
 * JVM.
 */
public final class PixelActor extends AbstractBehavior<Work.Command> {
    /** Checks are counted and not timed, so that a machine that wakes from sleep fails no pixel. */
    private static final int CHECKS_PER_TIMEOUT = 10;

    private record Solved(ShardResult result) implements Work.Command {}

    private record Crashed(long pixel, String reason) implements Work.Command {}

    private record Check() implements Work.Command {}

    private final ActorRef<Work.Report> supervisor;
    private final Duration stallTimeout;
    private final Cancellation cancellation = new Cancellation();
    private final ShardSolver solver;
    private final ExecutorService thread;
    private int pending;
    private long lastChecks;
    private int quietChecks;

    private PixelActor(
            ActorContext<Work.Command> context,
            Scenario scenario,
            ThreadFactory threads,
            ActorRef<Work.Report> supervisor) {
        super(context);
        this.supervisor = supervisor;
        stallTimeout = scenario.stallTimeout();
        solver = new ShardSolver(scenario, cancellation);
        thread = Executors.newSingleThreadExecutor(threads);
    }

    public static Behavior<Work.Command> create(
            Scenario scenario, ThreadFactory threads, ActorRef<Work.Report> supervisor) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Check(), scenario.stallTimeout().dividedBy(CHECKS_PER_TIMEOUT));
            return new PixelActor(context, scenario, threads, supervisor);
        }));
    }

    @Override
    public Receive<Work.Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Work.Compute.class, compute -> onCompute(compute.shard()))
                .onMessage(Solved.class, this::onSolved)
                .onMessage(Crashed.class, this::onCrashed)
                .onMessage(Check.class, check -> onCheck())
                .onSignal(PostStop.class, signal -> onStopped())
                .build();
    }

    private Behavior<Work.Command> onCompute(Shard shard) {
        ActorRef<Work.Command> self = getContext().getSelf();
        pending++;
        thread.execute(() -> {
            try {
                self.tell(new Solved(solver.solve(shard)));
            } catch (RuntimeException | Error e) {
                cancellation.request();
                self.tell(new Crashed(solver.pixel(), ShardSolver.reasonFor(e)));
            }
        });
        return this;
    }

    private Behavior<Work.Command> onSolved(Solved solved) {
        pending--;
        supervisor.tell(new Work.Done(getContext().getSelf(), solved.result()));
        return this;
    }

    private Behavior<Work.Command> onCheck() {
        long checks = cancellation.checks();
        quietChecks = pending > 0 && checks == lastChecks ? quietChecks + 1 : 0;
        lastChecks = checks;
        return quietChecks < CHECKS_PER_TIMEOUT
                ? this
                : onCrashed(new Crashed(
                        solver.pixel(),
                        "it made no progress for " + Numbers.plain(stallTimeout.toMillis() / 1000.0)
                                + " s (solver.stall_timeout_s)"));
    }

    private Behavior<Work.Command> onCrashed(Crashed crashed) {
        supervisor.tell(new Work.Crash(getContext().getSelf(), crashed.pixel(), crashed.reason()));
        return Behaviors.stopped();
    }

    private Behavior<Work.Command> onStopped() {
        cancellation.request();
        thread.shutdownNow();
        return this;
    }
}
