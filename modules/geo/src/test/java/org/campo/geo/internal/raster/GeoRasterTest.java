package org.campo.geo.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.input.testing.Fixtures.realData;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.input.internal.Notes;
import org.campo.input.testing.Processes;
import org.campo.site.Position;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rasters are read as GDAL reads them. */
@Timeout(120)
class GeoRasterTest {
    @TempDir
    Path folder;

    private String gdal(String program, Object... arguments) throws IOException, InterruptedException {
        return Processes.outputOf(folder, program, arguments);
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
