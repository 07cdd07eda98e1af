package org.campo.engine;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.campo.engine.internal.GridSize;
import org.campo.engine.internal.cluster.Coordinator;
import org.campo.engine.internal.cluster.NodeSettings;
import org.campo.engine.internal.store.RunStore;
import org.campo.engine.internal.work.OwnSystem;
import org.campo.engine.internal.work.Threads;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Runs scenarios. One instance serves any number of runs, from any thread.
 *
 * <pre>{@code
 * try (Campo campo = Campo.builder().build();
 *         CoverageMap map = campo.start(Scenario.read(Path.of("town.yaml"))).await()) {
 *     System.out.println(map.summary().coveredFraction());
 * }
 * }</pre>
 */
public final class Campo implements AutoCloseable {
    /** The name of the store in a run's folder. */
    public static final String STORE = "run.db";

    public static final int MOST_WORKERS = 1024;

    private final ActorSystem<?> system;
    private final boolean ownsSystem;
    private final MeterRegistry registry;
    private final int workers;
    private final Threads threads = new Threads();
    private final @Nullable Coordinator coordinator;
    private final Set<Run> running = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    private Campo(Builder builder) {
        if (builder.node == null ? builder.workers == 0 : builder.system != null) {
            throw new IllegalStateException(
                    "a Campo that listens needs its own actor system, and any other needs a worker");
        }
        coordinator = builder.node == null ? null : new Coordinator(builder.node);
        ownsSystem = builder.system == null;
        system = coordinator != null
                ? coordinator.system()
                : Objects.requireNonNullElseGet(builder.system, () -> OwnSystem.startLocal(threads.name()));
        registry = builder.registry;
        workers = builder.workers;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The pixel actors of each run. */
    public int workers() {
        return workers;
    }

    /**
     * Starts a run whose store is deleted when its map is closed.
     *
     * @throws InputException if the settings ask for a grid that is too large to finish
     */
    public Run start(Scenario scenario) {
        return start(scenario, () -> RunStore.temporary(scenario));
    }

    /**
     * Starts a run that is stored in a folder, or resumes the run of the same files and settings that is there.
     *
     * @throws InputException if the folder cannot be made, is in use, or holds another run or a damaged store
     */
    public Run start(Scenario scenario, Path folder) {
        return start(scenario, () -> RunStore.open(folder.resolve(STORE), scenario));
    }

    private synchronized Run start(Scenario scenario, Supplier<RunStore> store) {
        GridSize.check(scenario);
        if (!isOpen()) {
            throw new IllegalStateException("this Campo is closed, or its actor system has stopped");
        }
        Job job = Job.resuming(scenario, store.get(), registry);
        Run run = new Run(job.ledger().progress(), new CoverageMap(scenario, job.store(), job.summaries(), 0));
        SiteSupervisor.WorkerSource source = new SiteSupervisor.WorkerSource(
                Math.max(workers, scenario.fingerprint().isEmpty() ? 1 : 0),
                threads,
                reports -> coordinator == null ? Behaviors.empty() : coordinator.remoteWorkersFor(scenario, reports));
        system.systemActorOf(SiteSupervisor.create(job, run, source), "campo-" + UUID.randomUUID(), Props.empty());
        running.add(run);
        run.result().whenComplete((map, failure) -> running.remove(run));
        return run;
    }

    /** False once it is closed, or its actor system has stopped. */
    public boolean isOpen() {
        return !closed && !system.getWhenTerminated().toCompletableFuture().isDone();
    }

    /** Cancels the runs under way and waits for them, and stops the actor system if it is Campo's. Maps stay open. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        List<Run> left = List.copyOf(running);
        left.forEach(Run::cancel);
        left.forEach(run ->
                run.result().handle((map, failure) -> run).toCompletableFuture().join());
        if (ownsSystem) {
            OwnSystem.stop(system);
        }
        threads.awaitEnd();
    }

    /** The choices for a {@link Campo}. All are optional. */
    public static final class Builder {
        private @Nullable ActorSystem<?> system;
        private @Nullable NodeSettings node;
        private MeterRegistry registry = new CompositeMeterRegistry();
        private int workers = Math.min(Runtime.getRuntime().availableProcessors(), MOST_WORKERS);

        private Builder() {}

        /** Runs on this system, and leaves it running. By default Campo starts one of its own. */
        public Builder actorSystem(ActorSystem<?> system) {
            this.system = Objects.requireNonNull(system);
            return this;
        }

        /** Records each shard's costs here. */
        public Builder meterRegistry(MeterRegistry registry) {
            this.registry = Objects.requireNonNull(registry);
            return this;
        }

        /** The pixel actors of each run; by default one for each processor. It may be 0 with {@link #listen}. */
        public Builder workers(int workers) {
            if (workers < 0 || workers > MOST_WORKERS) {
                throw new IllegalArgumentException("workers must be from 0 to " + MOST_WORKERS + ": " + workers);
            }
            this.workers = workers;
            return this;
        }

        /**
         * Lets {@code campo worker} processes join at this address, and share the runs of scenarios read from files.
         *
         * @param settings a file like config/cluster/cluster.yaml; any address but loopback needs one with keys
         * @throws InputException if the address or the settings cannot be used
         */
        public Builder listen(InetSocketAddress address, Optional<Path> settings) {
            node = new NodeSettings(address, settings);
            return this;
        }

        public Campo build() {
            return new Campo(this);
        }
    }
}
