package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.campo.input.testing.Fixtures;
import org.campo.input.testing.Processes;
import org.campo.input.testing.Processes.Started;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes on loopback. The coordinator is killed at as many moments as {@code -Dcampo.kills} says. */
@Tag("long")
class FailureIT {
    private static final int PIXELS = 20_480;
    private static final Path TOWN = Fixtures.example("town");
    private static final String COARSER = "--set=network.area.pixel_m=62.5";

    @TempDir
    static Path shared;

    private static Path undisturbed;

    @TempDir
    Path folder;

    private Processes processes;
    private Path out;
    private Path cluster;
    private int port;

    @BeforeAll
    static void runUndisturbed() throws Exception {
        // The launcher's first start makes its class archive, which a test's limits or kills would cut short.
        try (Processes first = new Processes(shared)) {
            first.campo("--version").endsWith(0);
        }
        Invocation.campo("run", TOWN, COARSER, "--out", shared).succeeded();
        undisturbed = shared.resolve("pixels.csv");
    }

    @BeforeEach
    void prepare() throws IOException {
        processes = new Processes(folder, Processes.LIGHT);
        out = folder.resolve("out");
        cluster = Files.writeString(folder.resolve("cluster.yaml"), "timeout_s: 5");
        port = Processes.freePort();
    }

    @AfterEach
    void killAll() {
        processes.close();
    }

    private Started alone() throws IOException {
        return processes.campo("run", TOWN, COARSER, "--out", out, "--workers=1");
    }

    private Started coordinator(String... flags) throws IOException {
        return processes.campo(Stream.concat(
                        Stream.of("run", TOWN, COARSER, "--out", out, "--listen", port, "--cluster", cluster),
                        Stream.of(flags))
                .toArray());
    }

    private Started worker(Path settings) throws IOException {
        return processes.campo("worker", "--join", port, "--cluster", settings, "--workers=1");
    }

    private long stored() {
        try (Connection store = DriverManager.getConnection(
                        "jdbc:sqlite:" + out.resolve("run.db").toUri() + "?mode=ro");
                ResultSet sum = store.createStatement().executeQuery("SELECT sum(pixels) FROM shard")) {
            return sum.getLong(1);
        } catch (SQLException notThereYet) {
            return 0;
        }
    }

    private void assertEndsUndisturbed(Started run, long resumed) throws Exception {
        run.endsWith(0);
        assertThat(out.resolve("pixels.csv")).hasSameBinaryContentAs(undisturbed);
        assertThat(resumed()).isGreaterThanOrEqualTo(resumed);
    }

    private long resumed() throws IOException {
        return new ObjectMapper()
                .readTree(out.resolve("summary.json").toFile())
                .get("resumed_pixels")
                .asLong();
    }

    /** Moments run from before the store is made to while the outputs are written. One worker outlives them all. */
    @Test
    void aKilledCoordinatorResumesAndItsWorkerRejoins() throws Exception {
        Started worker = worker(cluster);
        SplittableRandom random = new SplittableRandom(1);
        for (int kill = 0; kill < Integer.getInteger("campo.kills", 2); kill++) {
            out = folder.resolve("out" + kill);
            double share = random.nextDouble(-0.15, 1.15);
            String workers = "--workers=" + kill % 2;
            Started first = coordinator(workers);
            first.until(() -> stored() >= Math.min(share, 1) * PIXELS);
            Thread.sleep(random.nextInt(share < 0 ? 2500 : 300));
            long committed = stored();
            first.kill();

            if (Files.exists(out.resolve("pixels.csv"))) {
                assertThat(out.resolve("pixels.csv")).hasSameBinaryContentAs(undisturbed);
            }
            assertEndsUndisturbed(coordinator(workers), committed);
        }
        assertThat(worker.process().isAlive()).isTrue();
    }

