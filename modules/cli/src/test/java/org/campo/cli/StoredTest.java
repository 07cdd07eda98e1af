package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.engine.internal.work.Numerics;
import org.campo.input.testing.Fixtures;
import org.campo.server.Client;
import org.campo.server.internal.WebServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every version must open what each release stored. The folders under {@code stored} are never made again, and their
 * values are regression pins.
 */
@Timeout(120)
class StoredTest {
    private static final String MAP = "69d82ceae8a8e5c0";
    private static final String STUDY = "be565c173994b36a";
    private static final String UNFINISHED = "da16218194b8bc3d";

    @TempDir
    Path folder;

    private final Path release = Fixtures.ROOT.resolve("modules/cli/src/test/resources/stored/0.1.0");

    @BeforeEach
    void copy() throws IOException {
        try (Stream<Path> files = Files.walk(release)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(release.relativize(file)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"network, 48", "table, 3", "building, 8"})
    void aRunResumesWhole(String name, int pixels) throws IOException {
        Path out = folder.resolve(name);
        Files.delete(out.resolve("pixels.csv"));

        Invocation.campo("run", folder.resolve("inputs/" + name + ".yaml"), "--out", out, "--formats=csv")
                .succeeded();

        assertThat(new ObjectMapper()
                        .readTree(out.resolve("summary.json").toFile())
                        .get("resumed_pixels")
                        .asInt())
                .isEqualTo(pixels);
        assertThat(out.resolve("pixels.csv")).hasSameBinaryContentAs(release.resolve(name + "/pixels.csv"));
    }

    private void execute(String run, String sql) throws SQLException {
        try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(run + "/run.db"))) {
            store.createStatement().execute(sql);
        }
    }

    private Invocation runNetwork() {
        return Invocation.campo(
                "run", folder.resolve("inputs/network.yaml"), "--out", folder.resolve("network"), "--formats=csv");
    }

    /** The network's summary.json, once its pixels.csv has been found to be the release's. */
    private JsonNode summaryOfWholeNetwork() throws IOException {
        assertThat(folder.resolve("network/pixels.csv")).hasSameBinaryContentAs(release.resolve("network/pixels.csv"));
        return summaryOfNetwork();
    }

    /** Another method may have solved the pixel, so its probability agrees within the two errors. */
    private static void assertAgree(Map<String, String> today, Map<String, String> released) {
        double errors = Double.parseDouble(today.get("error")) + Double.parseDouble(released.get("error"));
        assertThat(Double.parseDouble(today.get("probability")))
                .isCloseTo(Double.parseDouble(released.get("probability")), within(errors));
        Map<String, String> rest = new HashMap<>(released);
        rest.keySet().removeAll(List.of("probability", "error"));
        assertThat(today).containsAllEntriesOf(rest);
    }

    private JsonNode summaryOfNetwork() throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("network/summary.json").toFile());
    }

    @Test
    void anUnfinishedRunIsComputedAgainWithTodaysNumerics() throws Exception {
        execute("network", "DELETE FROM shard WHERE first_pixel >= 20");
        Files.delete(folder.resolve("network/pixels.csv"));

        assertThat(runNetwork().succeeded().out()).contains("20 computed again").doesNotContain("resumed");

        assertThat(Fixtures.rows(folder.resolve("network/pixels.csv")))
                .zipSatisfy(Fixtures.rows(release.resolve("network/pixels.csv")), StoredTest::assertAgree);
        JsonNode summary = summaryOfNetwork();
        assertThat(summary.get("numerics_revision").asInt()).isEqualTo(Numerics.REVISION);
        assertThat(summary.get("resumed_pixels").asInt()).isZero();
        assertThat(summary.get("recomputed_pixels").asInt()).isEqualTo(20);
    }

    @Test
    void aFinishedRunIsKeptAndSaysWhichRevisionComputedIt() throws Exception {
        assertThat(runNetwork().succeeded().out()).contains("48 resumed from the store, as revision 1");
        assertThat(summaryOfWholeNetwork().get("numerics_revision").asInt()).isEqualTo(1);
    }

    @Test
    void aMigrationThatStopsHalfWayLeavesAStoreThatOpens() throws Exception {
        // The migration's last column cannot be added, after the others have been.
        execute("network", "ALTER TABLE run ADD recomputed");
        assertThat(runNetwork().err()).contains("run.db", "what it holds is kept");

        execute("network", "ALTER TABLE run DROP recomputed");
        runNetwork().succeeded();

        assertThat(summaryOfWholeNetwork().get("resumed_pixels").asInt()).isEqualTo(48);
    }

    @Test
    void aServerShowsItsRunsAndFinishesTheOneThatWasStopped() throws Exception {
        try (WebServer server = Client.serverOn(folder.resolve("server"), Optional.empty())) {
            Client client = new Client(server.address());
            Map<String, String> pixel =
                    Fixtures.rows(release.resolve("network/pixels.csv")).get(20);

            for (String id : List.of(MAP, STUDY, UNFINISHED)) {
                assertThat(client.await(id).get("state").asText()).isEqualTo("done");
            }
            assertThat(client.ofRun(MAP, "/files/pixels.csv").text())
                    .isEqualTo(Files.readString(release.resolve("network/pixels.csv")));
            assertThat(client.ofRun(MAP, "/pixel?x=" + pixel.get("x") + "&y=" + pixel.get("y"))
                            .json()
                            .get("probability")
                            .asDouble())
                    .isCloseTo(Double.parseDouble(pixel.get("probability")), within(2e-3));
            // The middle of this tile's first row, at 46.073° N and 11.118° E, lies between the masts.
            ByteBuffer tile = client.tile(MAP, "12/2174/1456");
            assertThat(tile.getShort(8 * 128 + 2) / 100.0).isBetween(-110.0, -50.0);
            assertThat(client.ofRun(MAP, "/layers").json().get("layers").findValuesAsText("name"))
                    .containsExactly("probability", "covered", "best_server", "best_power_dbm");
            assertThat(client.tile(MAP, "best_power_dbm", "12/2174/1456").getFloat(5 * 128 + 1))
                    .isEqualTo((float) (tile.getShort(8 * 128 + 2) / 100.0));
            assertThat(client.ofRun(UNFINISHED, "/layers").json().get("layers").findValuesAsText("name"))
                    .contains("mean_ratio_db");
            assertThat(client.ofRun(STUDY, "/files/study-threshold.csv").text().lines())
                    .hasSize(3);
            assertThat(client.ofRun(UNFINISHED, "/files/summary.json")
                            .json()
                            .at("/settings/coverage/threshold_db")
                            .asInt())
                    .isEqualTo(-10);
        }
    }
}
