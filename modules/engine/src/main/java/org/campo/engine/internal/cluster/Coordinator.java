package org.campo.engine.internal.cluster;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.cluster.typed.Subscribe;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.work.ColumnCodec;
import org.campo.engine.internal.work.Numerics;
import org.campo.engine.internal.work.Work;
import org.campo.input.internal.Words;
import org.campo.site.Scenario;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The node that holds the stores and that workers join. Workers keep nothing, so there is no split brain to resolve:
 * the coordinator removes whoever falls silent and is never removed itself, and a worker that is cut off joins again.
 */
public final class Coordinator {
    /** The path of the actor that answers {@link Wire.Hello}. Workers of every version look for it there. */
    static final String REGISTRAR = "desk";

    private static final Logger LOG = LoggerFactory.getLogger(Coordinator.class);

    private final ActorSystem<Void> system;
    private final Cluster cluster;
    private final Duration timeout;
    private final Set<Wire.Offer> offers = ConcurrentHashMap.newKeySet();

    public Coordinator(NodeSettings settings) {
        this(settings.start("coordinator"), settings.timeout());
    }

    private Coordinator(ActorSystem<Void> system, Duration timeout) {
        this(system, timeout, versionOf(system));
    }

    Coordinator(ActorSystem<Void> system, Duration timeout, String version) {
        this.system = system;
        this.timeout = timeout;
        cluster = Cluster.get(system);
        cluster.manager().tell(Join.create(cluster.selfMember().address()));
        system.systemActorOf(registrar(version), REGISTRAR, Props.empty());
        ActorRef<ClusterEvent.ClusterDomainEvent> memberWatch =
                system.systemActorOf(memberWatch(), "member-watch", Props.empty());
        cluster.subscriptions().tell(Subscribe.create(memberWatch, ClusterEvent.ClusterDomainEvent.class));
        LOG.info("Workers can join at {}", placeOf(cluster.selfMember()));
    }

    /** All that two processes must share. It is one text, so that the first release can compare it too. */
    static String versionOf(ActorSystem<?> system) {
        return versionOf(system.settings().config().getString("campo.version"), Numerics.REVISION, ColumnCodec.FORMAT);
    }

    static String versionOf(String release, int revision, int resultFormat) {
        int layers = Layers.namesOf(Layers.ALL).hashCode() & 0xFFFF;
        return release + ", numerics " + revision + ", result format " + resultFormat + "." + layers;
    }

    public ActorSystem<Void> system() {
        return system;
    }

    /** An actor that brings remote workers into a run. A scenario that was not read from files gets none. */
    public Behavior<Void> remoteWorkersFor(Scenario scenario, ActorRef<Work.Report> supervisor) {
        return scenario.fingerprint().isEmpty()
                ? Behaviors.empty()
                : Behaviors.setup(context -> {
                    ActorRef<Wire.ToRun> run = context.spawn(SlotRegistry.create(scenario, supervisor, timeout), "run");
                    Wire.Offer offer = new Wire.Offer(scenario.fingerprint().orElseThrow(), run);
                    offers.add(offer);
                    return Behaviors.receive(Void.class)
                            .onSignal(PostStop.class, stopped -> {
                                offers.remove(offer);
                                return Behaviors.same();
                            })
                            .build();
                });
    }

    private Behavior<Wire.Hello> registrar(String version) {
        String incarnation = UUID.randomUUID().toString();
        return Behaviors.receiveMessage(hello -> {
            boolean alike = version.equals(hello.version());
            if (!alike) {
                LOG.warn("A worker of version {} was refused, as this is {}", Words.quoted(hello.version()), version);
            }
            hello.replyTo().tell(new Wire.Welcome(version, incarnation, alike ? List.copyOf(offers) : List.of()));
            return Behaviors.same();
        });
    }

    private Behavior<ClusterEvent.ClusterDomainEvent> memberWatch() {
        return Behaviors.receiveMessage(event -> {
            if (event instanceof ClusterEvent.UnreachableMember silent
                    && silent.member().hasRole(Worker.ROLE)) {
                LOG.warn("The worker at {} is silent, so its shards go to others", placeOf(silent.member()));
                cluster.manager().tell(new Down(silent.member().address()));
            } else if (event instanceof ClusterEvent.MemberJoined joined
                    && joined.member().hasRole(Worker.ROLE)) {
                LOG.info("A worker joined from {}", placeOf(joined.member()));
            }
            return Behaviors.same();
        });
    }

    private static String placeOf(Member member) {
        return member.address().hostPort().replace(NodeSettings.SYSTEM + "@", "");
    }
}