    @Test
    void aKilledWorkersShardsGoToOneThatJoinsLate() throws Exception {
        Started first = worker(cluster);
        Started run = coordinator("--workers=0", "--set=solver.shard_pixels=9000");
        run.until(() -> stored() > 0);
        first.kill();
        assertThat(stored()).isLessThan(PIXELS);

        worker(cluster);

        assertEndsUndisturbed(run, 0);
    }

    /** On waking, it sends the results of shards that have been taken back, and computes them a second time. */
    @Test
    void aFrozenWorkerIsGivenUpAndItsDuplicateResultsChangeNothing() throws Exception {
        Started worker = worker(cluster);
        Started run = coordinator("--workers=0");
        run.until(() -> stored() > PIXELS / 10);
        worker.signal("STOP");
        run.until(() -> run.output().contains("is silent"));

        worker.signal("CONT");

        assertEndsUndisturbed(run, 0);
    }

    @Test
    void aWorkerWithTheWrongCertificateIsRefusedAndOneWithTheRightOneWorks() throws Exception {
        for (String authority : List.of("ours", "theirs")) {
            processes
                    .start(Fixtures.ROOT.resolve("config/cluster/make-keys.sh"), folder.resolve(authority), "127.0.0.1")
                    .endsWith(0);
        }
        cluster = folder.resolve("ours/127.0.0.1/cluster.yaml");
        // The stranger trusts our authority, so only the coordinator can object.
        Path theirs = folder.resolve("theirs/127.0.0.1");
        processes
                .start(
                        Path.of(System.getProperty("java.home"), "bin", "keytool"),
                        "-importcert",
                        "-noprompt",
                        "-alias",
                        "ours",
                        "-keystore",
                        theirs.resolve("trust.p12"),
                        "-storepass:file",
                        theirs.resolve("password.txt"),
                        "-file",
                        folder.resolve("ours/authority/certificate.pem"))
                .endsWith(0);
        Started run = coordinator("--workers=0");

        assertThat(worker(theirs.resolve("cluster.yaml")).endsWith(2).output()).contains("certificate");
        assertThat(stored()).isZero();

        worker(cluster);
        assertEndsUndisturbed(run, 0);
    }

    @Test
    void aSecondRunIsKeptOutAndAStoppedOneResumes() throws Exception {
        Started first = coordinator("--workers=0");
        first.until(() -> Files.exists(out.resolve("run.db")));
        Invocation.campo("run", TOWN, COARSER, "--out", out).refused("in use");
        Invocation.campo("run", TOWN, COARSER, "--out", out, "--overwrite").refused("in use");
        first.kill();

        Started second = alone();
        second.until(() -> stored() > PIXELS / 10);
        second.signal("TERM");
        assertThat(second.endsWith(143).output()).contains("the same command resumes");

        assertEndsUndisturbed(alone(), PIXELS / 10);
    }

    @Test
    void aFullDiskStopsTheRunWithTheCauseAndLosesNothing() throws Exception {
        // The limit must leave room for SQLite's library, so this takes a larger map.
        Object[] run = {"run", TOWN, "--set=network.area.pixel_m=25", "--method=mean", "--formats=csv", "--out", out};
        Stream<Object> limit =
                Stream.of("bash", "-c", "ulimit -f 3000 && exec \"$@\"", "-", Fixtures.ROOT.resolve("campo"));
        Started limited = processes.start(Stream.concat(limit, Stream.of(run)).toArray());

        assertThat(limited.endsWith(1).output())
                .contains("campo: " + out.resolve("run.db"), "disk")
                .doesNotContain("\tat ");
        assertThat(out.resolve("pixels.csv")).doesNotExist();
        Invocation.campo(run).succeeded();
        assertThat(resumed()).isGreaterThanOrEqualTo(400 * 320 / 10);
        run[run.length - 1] = folder.resolve("whole");
        Invocation.campo(run).succeeded();
        assertThat(out.resolve("pixels.csv")).hasSameBinaryContentAs(folder.resolve("whole/pixels.csv"));
    }
}
