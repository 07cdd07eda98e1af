package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.Estimator;
import org.campo.coverage.Method;
import org.campo.coverage.Server;
import org.campo.site.Scenario;
import org.campo.site.internal.ApproximateSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A network by tiles, against the sum over all its cells. Its sites fill the west, and the east is open sea. */
@Timeout(120)
class FarFieldTest {
    private static final int COLUMNS = 400;
    private static final String BY_SINR = "metric: sinr, noise_dbm: -100, coverage: {threshold_db: -4, level_dbm: -85}";
    private static final String ON_CARRIERS =
            "technology: lte, coverage: {sinr_db: -4, rsrp_dbm: -110}, solver: {tolerance: 0.003}";

    @TempDir
    Path folder;

    private Scenario network(int sites, String keys) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        boolean lte = keys.contains("lte");
        double sideM = 1300 * Math.sqrt(sites);
        List<String> rows = new ArrayList<>(List.of("site,x,y,azimuth_deg,height_m,frequency_mhz,eirp_dbm"));
        for (int site = 0; site < sites; site++) {
            String place = site + "," + (26_000 - random.nextDouble(sideM)) + "," + random.nextDouble(sideM) + ",";
            double turnDeg = random.nextDouble(120);
            String heightM = "," + random.nextInt(20, 50) + ",";
            for (int cell = 0; cell < (lte && site % 3 > 0 ? 6 : 3); cell++) {
                rows.add(place + (turnDeg + 120 * (cell % 3)) + heightM + (cell < 3 ? 800 : 1800) + ","
                        + random.nextInt(56, 62));
            }
        }
        Files.write(folder.resolve("cells.csv"), rows);
        String carriers = lte ? "carrier_mhz: all, defaults: {bandwidth_mhz: 10, load: 0.5}, " : "";
        return Scenario.read(Files.writeString(
                folder.resolve("s.yaml"),
                "{network: {cells: cells.csv, " + carriers + "area: {bounds: [0, 0, 40000, 26000], pixel_m: 100}}, "
                        + keys + "}"));
    }

    private static CellPixel byTiles(Scenario scenario, long index) {
        assertThat(((ApproximateSite) scenario.site()).approximates()).isTrue();
        return ((ApproximateSite) scenario.site()).approximate(index);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"metric: ecio", BY_SINR, ON_CARRIERS, BY_SINR + ", solver: {method: qmc, tolerance: 0.004}"})
    void aPixelIsThatOfAllTheCellsWithinTheirErrors(String keys) throws IOException {
        Scenario scenario = network(400, keys);
        Estimator estimator = new Estimator(scenario.settings());
        int pixels = keys.contains("qmc") || keys.contains("lte") ? 10 : 30;
        int undecided = 0;
        for (long index :
                new SplittableRandom(2).longs(pixels, 0, scenario.site().size()).toArray()) {
            CellPixel near = byTiles(scenario, index);
            Estimate tiled = estimator.estimate(near);
            Estimate exact = estimator.estimate(scenario.site().pixel(index));
            assertThat(near.hasCrowds()).isTrue();
            assertThat(tiled.error())
                    .isBetween(near.crowdError(), scenario.settings().tolerance());
            assertThat(tiled.probability()).isCloseTo(exact.probability(), within(tiled.error() + exact.error()));
            undecided += exact.probability() > 0.05 && exact.probability() < 0.95 ? 1 : 0;
        }
        assertThat(undecided).isGreaterThan(pixels / 8);
    }

    /** A row crosses the edges of many tiles, and the coast. */
    @Test
    void noEdgeOfATileShowsAlongARow() throws IOException {
        Scenario scenario = network(400, BY_SINR);
        Estimator estimator = new Estimator(scenario.settings().withMethod(Method.MOMENTS));
        for (long index = 127L * COLUMNS; index < 128L * COLUMNS; index++) {
            CellPixel near = byTiles(scenario, index);
            Server server = near.bestServer().orElseThrow();
            Server expected = scenario.site().pixel(index).bestServer().orElseThrow();
            assertThat(server.cell()).isEqualTo(expected.cell());
            assertThat(server.ratioDb()).isCloseTo(expected.ratioDb(), within(0.01));
            assertThat(estimator.estimate(near).probability())
                    .isCloseTo(estimator.estimate(scenario.site().pixel(index)).probability(), within(6e-4));
        }
    }

    @Test
    void aPixelDependsOnNoOtherThatWasAskedForAndItsSizeNotOnTheNetworks() throws IOException {
        Scenario forwards = network(400, BY_SINR);
        Scenario backwards = network(400, BY_SINR);
        long[] indices = LongStream.range(0, 200).map(n -> n * 509).toArray();
        Estimator estimator = new Estimator(forwards.settings());
        List<Estimate> first = LongStream.of(indices)
                .mapToObj(n -> estimator.estimate(byTiles(forwards, n)))
                .toList();
        for (int n = indices.length - 1; n >= 0; n--) {
            assertThat(estimator.estimate(byTiles(backwards, indices[n]))).isEqualTo(first.get(n));
        }
        assertThat(cellsOfAPixel(network(4000, BY_SINR), indices)).isLessThan(1.3 * cellsOfAPixel(forwards, indices));
    }

    private static double cellsOfAPixel(Scenario scenario, long[] indices) {
        return IntStream.range(0, indices.length)
                .map(n -> byTiles(scenario, indices[n]).size())
                .average()
                .orElseThrow();
    }
}
