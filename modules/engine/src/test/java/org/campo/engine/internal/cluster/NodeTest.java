package org.campo.engine.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.engine.internal.work.ColumnCodec;
import org.campo.engine.internal.work.Numerics;
import org.campo.engine.internal.work.OwnSystem;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class NodeTest {
    /** Settings only check an address: nothing here opens a socket. */
    @ParameterizedTest
    @CsvSource({
        "192.0.2.1:7355, needs mutual TLS",
        "0.0.0.0:7355, not one machine's address",
        "99999, not an address",
        "a b, not an address"
    })
    void onlyLoopbackIsAllowedWithoutKeys(String address, String cause) {
        assertThatThrownBy(() -> new NodeSettings(NodeAddress.parse(address, "--listen"), Optional.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    static Stream<String> otherVersions() {
        String release =
                ConfigFactory.parseResources(NodeSettings.class, "node.conf").getString("campo.version");
        return Stream.of(
                release,
                Coordinator.versionOf("0.0.1", Numerics.REVISION, ColumnCodec.FORMAT),
                Coordinator.versionOf(release, Numerics.REVISION + 1, ColumnCodec.FORMAT),
                Coordinator.versionOf(release, Numerics.REVISION, ColumnCodec.FORMAT + 1));
    }

    @ParameterizedTest
    @MethodSource("otherVersions")
    void aWorkerOfAnotherVersionRevisionOrResultFormatIsRefused(String version) throws IOException {
        InetSocketAddress address;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            address = new InetSocketAddress(free.getInetAddress(), free.getLocalPort());
        }

        Coordinator coordinator = new Coordinator(
                new NodeSettings(address, Optional.empty()).start("coordinator"), Duration.ofSeconds(5), version);
        Worker worker = new Worker(new NodeSettings(NodeAddress.parse("0", ""), Optional.empty()), address, 1);

        assertThatThrownBy(worker::work)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("runs Campo \"" + version + "\"", "numerics " + Numerics.REVISION);
        OwnSystem.stop(coordinator.system());
    }

    @Test
    void aWorkerGetsAFolderOfTilesAndTheFilesBesideThem(@TempDir Path folder) throws IOException {
        Path tiles = Files.createDirectory(folder.resolve("tiles"));
        for (int tile = 0; tile < 3; tile++) {
            Files.writeString(
                    tiles.resolve(tile + ".asc"),
                    "ncols 1\nnrows 1\nxllcorner " + (500_000 + 900 * tile) + "\nyllcorner 0\ncellsize 900\n" + tile);
        }
        Files.writeString(tiles.resolve("0.asc.aux.xml"), "<PAMDataset/>");
        Files.writeString(tiles.resolve("1.prj"), "EPSG:32632");
        Files.writeString(folder.resolve("cells.csv"), "x,y,frequency_mhz,eirp_dbm\n500100,100,900,50");
        Scenario original = Scenario.read(Files.writeString(
                folder.resolve("s.yaml"), "network: {cells: cells.csv, crs: 'EPSG:32632', terrain: {files: tiles}}"));

        Scenario copy = Bundle.fetch(
                (part, offset) -> new Bundle(original).read(part, offset, Wire.PART_BYTES),
                Files.createDirectory(folder.resolve("worker")));

        assertThat(copy.fingerprint()).isEqualTo(original.fingerprint());
        assertThat(copy.files()).hasSize(6).allMatch(file -> file.startsWith(folder.resolve("worker")));
    }

    @Test
    void aWorkerReadsATableOfAnyNameAsTheCoordinatorDid(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("my cells (1).csv"),
                "x,y,frequency_mhz,eirp_dbm\n0,0,900,50" + "\n".repeat(Wire.PART_BYTES) + "9,9,900,50");
        Scenario original = Scenario.read(table, Map.of("noise_dbm", "-90"));

        Bundle bundle = new Bundle(original);
        Scenario copy = Bundle.fetch(
                (file, offset) -> bundle.read(file, offset, 7000), Files.createDirectory(folder.resolve("worker")));

        assertThat(copy.fingerprint()).isEqualTo(original.fingerprint());
        assertThat(copy.files()).allMatch(file -> file.startsWith(folder.resolve("worker")));
    }
}
