package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;
import static org.campo.cli.Invocation.column;
import static org.campo.cli.Invocation.example;
import static org.campo.cli.Invocation.realData;
import static org.campo.cli.Invocation.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.geo.internal.raster.GeoRaster;
import org.campo.input.internal.Notes;
import org.campo.report.Format;
import org.campo.report.Reports;
import org.campo.report.internal.gis.GeoTiff;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Campo's rasters against GDAL's, both ways. */
@Timeout(120)
class GdalTest {
    @TempDir
    Path folder;

    private String gdal(String program, Object... arguments) throws IOException, InterruptedException {
        try (Processes processes = new Processes(folder)) {
            return processes
                    .start(Stream.concat(Stream.of(Invocation.program(program)), Stream.of(arguments))
                            .toArray())
                    .endsWith(0)
                    .output();
        }
    }

    private double[] valuesAt(Path raster, String system, Object x, Object y) throws IOException, InterruptedException {
        return gdal("gdallocationinfo", "-valonly", system, raster, x, y)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"51.48, 0.001", "-33.9, -70.6", "0.001, 36"})
    void gdalFindsEachValueAtItsPlace(double latitude, double longitude) throws Exception {
        Path cells = Files.writeString(
                folder.resolve("cells.csv"),
                "lat,lon,frequency_mhz,eirp_dbm\n" + latitude + "," + longitude + ",900,5\n");
        Path out = folder.resolve("out");
        campo("run", cells, "--out", out, "--set=network.area.pixel_m=14", "--set=network.receiver_height_m=10")
                .succeeded();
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
            GeoTiff.write(map, map.scenario().site().layout(), folder.resolve("big.tif"), true);

            assertThat(Files.readAllBytes(folder.resolve("big.tif"))[2]).isEqualTo((byte) 43);
            Position point = map.scenario().site().position(1234);
            assertThat(valuesAt(folder.resolve("big.tif"), "-geoloc", point.x(), point.y()))
                    .hasSize(5)
                    .containsExactly(valuesAt(folder.resolve("coverage.tif"), "-geoloc", point.x(), point.y()));
        }
    }

    private void assertReadAsByGdal(Path file) throws IOException, InterruptedException {
        Path dump = folder.resolve("dump.xyz");
        gdal("gdal_translate", "-unscale", "-ot", "Float64", "-of", "XYZ", file, dump);
        JsonNode nodata =
                new ObjectMapper().readTree(gdal("gdalinfo", "-json", file)).at("/bands/0/noDataValue");
        GeoRaster ours = GeoRaster.read(file, new Notes());
        List<String> lines = Files.readAllLines(dump);

        assertThat(lines).hasSize(ours.raster().columns() * ours.raster().rows());
        for (int i = 0; i < lines.size(); i += 37) {
            double[] theirs = Arrays.stream(lines.get(i).split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Position centre = ours.raster()
                    .centreOf(i % ours.raster().columns(), i / ours.raster().columns());
            assertThat(Math.hypot(centre.x() - theirs[0], centre.y() - theirs[1]))
                    .isLessThan(1e-3 * ours.raster().pixelWidth());
            assertThat(ours.at(centre))
                    .as(lines.get(i))
                    .isCloseTo(
                            nodata.isNumber() && nodata.asDouble() == theirs[2] ? Double.NaN : theirs[2], within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-ot Float32 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co COMPRESS=DEFLATE -co PREDICTOR=3",
                "-ot Float32 -co COMPRESS=LZW -mo AREA_OR_POINT=Point",
                "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co TILED=YES -a_scale 0.5 -a_offset -3",
                "-ot Int32 -co COMPRESS=PACKBITS -co ENDIANNESS=BIG",
                "-ot Float64 -co BIGTIFF=YES"
            })
    void readsWhatGdalWrites(String options) throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        Path grid = Files.writeString(
                folder.resolve("grid.asc"),
                "ncols 50\nnrows 40\nxllcenter -0.2\nyllcenter -0.1\ndx 0.01\ndy 0.005\nnodata_value -9999\n"
                        + IntStream.range(0, 2000)
                                .mapToObj(i -> i % 5 == 0 ? "-9999" : "" + random.nextInt(-500, 500) / 4.0)
                                .collect(Collectors.joining(" ")));
        Path tif = folder.resolve("grid.tif");
        gdal(
                "gdal_translate",
                Stream.concat(Stream.of(options.split(" ")), Stream.of("-a_srs", "EPSG:4326", grid, tif))
                        .toArray());

        assertReadAsByGdal(tif);
        assertThat(GeoRaster.read(tif, new Notes()).crs()).contains("EPSG:4326");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zion_srtm.tif", "zion_nlcd.tif", "srtmgl3_colorado.asc"})
    void readsRealRastersAsGdalDoes(String name) throws Exception {
        assertReadAsByGdal(realData("rasters/" + name));
    }
}
