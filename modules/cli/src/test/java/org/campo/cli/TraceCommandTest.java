package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;
import static org.campo.input.testing.Fixtures.column;
import static org.campo.input.testing.Fixtures.example;
import static org.campo.input.testing.Fixtures.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class TraceCommandTest {
    private static final String SMOOTH = "--set=building.propagation.scattering=0";

    @TempDir
    Path folder;

    @Test
    void writesTheTwoRaysOverAFloorWithTheirClosedForms() throws IOException {
        Files.writeString(folder.resolve("floor.data"), "1\n1 -9 -9 0 99 -9 0 99 9 0 -9 9 0 metal\n0\n");
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"),
                "building: {walls: floor.data, frequency_mhz: 1000,"
                        + " transmitters: [{name: '=A', position: [0, 0, 3], power_dbm: 30}], receivers:"
                        + " [{from: [8, 0, 3]}]}");

        campo("trace", scenario, "--out", folder).succeeded();

        assertThat(column(folder.resolve("paths.csv"), "length_m")).containsExactly(8, 10);
        assertThat(column(folder.resolve("paths.csv"), "power_dbm"))
                .containsExactly(new double[] {-20.510, -22.448}, within(0.01));
        assertThat(rows(folder.resolve("paths.csv")).get(1))
                .contains(
                        entry("tx", "'=A"),
                        entry("interactions", "1"),
                        entry("sequence", "R"),
                        entry("delay_ns", "33.3564"),
                        entry("departure_theta_deg", "126.87"),
                        entry("vertices", "(0.000 0.000 3.000) (4.000 0.000 0.000) (8.000 0.000 3.000)"));
        assertThat(column(folder.resolve("receivers.csv"), "delay_spread_ns")[0])
                .isCloseTo(6.6713 * 0.8 / 1.64, within(0.01));

        campo("trace", scenario, "--out", folder, "--set=building.propagation.reflections=0")
                .succeeded();
        assertThat(column(folder.resolve("receivers.csv"), "field_dbuv_m")[0])
                .as("√(30 P) / d")
                .isCloseTo(120 + 20 * Math.log10(Math.sqrt(30) / 8), within(0.01));
    }

    @Test
    void aMapsMeanIsTheIncoherentSumOfTheTrace() throws IOException {
        campo("trace", example("two-offices"), SMOOTH, "--out", folder, "--strongest=3", "--rx=20", "--tx=West")
                .succeeded();
        campo("run", example("two-offices"), SMOOTH, "--out", folder).succeeded();

        double[] sums = column(folder.resolve("receivers.csv"), "incoherent_dbm");
        assertThat(column(folder.resolve("pixels.csv"), "best_power_dbm"))
                .containsExactly(
                        IntStream.range(0, 24)
                                .mapToDouble(rx -> Math.max(sums[2 * rx], sums[2 * rx + 1]))
                                .toArray(),
                        within(0.006));
        assertThat(rows(folder.resolve("paths.csv"))).hasSize(24 * 2 * 3);
        assertThat(List.of("rays.png", "delays.png", "coverage.png"))
                .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
    }

    @Test
    void refusesWhatItCannotTrace() {
        campo("trace", example("town"), "--out", folder).refused("has no building");
        campo("trace", example("two-offices"), SMOOTH, "--rx=25", "--out", folder)
                .refused("from 1 to 24");
        assertThat(folder).isEmptyDirectory();
    }
}
