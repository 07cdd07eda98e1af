package org.campo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.input.testing.Fixtures.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.shape.Feature;
import org.campo.geo.internal.shape.Shapes;
import org.campo.input.internal.Notes;
import org.campo.input.testing.Processes;
import org.campo.report.internal.gis.PatchFiles;
import org.campo.site.Layout;
import org.campo.site.Raster;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class CoveredAreaTest {
    @TempDir
    Path folder;

    private static BitSet scattered(int pixels, double share) {
        Random random = new Random(17);
        BitSet covered = new BitSet();
        IntStream.range(0, pixels).filter(any -> random.nextDouble() < share).forEach(covered::set);
        return covered;
    }

    /**
     * Random pixels touch by their corners in every way. The first three rows are straight and full but for holes in
     * the second, which the chord of a long edge would pass. The last map lies across the 180th meridian.
     */
    @ParameterizedTest
    @CsvSource({
        "EPSG:32632, 480000, 7700000, 1500, 8, 30",
        "EPSG:32733, 500000, 7000000, 40, 40, 0.05",
        "EPSG:32660, 640000, 7000000, 40, 40, 500"
    })
    void gdalFindsEveryPolygonValidAndTheirAreaRight(
            String crs, double west, double north, int columns, int rows, double pixelM) throws Exception {
        Raster raster = new Raster(west, north, pixelM, pixelM, columns, rows);
        BitSet covered = scattered(columns * rows, 0.62);
        covered.set(0, columns);
        covered.set(2 * columns, 3 * columns);
        Layout layout = Crs.of(crs).place(Layout.of(raster), raster.centreOf(0, 0));
        Path file = folder.resolve("covered.geojson");

        PatchFiles.writeCovered(covered, layout, file);

        String query = "SELECT min(ST_IsValid(geometry)) AS valid, sum(pixels) AS pixels,"
                + " sum(ST_Area(ST_Transform(geometry, " + crs.substring(5) + "))) AS area FROM covered";
        String found = Processes.outputOf(folder, "ogrinfo", "-q", "-dialect", "SQLite", "-sql", query, file);
        assertThat(found).contains("valid (Integer) = 1", "pixels (Integer) = " + covered.cardinality());
        assertThat(Double.parseDouble(found.substring(found.lastIndexOf('=') + 1)) / pixelM / pixelM)
                .isCloseTo(covered.cardinality(), within(0.1));
    }

    /** Each row has 150 runs, and the columns are joined along the top, so the one patch has over 50,000. */
    @Test
    void aVeryRaggedMapIsCutIntoBandsThatLoseNothing() {
        BitSet covered = new BitSet();
        IntStream.range(0, 300 * 400).filter(at -> at < 300 || at % 2 == 0).forEach(covered::set);
        Path file = folder.resolve("covered.geojson");

        PatchFiles.writeCovered(covered, Layout.of(new Raster(0, 400, 1, 1, 300, 400)), file);

        List<Feature> features =
                Shapes.read(file, Optional.empty(), new Notes()).features();
        assertThat(features).hasSize(151).allMatch(feature -> feature.geometry().isValid());
        assertThat(features.stream()
                        .mapToDouble(one -> one.geometry().getArea())
                        .sum())
                .isEqualTo(covered.cardinality());
    }

    /** Three pixels of 1 km² are covered, and the fourth is not. */
    @Test
    void theSummaryTheTableAndThePageAgree() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"),
                "x,y,cell,power_dbm\n500,500,a,-50\n1500,500,a,-50\n500,1500,a,-50\n1500,1500,a,-150\n");
        Files.writeString(folder.resolve("p.csv"), "x,y,population\n9,9,10\n1009,9,20\n1009,1009,70\n1500,2500,5\n");
        Files.writeString(folder.resolve("r.json"), """
                {"properties": {"name": "=<b>East"}, "geometry":
                  {"type": "Polygon", "coordinates": [[[1000, 0], [2000, 0], [2000, 3000], [1000, 3000]]]}}""");
        Scenario scenario = Scenario.read(table, Map.of("population", "p.csv", "regions", "r.json"));

        try (Campo campo = Campo.builder().build();
                CoverageMap map = campo.start(scenario).await()) {
            Reports.write(map, folder, EnumSet.of(Format.HTML, Format.GEOJSON));
        }

        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        Map.of(
                        "covered_km2",
                        3.0,
                        "population",
                        100.0,
                        "population_covered",
                        30.0,
                        "population_covered_fraction",
                        0.3,
                        "population_outside",
                        5.0,
                        "population_in_no_region",
                        10.0)
                .forEach((key, value) ->
                        assertThat(summary.path(key).asDouble()).as(key).isEqualTo(value));
        assertThat(Files.readAllLines(folder.resolve("regions.csv")).get(1))
                .isEqualTo("'=<b>East,2,1,1,0.5,90,20,70,0.2222222222,5");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(
                        "3 of 4 km²",
                        "30 of 100 people (30.0 %)",
                        "5 people outside the map",
                        "=&lt;b&gt;East",
                        "20 of 90 people");
        assertThat(Files.readString(folder.resolve("covered.geojson")))
                .containsOnlyOnce("\"pixels\":3,\"area_km2\":3.0");
    }
}
