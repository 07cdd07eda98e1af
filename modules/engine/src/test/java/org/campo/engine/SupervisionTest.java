package org.campo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.campo.engine.internal.work.OwnSystem;
import org.campo.engine.internal.work.Shard;
import org.campo.engine.internal.work.ShardSolver;
import org.campo.engine.internal.work.Work;
import org.campo.site.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
@Isolated("one test counts the threads that are left")
class SupervisionTest {
    private static List<Double> undisturbed;

    private final MeterRegistry registry = new SimpleMeterRegistry();
    private final Campo campo =
            Campo.builder().workers(2).meterRegistry(registry).build();

    @BeforeAll
    static void runUndisturbed() {
        try (Campo other = Campo.builder().build()) {
            undisturbed = Examples.probabilities(other.start(Examples.smallTown()));
        }
    }

    @AfterEach
    void close() {
        campo.close();
    }

    private static Scenario townWith(int times, Runnable fault) {
        AtomicInteger left = new AtomicInteger(times);
        return Examples.townThat(index -> {
                    if (index == 777 && left.getAndDecrement() > 0) {
                        fault.run();
                    }
                })
                .withStallTimeout(Duration.ofSeconds(1));
    }

    private static void crash() {
        throw new OutOfMemoryError("no room");
    }

    private static void fail() {
        throw new IllegalStateException("no luck");
    }

    @Test
    void aPassingCrashOrFailureIsRetried() {
        assertThat(Examples.probabilities(campo.start(townWith(2, SupervisionTest::crash))))
                .isEqualTo(undisturbed);
        assertThat(registry.get("campo.retries").counter().count()).isGreaterThanOrEqualTo(2);
        assertThat(Examples.probabilities(campo.start(townWith(2, SupervisionTest::fail))))
                .isEqualTo(undisturbed);
    }

    @Test
    void aHungActorIsReplacedEvenIfItIgnoresInterrupts() {
        Semaphore never = new Semaphore(0);

        assertThat(Examples.probabilities(campo.start(townWith(1, never::acquireUninterruptibly))))
                .isEqualTo(undisturbed);
        never.release();
    }

    @ParameterizedTest
    @ValueSource(strings = {"no room", "no progress"})
    void aPixelThatAlwaysBreaksItsActorFailsAlone(String reason) {
        Semaphore never = new Semaphore(0);
        Runnable fault = reason.equals("no room") ? SupervisionTest::crash : never::acquireUninterruptibly;

        try (CoverageMap map = campo.start(townWith(Integer.MAX_VALUE, fault)).await()) {
            List<Double> expected = new ArrayList<>(undisturbed);
            expected.set(777, Double.NaN);
            assertThat(map.pixels().map(PixelResult::probability)).isEqualTo(expected);
            assertThat(map.pixel(777).failure().orElseThrow()).contains(reason);
        }
        never.release(ShardSolver.ATTEMPTS);
    }

    @Test
    void aSlowPixelIsNotTakenForAHungOne() {
        Scenario slow = Examples.read(
                "reports", Map.of("solver.method", "grid", "solver.intervals", "5000", "solver.stall_timeout_s", "1"));

        assertThat(Examples.probabilities(campo.start(slow)).get(1)).isCloseTo(0.924467, within(1e-5));
    }

    @Test
    void aResultThatComesTwiceOrLateIsDropped() {
        ActorSystem<Work.Command> worker = ActorSystem.create(Behaviors.ignore(), "worker");
        Assignments assignments = new Assignments(new Ledger(10, OptionalInt.of(4)));
        assignments.add(worker);
        assignments.handOut();

        assertThat(assignments.accept(worker, new Shard(0, 4))).isTrue();
        assertThat(assignments.accept(worker, new Shard(0, 4))).isFalse();
        assignments.handOut();
        assertThat(assignments.remove(worker))
                .as("no third shard before the first is stored")
                .containsExactly(new Shard(4, 4));
        assertThat(assignments.accept(worker, new Shard(4, 4))).isFalse();
        OwnSystem.stop(worker);
    }

    @Test
    void closingLeavesNoThreadOrFileOpen(@TempDir Path folder) throws IOException {
        Path descriptors = Path.of("/proc/self/fd");
        assumeTrue(Files.isDirectory(descriptors), "needs Linux's list of open files");
        campo.close();
        Set<Thread> before = Thread.getAllStackTraces().keySet();

        try (Campo own = Campo.builder().build()) {
            Examples.probabilities(own.start(Examples.smallTown(), folder.resolve("done")));
            own.start(Examples.read("town", Map.of()), folder.resolve("cancelled"));
        }

        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
        try (Stream<Path> open = Files.list(descriptors)) {
            assertThat(open.map(SupervisionTest::targetOf)).noneMatch(target -> target.startsWith(folder));
        }
    }

    private static Path targetOf(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor);
        } catch (IOException closedMeanwhile) {
            return descriptor;
        }
    }
}
