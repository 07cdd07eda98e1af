package org.campo.engine.internal.work;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.slf4j.LoggerFactory;

/**
 * Starts and stops an actor system of Campo's own. The host's application.conf describes the host's, so is not read.
 */
public final class OwnSystem {
    private OwnSystem() {}

    public static ActorSystem<Void> start(String name, Config settings) {
        // Otherwise SLF4J starts on several of Pekko's threads at once, and warns of it.
        LoggerFactory.getILoggerFactory();
        Config config = settings.withFallback(ConfigFactory.parseResources(OwnSystem.class, "own-system.conf"))
                .withFallback(ConfigFactory.defaultReference(OwnSystem.class.getClassLoader()));
        return ActorSystem.create(Behaviors.empty(), name, config);
    }

    /** One that sends nothing out of its JVM, and so starts without loading serializers or streams. */
    public static ActorSystem<Void> startLocal(String name) {
        return start(name, ConfigFactory.parseMap(Map.of("pekko.library-extensions", List.of())));
    }

    public static void stop(ActorSystem<?> system) {
        system.terminate();
        system.getWhenTerminated().toCompletableFuture().join();
    }
}
