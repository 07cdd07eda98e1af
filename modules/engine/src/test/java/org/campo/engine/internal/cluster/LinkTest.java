package org.campo.engine.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.campo.engine.Cost;
import org.campo.engine.ShardCost;
import org.campo.engine.internal.work.ColumnCodec;
import org.campo.engine.internal.work.OwnSystem;
import org.campo.engine.internal.work.Shard;
import org.campo.engine.internal.work.Work;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and results over links that are slow, or whose queue is smaller than a shard. */
@Timeout(120)
class LinkTest {
    private static final int QUEUE_MESSAGES = 100;
    private static final ShardCost COST =
            new ShardCost(0, 1, "", new Cost(Duration.ZERO, Duration.ZERO, 0), Duration.ZERO);

    @TempDir
    Path folder;

    private static <T> ActorRef<T> inbox(ActorSystem<?> system, String name, BlockingQueue<T> messages) {
        return system.systemActorOf(
                Behaviors.<T>receiveMessage(message -> {
                    messages.add(message);
                    return Behaviors.same();
                }),
                name,
                Props.empty());
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 5000, 100_000})
    void aWindowSettlesOnWhatTheLinkCarriesWellWithinTheTimeout(int bytesPerSecond) {
        SendWindow window = new SendWindow(Duration.ofSeconds(16));
        for (int speed : new int[] {bytesPerSecond, bytesPerSecond / 2, 4 * bytesPerSecond}) {
            for (int round = 0; round < 12; round++) {
                window.answered(window.bytes(), Duration.ofMillis(1000L * window.bytes() / speed));
            }
            assertThat(window.bytes()).isBetween(2 * speed, 4 * speed);
        }
    }

    @Test
    void aLargeResultLeavesOnlyAsFastAsReceiptsCome() throws InterruptedException {
        byte[] bytes = new byte[20_000_000];
        new Random(1).nextBytes(bytes);
        BlockingQueue<Wire.ToRun> run = new LinkedBlockingQueue<>();
        BlockingQueue<Wire.ToSlot> slot = new LinkedBlockingQueue<>();
        ActorSystem<Void> system = OwnSystem.startLocal("link");
        try {
            system.systemActorOf(
                            ResultSender.create(inbox(system, "run", run), Duration.ofHours(1)),
                            "sender",
                            Props.empty())
                    .tell(new ResultSender.Send(inbox(system, "slot", slot), COST, bytes));
            ByteArrayOutputStream arrived = new ByteArrayOutputStream();
            while (arrived.size() < bytes.length) {
                Wire.Result part = (Wire.Result) run.take();
                if (part.offset() == 0) {
                    assertThat(run.poll(100, TimeUnit.MILLISECONDS)).isNull();
                    assertThat(slot).isEmpty();
                }
                assertThat(run.size()).isLessThan(QUEUE_MESSAGES);
                arrived.writeBytes(part.bytes());
                part.replyTo().tell(new Wire.Receipt(part.number()));
            }

            assertThat(Arrays.mismatch(arrived.toByteArray(), bytes)).isEqualTo(-1);
            assertThat(slot.take()).isEqualTo(new ResultSender.Sent());
        } finally {
            OwnSystem.stop(system);
        }
    }

    @Test
    void aSenderGoesOnWhenItsReceiptsAreLost() throws InterruptedException {
        BlockingQueue<Wire.ToSlot> slot = new LinkedBlockingQueue<>();
        ActorSystem<Void> system = OwnSystem.startLocal("link");
        try {
            system.systemActorOf(
                            ResultSender.create(system.ignoreRef(), Duration.ofMillis(20)), "sender", Props.empty())
                    .tell(new ResultSender.Send(
                            inbox(system, "slot", slot), COST, new byte[3 * SendWindow.FIRST_BYTES]));

            assertThat(slot.take()).isEqualTo(new ResultSender.Sent());
        } finally {
            OwnSystem.stop(system);
        }
    }

    /** A full part would take longer than the timeout, in either direction. */
    @Test
    @Tag("long")
    void aWorkerOnASlowLinkFetchesItsFilesAndDeliversItsShard() throws Exception {
        assertThat(deliveredBytes(20_000, 4000)).isGreaterThan(Wire.PART_BYTES);
    }

    @Test
    @Tag("long")
    void aShardOfMorePartsThanArterysQueueHoldsArrivesWhole() throws Exception {
        assertThat(deliveredBytes(8_000_000, 640_000)).isGreaterThan(2 * QUEUE_MESSAGES * Wire.PART_BYTES);
    }

    /** The size of a shard that a worker delivers at its first attempt, with a relay before each node. */
    private int deliveredBytes(int bytesPerSecond, int pixels) throws Exception {
        Files.writeString(
                folder.resolve("cells.csv"), "x,y,frequency_mhz,eirp_dbm\n0,0,900,50" + "\n".repeat(Wire.PART_BYTES));
        Scenario scenario = Scenario.read(Files.writeString(
                folder.resolve("map.yaml"),
                "network: {cells: cells.csv, area: {bounds: [0, 0, 8000, 8000], pixel_m: 10}}"));
        InetSocketAddress near = freeAddress();
        InetSocketAddress far = freeAddress();
        ExecutorService thread = Executors.newSingleThreadExecutor();
        try (Relay toCoordinator = new Relay(near, bytesPerSecond);
                Relay toWorker = new Relay(far, bytesPerSecond)) {
            Coordinator coordinator = new Coordinator(behind(toCoordinator, near));
            try {
                BlockingQueue<Work.Report> reports = new LinkedBlockingQueue<>();
                ActorRef<Work.Report> supervisor = inbox(coordinator.system(), "supervisor", reports);
                coordinator
                        .system()
                        .systemActorOf(coordinator.remoteWorkersFor(scenario, supervisor), "workers", Props.empty());
                Worker worker = new Worker(behind(toWorker, far), toCoordinator.address(), 1);
                thread.submit(() -> {
                    worker.work();
                    return worker;
                });
                Shard shard = new Shard(0, pixels);
                ((Work.Joined) reports.take()).worker().tell(new Work.Compute(shard));

                Work.Report report = reports.take();

                assertThat(report).isInstanceOf(Work.Done.class);
                assertThat(((Work.Done) report).result().shard()).isEqualTo(shard);
                return ColumnCodec.encode(((Work.Done) report).result().columns()).length;
            } finally {
                thread.shutdownNow();
                thread.awaitTermination(30, TimeUnit.SECONDS);
                OwnSystem.stop(coordinator.system());
            }
        }
    }

    private NodeSettings behind(Relay relay, InetSocketAddress own) throws IOException {
        return new NodeSettings(
                own,
                Optional.of(Files.writeString(folder.resolve("cluster.yaml"), "timeout_s: 4")),
                Map.of(
                        "pekko.remote.artery.canonical.port", relay.address().getPort(),
                        "pekko.remote.artery.bind.port", own.getPort(),
                        "pekko.remote.artery.advanced.outbound-message-queue-size", QUEUE_MESSAGES));
    }

    private static InetSocketAddress freeAddress() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new InetSocketAddress(free.getInetAddress(), free.getLocalPort());
        }
    }
}
