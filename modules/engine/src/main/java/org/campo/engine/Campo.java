package org.campo.engine;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.campo.engine.internal.GridSize;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.campo.site.internal.input.FileFault;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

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
    private final Set<Run> running = ConcurrentHashMap.newKeySet();
    private boolean closed;

    private Campo(Builder builder) {
        ownsSystem = builder.system == null;
        system = builder.system == null ? startSystem() : builder.system;
        registry = builder.registry;
        workers = builder.workers;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The host's application.conf is not read, since it describes the host's own actor system. */
    private static ActorSystem<Void> startSystem() {
        // Otherwise SLF4J starts on several of Pekko's threads at once, and warns of it.
        LoggerFactory.getILoggerFactory();
        ClassLoader loader = Campo.class.getClassLoader();
        Config config = ConfigFactory.parseResources(Campo.class, "own-system.conf")
                .withFallback(ConfigFactory.defaultReference(loader));
        return ActorSystem.create(Behaviors.empty(), "campo", config);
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
     * @throws InputException if the folder cannot be made, or holds another run
     */
    public Run start(Scenario scenario, Path folder) {
        return start(scenario, () -> {
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw new InputException(folder.toString(), "cannot be made a folder: " + FileFault.inWords(e), e);
            }
            return RunStore.open(folder.resolve(STORE), scenario);
        });
    }

    private synchronized Run start(Scenario scenario, Supplier<RunStore> store) {
        GridSize.check(scenario);
        if (closed || system.getWhenTerminated().toCompletableFuture().isDone()) {
            throw new IllegalStateException("this Campo is closed, or its actor system has stopped");
        }
        Job job = Job.resuming(scenario, store.get(), registry);
        Run run = new Run(job.ledger().progress());
        system.systemActorOf(SiteSupervisor.create(job, run, workers), "campo-" + UUID.randomUUID(), Props.empty());
        running.add(run);
        run.result().whenComplete((map, failure) -> running.remove(run));
        return run;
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
            system.terminate();
            system.getWhenTerminated().toCompletableFuture().join();
        }
    }

    /** The choices for a {@link Campo}. All are optional. */
    public static final class Builder {
        private @Nullable ActorSystem<?> system;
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

        /** The pixel actors of each run; by default one for each processor. No result depends on it. */
        public Builder workers(int workers) {
            if (workers < 1 || workers > MOST_WORKERS) {
                throw new IllegalArgumentException("workers must be from 1 to " + MOST_WORKERS + ": " + workers);
            }
            this.workers = workers;
            return this;
        }

        public Campo build() {
            return new Campo(this);
        }
    }
}
