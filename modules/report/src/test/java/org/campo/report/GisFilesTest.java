package org.campo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.input.testing.Fixtures.column;
import static org.campo.input.testing.Fixtures.example;
import static org.campo.input.testing.Fixtures.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.input.testing.Processes;
import org.campo.report.internal.gis.GeoTiff;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL reads the files that Campo writes. */
@Timeout(120)
class GisFilesTest {
    @TempDir
    Path folder;

    private String gdal(String program, Object... arguments) throws IOException, InterruptedException {
        return Processes.outputOf(folder, program, arguments);
    }

    private double[] valuesAt(Path raster, String system, Object x, Object y) throws IOException, InterruptedException {
        return numbersIn(gdal("gdallocationinfo", "-valonly", system, raster, x, y));
    }

    @ParameterizedTest
    @CsvSource({"51.48, 0.001", "-33.9, -70.6", "0.001, 36"})
    void gdalFindsEachValueAtItsPlace(double latitude, double longitude) throws Exception {
        Path cells = Files.writeString(
                folder.resolve("cells.csv"),
                "lat,lon,frequency_mhz,eirp_dbm\n" + latitude + "," + longitude + ",900,5\n");
        Path out = folder.resolve("out");
        Scenario scenario =
                Scenario.read(cells, Map.of("network.area.pixel_m", "14", "network.receiver_height_m", "10"));
        try (Campo campo = Campo.builder().build();
                CoverageMap map = campo.start(scenario).await()) {
            Reports.write(map, out, EnumSet.allOf(Format.class));
        }
        Path tif = out.resolve("coverage.tif");
        List<Map<String, String>> pixels = rows(out.resolve("pixels.csv"));

        assertThat(gdal("gdalinfo", tif))
                .contains("UTM zone", "Block=256x256 Type=Float32", "Description = probability", "NoData Value=-9999");
        for (Map<String, String> pixel :
                List.of(pixels.get(0), pixels.get(pixels.size() / 3), pixels.get(pixels.size() - 1))) {
            double[] expected = Stream.of("probability", "error", "covered", "best_power_dbm", "mean_ratio_db")
                    .map(pixel::get)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(valuesAt(tif, "-geoloc", pixel.get("x"), pixel.get("y")))
                    .containsExactly(expected, within(0.006));
        }
        // The strongest pixel is the mast's, and every file that is placed on the earth shows it in the same colour.
        assertThat(valuesAt(tif, "-wgs84", longitude, latitude)[3])
                .isCloseTo(
                        Arrays.stream(column(out.resolve("pixels.csv"), "best_power_dbm"))
                                .max()
                                .orElseThrow(),
                        within(0.01));
        for (String picture : List.of("coverage.png", "coverage.kmz")) {
            double[] near = valuesAt(out.resolve(picture), "-wgs84", longitude + 0.001, latitude + 0.001);
            double[] far = valuesAt(out.resolve(picture), "-wgs84", longitude - 0.016, latitude - 0.016);
            assertThat(Arrays.copyOf(near, 3)).as(picture).containsExactly(0xFD, 0xE7, 0x25);
            assertThat(far[1]).as(picture).isLessThan(150);
        }
    }

    @Test
    void gdalReadsBigTiffToo() throws Exception {
        try (Campo campo = Campo.builder().build();
                CoverageMap map = campo.start(Scenario.read(example("town"), Map.of("network.area.pixel_m", "100")))
                        .await()) {
            Reports.write(map, folder, EnumSet.of(Format.TIF));
            GeoTiff.write(
                    map,
                    map.scenario().site().layout(),
                    folder.resolve("big.tif"),
                    Files.size(folder.resolve("coverage.tif")) - 1);

            assertThat(Files.readAllBytes(folder.resolve("big.tif"))[2]).isEqualTo((byte) 43);
            assertThat(Files.readAllBytes(folder.resolve("coverage.tif"))[2]).isEqualTo((byte) 42);
            assertThat(gdal("gdalinfo", folder.resolve("big.tif"))).contains("LAYOUT=COG");
            Position point = map.scenario().site().position(1234);
            assertThat(valuesAt(folder.resolve("big.tif"), "-geoloc", point.x(), point.y()))
                    .hasSize(5)
                    .containsExactly(valuesAt(folder.resolve("coverage.tif"), "-geoloc", point.x(), point.y()));
        }
    }

    /** The power is a plane, whose means are known. The table lists it by columns, so it has to be sorted. */
    @ParameterizedTest
    @ValueSource(longs = {0, Long.MAX_VALUE})
    void overviewsHoldMeansOfNumbersAndOnlyWholeVerdicts(long mostClassicBytes) throws Exception {
        StringBuilder table = new StringBuilder("x,y,cell,power_dbm\n");
        for (int at = 0; at < 600 * 4; at++) {
            int column = at / 4;
            int row = at % 4;
            if (column != 1 || row != 0) {
                table.append(column + "," + -row + ",A," + (-130 + column / 8.0 + row) + "\n");
            }
        }
        Files.writeString(folder.resolve("powers.csv"), table);
        Path scenario = Files.writeString(folder.resolve("plane.yaml"), """
                predictions: powers.csv
                metric: sinr
                noise_dbm: -100
                coverage: {threshold_db: 0.55}
                solver: {method: mean}
                """);
        Path tif = folder.resolve("plane.tif");
        try (Campo campo = Campo.builder().build();
                CoverageMap map = campo.start(Scenario.read(scenario)).await()) {
            GeoTiff.write(map, map.scenario().site().layout(), tif, mostClassicBytes);
        }

        assertThat(gdal("gdalinfo", "-checksum", tif)).contains("LAYOUT=COG", "Overviews: 300x2, 150x1");
        assertThat(inOverview(tif, 1, 0)[3]).as("a gap is left out").isCloseTo(-130 + 2.125 / 3, within(1e-4));
        assertThat(inOverview(tif, 2, 596)[3]).isCloseTo(-130 + 597.5 / 8 + 1.5, within(1e-4));
        assertThat(inOverview(tif, 1, 240))
                .as("half are covered, but not the first")
                .startsWith(0.5, 0, 0);
        assertThat(inOverview(tif, 1, 598)).startsWith(1, 0, 1);
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    private double[] inOverview(Path tif, int overview, int column) throws IOException, InterruptedException {
        return numbersIn(gdal("gdallocationinfo", "-valonly", "-overview", overview, tif, column, 0));
    }

    private static double[] numbersIn(String lines) {
        return lines.lines().mapToDouble(Double::parseDouble).toArray();
    }
}
