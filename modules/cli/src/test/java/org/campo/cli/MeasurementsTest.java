package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;
import static org.campo.input.testing.Fixtures.column;
import static org.campo.input.testing.Fixtures.example;
import static org.campo.input.testing.Fixtures.realData;
import static org.campo.input.testing.Fixtures.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.Pixel;
import org.campo.input.internal.Numbers;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class MeasurementsTest {
    private final Random random = new Random(3);

    @TempDir
    Path folder;

    private Path table(String header, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve("measured.csv"),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private static void assertNear(JsonNode found, String key, double expected, double slack) {
        assertThat(found.required(key).asDouble()).as(key).isCloseTo(expected, within(slack));
    }

    @Test
    void anExponentAndSigmaAreRecoveredAndBadRowsCounted() throws IOException {
        Path file = table("distance_m,loss_db", 2003, i -> {
            double decades = random.nextDouble(1, 4);
            return Math.pow(10, decades) + "," + (i < 3 ? "n/a" : 40 + 32 * decades + 6 * random.nextGaussian());
        });

        Invocation run = campo("calibrate", file, "--model", "log-distance", "--json", "--out", folder);

        assertNear(run.json(), "exponent", 3.2, 0.05);
        assertNear(run.json(), "sigma_db", 6, 0.3);
        assertNear(run.json(), "held_out_rmse_db", 6, 0.3);
        assertThat(run.err()).contains("line 2 and 2 more rows: not used, as loss_db is blank");
        assertThat(folder.resolve("residuals.png")).exists();
        Path cells = Files.writeString(folder.resolve("cells.csv"), "x,y,frequency_mhz,eirp_dbm\n0,0,900,60\n");
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"),
                Files.readString(folder.resolve("calibration.yaml"))
                        .replace("network:\n", "network:\n  cells: " + cells + "\n"));
        assertThat(Scenario.read(scenario).settingsUsed())
                .containsKeys("network.propagation.exponent", "shadowing.sigma_db");
    }

    @Test
    void alphaBetaAndWallLossesAreRecovered() throws IOException {
        Path file = table("Distance (m),brick_walls,Num_glass,PL (dB)", 1000, i -> {
            double metres = random.nextDouble(1, 50);
            return metres + "," + i % 4 + "," + i % 3 + ","
                    + (43 + 20 * Math.log10(metres) + 7 * (i % 4) + 2 * (i % 3) + 3 * random.nextGaussian());
        });
        JsonNode walls =
                campo("calibrate", file, "--model=multi-wall", "--json").json().get("settings");
        table("distance_m,loss_db", 50, i -> (i + 1) + "," + (40 + 25 * Math.log10(i + 1) + 0.4 * (i + 1)));
        JsonNode formula =
                campo("calibrate", file, "--model=alpha-beta", "--json").json();

        assertNear(walls, "building.propagation.losses_db.brick", 7, 0.3);
        assertNear(walls, "building.propagation.losses_db.glass", 2, 0.3);
        assertNear(formula, "alpha", 2.5, 1e-6);
        assertNear(formula, "beta_db_per_m", 0.4, 1e-6);
    }

    /** Levels drawn about a scenario's own means. */
    private Path driveThrough(Scenario truth, double sigmaDb) throws IOException {
        return table("x,y,cell,power_dbm", 3000, i -> {
            long index = random.nextLong(truth.site().size());
            Pixel pixel = truth.site().pixel(index);
            int cell = random.nextInt(pixel.size());
            return Numbers.pair(truth.site().position(index)) + "," + pixel.nameOf(cell) + ","
                    + (10 * Math.log10(pixel.powerMw(cell)) + sigmaDb * random.nextGaussian());
        });
    }

    @Test
    void aNetworksOffsetSlopeAndClassesAreRecovered() throws IOException {
        Path file = driveThrough(
                Scenario.read(
                        example("hill-town"),
                        Map.of(
                                "network.propagation.offset_db",
                                "-9",
                                "network.propagation.slope_db",
                                "-6",
                                "network.land_cover.classes.2.loss_db",
                                "14")),
                4);

        JsonNode settings = campo("calibrate", file, "--scenario", example("hill-town"), "--json")
                .json()
                .get("settings");

        assertNear(settings, "network.propagation.offset_db", -9, 0.7);
        assertNear(settings, "network.propagation.slope_db", -6, 1);
        assertNear(settings, "network.land_cover.classes.2.loss_db", 14, 1);
        assertNear(settings, "network.land_cover.classes.2.sigma_db", 4, 0.8);
    }

    @Test
    void aBuildingsWallsAreRecovered() throws IOException {
        Path file = driveThrough(
                Scenario.read(
                        example("nine-cells"),
                        Map.of("building.propagation", "{model: multi-wall, losses_db: {wall: 9, floor: 13}}")),
                4);

        JsonNode settings = campo(
                        "calibrate",
                        file,
                        "--scenario",
                        example("nine-cells"),
                        "--set=building.propagation={model: multi-wall}",
                        "--json")
                .json()
                .get("settings");

        assertNear(settings, "building.propagation.losses_db.wall", 9, 0.3);
        assertNear(settings, "building.propagation.losses_db.floor", 13, 0.5);
    }

    @Test
    void whatTheDataCannotSayIsAnError() throws IOException {
        campo("calibrate", table("distance_m,loss_db", 4, i -> (100 + i) + ",90"))
                .refused("4 usable rows", "10 or more");
        campo("calibrate", table("distance_m,loss_db", 40, i -> "100," + (90 + i % 7)))
                .refused("does not determine", "exponent");
        campo("calibrate", table("distance_m,loss_db", 40, i -> (100 + i % 2) + "," + (90 + i % 7)))
                .refused("does not determine", "exponent");
        campo(
                        "calibrate",
                        table(
                                "distance_m,a_walls,b_walls,loss_db",
                                40,
                                i -> (1 + i) + "," + i % 2 + "," + i % 2 + ",90"),
                        "--model=multi-wall")
                .refused("losses_db.a, ", "losses_db.b");
        campo("validate", table("x,y,ecno_db", 5, i -> "100,100,-9"), "--scenario", example("town"))
                .refused("5 usable scans");
        campo("calibrate", table("distance_m,loss_db", 40, i -> (100 + i) + ",n/a"))
                .refused("0 usable rows", "39 more rows", "loss_db is blank");
        campo("validate", table("x,y,ecno_db", 40, i -> "100,,-9"), "--scenario", example("town"))
                .refused("0 usable scans", "y is blank");
    }

    /** Where scans are served with the map's own probability p, Brier's score has the mean of p(1 − p). */
    @Test
    void aMapIsReliableOnScansThatFollowIt() throws IOException {
        String coarse = "--set=network.area.pixel_m=200";
        campo("run", example("town"), coarse, "--formats=csv", "--out", folder).succeeded();
        List<Map<String, String>> pixels = rows(folder.resolve("pixels.csv"));
        double[] chances = column(folder.resolve("pixels.csv"), "probability");
        Path file = table(
                "x,y,Ec/No (dB)",
                20_000,
                i -> pixels.get(i % 2000).get("x") + "," + pixels.get(i % 2000).get("y") + ","
                        + (random.nextDouble() < chances[i % 2000] ? -11 : -13));

        JsonNode found = campo("validate", file, "--scenario", example("town"), coarse, "--json", "--out", folder)
                .json();

        double share = Arrays.stream(chances).average().orElseThrow();
        assertNear(
                found,
                "brier",
                Arrays.stream(chances).map(p -> p * (1 - p)).average().orElseThrow(),
                0.005);
        assertNear(found, "brier_constant", share * (1 - share), 0.005);
        assertThat(found.get("reliability"))
                .allSatisfy(bin -> assertNear(
                        bin,
                        "served",
                        bin.get("forecast").asDouble(),
                        1.5 / Math.sqrt(bin.get("scans").asDouble())));
    }

    @Test
    void aScannersLogGivesBackItsShadowing() throws IOException {
        Path file = table("scan,x,y,sc,rscp_dbm,ecno_db", 4000, scan -> {
            double common = 6 * Math.sqrt(0.4) * random.nextGaussian();
            double[] dbm = IntStream.range(0, 3)
                    .mapToDouble(
                            cell -> -70 - cell * (scan / 400) + common + 6 * Math.sqrt(0.6) * random.nextGaussian())
                    .toArray();
            double totalDbm = 10
                    * Math.log10(Arrays.stream(dbm)
                            .map(level -> Math.pow(10, level / 10) / 0.1)
                            .sum());
            return IntStream.range(0, 3)
                    .mapToObj(cell -> scan + "," + 50 * (scan / 400) + ",0," + cell + "," + dbm[cell] + ","
                            + (dbm[cell] - totalDbm))
                    .collect(Collectors.joining("\n"));
        });

        JsonNode found = campo("validate", file, "--json").json();

        assertNear(found, "sigma_db", 6, 0.2);
        assertNear(found, "correlation", 0.4, 0.04);
        assertThat(found.get("brier").asDouble())
                .isLessThan(found.get("brier_constant").asDouble())
                .isLessThan(found.get("brier_mean").asDouble());
    }

    /** The expected figures were worked out apart from Campo. */
    @Test
    void cost231IsTooOptimisticOnARealDriveTest() throws IOException {
        JsonNode found = campo(
                        "calibrate",
                        realData("measurements/covenant_1800MHz.csv"),
                        "--model=cost231",
                        "--frequency-mhz=1800",
                        "--json")
                .json();

        assertNear(found, "before_bias_db", 23.6, 0.1);
        assertNear(found, "rmse_db", 8.11, 0.05);
    }
}
