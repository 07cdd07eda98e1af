package org.campo.engine.internal.cluster;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.AskPattern;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.japi.function.Function;
import org.campo.engine.internal.work.OwnSystem;
import org.campo.engine.internal.work.Threads;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A worker's membership of a cluster. A node can join only once, so each has an actor system of its own. */
final class Membership implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Membership.class);

    private final NodeSettings settings;
    private final InetSocketAddress coordinator;
    private final int slots;
    private final Downloads downloads;
    private final ActorSystem<Void> system;
    private final Threads threads = new Threads();
    private final Map<Wire.Offer, ActorRef<Boolean>> serving = new HashMap<>();

    Membership(NodeSettings settings, InetSocketAddress coordinator, int slots, Downloads downloads) {
        this.settings = settings;
        this.coordinator = coordinator;
        this.slots = slots;
        this.downloads = downloads;
        system = settings.start(Worker.ROLE);
    }

    /** Returns if the coordinator has restarted or has removed this node, and throws if it is silent. */
    void serve() throws IOException, InterruptedException {
        Address address =
                new Address("pekko", NodeSettings.SYSTEM, NodeAddress.hostOf(coordinator), coordinator.getPort());
        ActorRef<Wire.Hello> registrar =
                ActorRefResolver.get(system).resolveActorRef(address + "/system/" + Coordinator.REGISTRAR);
        Wire.Welcome first = greet(registrar);
        Cluster cluster = Cluster.get(system);
        cluster.manager().tell(Join.create(address));
        LOG.info("Joining with {}", Numbers.count(slots, "pixel actor"));
        for (Wire.Welcome now = first;
                now.incarnation().equals(first.incarnation())
                        && !cluster.isTerminated()
                        && !cluster.selfMember().status().equals(MemberStatus.down());
                now = greet(registrar)) {
            follow(now.runs());
            Thread.sleep(Worker.POLL.toMillis());
        }
    }

    private Wire.Welcome greet(ActorRef<Wire.Hello> registrar) throws IOException {
        String version = Coordinator.versionOf(system);
        Wire.Welcome welcome = ask(registrar, (ActorRef<Wire.Welcome> replyTo) -> new Wire.Hello(version, replyTo), 1);
        if (!welcome.version().equals(version)) {
            throw new InputException(
                    NodeAddress.inWords(coordinator),
                    "runs Campo " + Words.quoted(welcome.version()) + ", and this worker " + Words.quoted(version)
                            + "; expected the same version, so that no map mixes their results");
        }
        return welcome;
    }

    private void follow(List<Wire.Offer> runs) throws IOException {
        serving.entrySet().stream()
                .filter(row -> !runs.contains(row.getKey()))
                .forEach(ended -> ended.getValue().tell(true));
        serving.keySet().retainAll(runs);
        if (!runs.isEmpty()) {
            downloads.keepOnly(runs.stream().map(Wire.Offer::fingerprint).toList());
        }
        for (Wire.Offer offer :
                runs.stream().filter(offer -> !serving.containsKey(offer)).toList()) {
            SendWindow window = new SendWindow(settings.timeout());
            Bundle.Source source = (file, offset) -> fetch(offer.run(), window, file, offset);
            downloads.scenarioOf(offer.fingerprint(), source).ifPresent(scenario -> {
                LOG.info("Working on {}", Words.quoted(scenario.name()));
                serving.put(
                        offer,
                        system.systemActorOf(
                                WorkerSlot.pool(slots, scenario, threads, offer.run(), settings.timeout()),
                                "slots-" + UUID.randomUUID(),
                                Props.empty()));
            });
        }
    }

    /** A part is asked for again only late, since a second copy would slow a slow link further. */
    private byte[] fetch(ActorRef<Wire.ToRun> run, SendWindow window, int file, long offset) throws IOException {
        long startNanos = System.nanoTime();
        byte[] part = ask(
                        run,
                        (ActorRef<Wire.Part> replyTo) -> new Wire.Fetch(file, offset, window.partBytes(), replyTo),
                        Math.max(1, settings.timeout().toSeconds() / 2))
                .bytes();
        window.answered(part.length, Duration.ofNanos(System.nanoTime() - startNanos));
        return part;
    }

    /** Asks again every so many seconds, since any message may be lost. A late answer to an earlier asking counts. */
    private <Q, A> A ask(ActorRef<Q> actor, Function<ActorRef<A>, Q> question, long everyS) throws IOException {
        CompletableFuture<A> answer = new CompletableFuture<>();
        for (long waited = 0;
                waited < settings.timeout().toSeconds()
                        && !system.getWhenTerminated().toCompletableFuture().isDone();
                waited++) {
            try {
                if (waited % everyS == 0) {
                    AskPattern.ask(actor, question, settings.timeout(), system.scheduler())
                            .thenAccept(answer::complete);
                }
                return answer.get(1, TimeUnit.SECONDS);
            } catch (ExecutionException | TimeoutException | IllegalStateException unanswered) {
                LOG.debug("No answer yet", unanswered);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        }
        throw new IOException("The coordinator at " + NodeAddress.inWords(coordinator)
                + " does not answer. It may have ended, or differ in its address or in using TLS");
    }

    @Override
    public void close() {
        serving.values().forEach(pool -> pool.tell(true));
        OwnSystem.stop(system);
        threads.awaitEnd();
    }
}
