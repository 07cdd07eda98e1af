package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
