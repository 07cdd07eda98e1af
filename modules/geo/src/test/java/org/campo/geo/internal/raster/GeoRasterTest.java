package org.campo.geo.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.campo.input.testing.Fixtures.realData;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Notes;
import org.campo.input.testing.Fixtures;
import org.campo.input.testing.Processes;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rasters are read as GDAL reads them. */
@Timeout(120)
class GeoRasterTest {
    @TempDir
    Path folder;

    private String gdal(String program, Object... arguments) throws IOException, InterruptedException {
        return Processes.outputOf(folder, program, arguments);
    }

    private static GeoRaster open(Path file) {
        return GeoRaster.open(file, new Notes());
    }

    /** A file that GDAL makes with some options from a grid of {@code valueAt}, in which 99 is void. */
    private Path translated(String name, IntBinaryOperator valueAt, String options, String... more) throws Exception {
        Path grid = Files.writeString(
                folder.resolve("source.asc"),
                "ncols 150\nnrows 100\nxllcorner 0\nyllcorner 0\ncellsize 100\nnodata_value 99\n"
                        + IntStream.range(0, 15_000)
                                .mapToObj(i -> "" + valueAt.applyAsInt(i % 150, i / 150))
                                .collect(Collectors.joining(" ")));
        Path file = folder.resolve(name);
        gdal(
                "gdal_translate",
                Stream.of(Stream.of(options.split(" ")), Stream.of(more), Stream.of(grid, file))
                        .flatMap(part -> part)
                        .toArray());
        return file;
    }

    private static void assertHolds(GeoRaster raster, Window window, IntBinaryOperator valueAt) {
        List<double[]> rows = new ArrayList<>();
        raster.read(window, row -> rows.add(row.clone()));
        assertThat(rows).hasSize(window.rows());
        for (int y = 0; y < window.rows(); y++) {
            int row = window.row() + y;
            assertThat(Arrays.toString(rows.get(y)))
                    .isEqualTo(Arrays.toString(IntStream.range(window.column(), window.endColumn())
                            .mapToDouble(x -> valueAt.applyAsInt(x, row))
                            .map(value -> value == 99 ? Double.NaN : value)
                            .toArray()));
        }
    }

    static byte[] fixture(String name) throws IOException {
        try (InputStream in = GeoRasterTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    /** The files come from write.sh beside them. */
    @ParameterizedTest
    @ValueSource(strings = {"sparse.tif", "zstd.tif", "lzma.tif", "lzw.tif", "mask.tif"})
    void readsAnyWindowOfAStoredFile(String name) throws IOException {
        GeoRaster raster = open(Files.write(folder.resolve(name), fixture(name)));

        assertThat(raster.raster()).isEqualTo(new Raster(500_000, 5_101_800, 100, 100, 20, 18));
        for (Window window : List.of(Window.of(raster.raster()), new Window(13, 7, 5, 10), new Window(19, 17, 1, 1))) {
            assertHolds(raster, window, (x, y) -> x < 16 ? x + 2 * y : 99);
        }
    }

    @Test
    void aWindowNeedsOnlyItsOwnBlocksAndAFileCutShortIsRefused() throws IOException {
        byte[] whole = fixture("lzw.tif");
        GeoRaster raster = open(Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, whole.length - 5)));

        assertHolds(raster, new Window(0, 0, 16, 15), (x, y) -> x + 2 * y);
        assertThatThrownBy(() -> RasterValues.of(raster))
                .hasMessageContainingAll("cut.tif", "block 4 of 4", "cut short");
    }

    @Test
    void whatCannotBeReadIsRefusedByNameWithACommand() throws IOException {
        Path lerc = Files.write(folder.resolve("my $dem.tif"), fixture("lerc.tif"));
        Path netCdf = Files.writeString(folder.resolve("gebco.nc"), "CDF\1");

        assertThatThrownBy(() -> open(lerc))
                .hasMessageContainingAll("LERC", "gdal_translate -co COMPRESS=DEFLATE './my $dem.tif' converted.tif");
        assertThatThrownBy(() -> open(netCdf)).hasMessageContainingAll("netCDF", "gdal_translate");
    }

    @ParameterizedTest
    @CsvSource({
        "-ot Int16 -co COMPRESS=LZW -co BLOCKYSIZE=100, -30000, 30000",
        "-ot UInt16 -co NBITS=11 -co TILED=YES -co BLOCKXSIZE=48 -co BLOCKYSIZE=32, 0, 2048",
        "-ot Float32 -co NBITS=16, -2000, 2000",
        "-ot Float64 -co COMPRESS=ZSTD -co PREDICTOR=2, -900, 900",
        "-ot Float64 -co COMPRESS=LZW -co PREDICTOR=3 -b 1 -b mask, -900, 900",
        "-ot UInt64 -a_nodata 99 -co COMPRESS=DEFLATE -co PREDICTOR=2 -b 1 -b mask -co INTERLEAVE=BAND, 0, 9000",
        "-ot Int16 -a_nodata none -b 1 -b mask -co ALPHA=YES -co COMPRESS=ZSTD -co PREDICTOR=2, -900, 900",
        "-ot Int16 -a_nodata none -mask mask --config GDAL_TIFF_INTERNAL_MASK NO, -900, 900",
        "-ot Int16 -co PROFILE=BASELINE, -900, 900",
        "-ot Int16 -of COG -co SPARSE_OK=YES -co BLOCKSIZE=64, -900, 900"
    })
    void everyLayoutGivesTheValuesThatWentIn(String options, int least, int most) throws Exception {
        IntBinaryOperator valueAt = (x, y) -> x >= 128 ? 99 : new SplittableRandom(x + 150L * y).nextInt(least, most);
        GeoRaster raster = open(translated("a.tif", valueAt, options));

        assertThat(raster.raster()).isEqualTo(new Raster(0, 10_000, 100, 100, 150, 100));
        assertHolds(raster, Window.of(raster.raster()), valueAt);
        assertHolds(raster, new Window(47, 31, 90, 40), valueAt);
    }

    @Test
    void bytesMayBeSignedAndASparseBlockWithNoNodataIsZero() throws Exception {
        Path file = translated(
                "a.tif", (x, y) -> y < 50 ? 0 : 252, "-ot Byte -a_nodata none -co SPARSE_OK=YES -co BLOCKYSIZE=10");
        assertHolds(open(file), new Window(0, 0, 150, 100), (x, y) -> y < 50 ? 0 : 252);

        // GDAL's way to ask for signed bytes differs between its versions, so the tag SampleFormat is set here.
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        String tag = "S\1\3\0\1\0\0\0";
        Files.writeString(file, bytes.replace(tag + "\1", tag + "\2"), StandardCharsets.ISO_8859_1);
        assertHolds(open(file), new Window(0, 0, 150, 100), (x, y) -> y < 50 ? 0 : -4);
    }

    @Test
    void aUnitBesideAnEpsgCodeReplacesTheRegistersOwn() throws IOException {
        // The key ProjLinearUnits (0x0C04), from metres (0x2329) to feet (0x232A).
        String key = "\4\f\0\0\1\0";
        String bytes = new String(fixture("zstd.tif"), StandardCharsets.ISO_8859_1).replace(key + ")#", key + "*#");
        Path file = Files.writeString(folder.resolve("feet.tif"), bytes, StandardCharsets.ISO_8859_1);

        Position origin = open(file).crs().orElseThrow().fromDegrees().apply(new Position(9, 0));

        assertThat(origin.x()).isCloseTo(500_000 / 0.3048, within(0.01));
    }

    @Test
    void aHugeAngleIsRefusedAtOnce() {
        assertThatThrownBy(() -> Crs.of("EPSG:4326").projectedBy("+proj=tmerc +lon_0=1e200", "a.tif"))
                .hasMessageContainingAll("a.tif", "lon_0");
    }

    @Test
    void aWorldFilePlacesAPlainTiff() throws Exception {
        Path file = translated("a.tif", (x, y) -> 1, "-co PROFILE=BASELINE -co TFW=YES --config GDAL_PAM_ENABLED NO");

        assertThat(open(file).raster()).isEqualTo(new Raster(0, 10_000, 100, 100, 150, 100));
    }

    @ParameterizedTest
    @CsvSource({"EPSG:26915+6360, US_FT", "EPSG:26915+8228, FT", "EPSG:26915+5703, M"})
    void aVerticalSystemGivesTheUnit(String system, HeightUnit unit) throws Exception {
        for (String format : List.of("GTiff", "VRT")) {
            Path file = translated("a." + format, (x, y) -> 1, "-of " + format, "-a_srs", system);

            assertThat(open(file).unit().flatMap(HeightUnit::named)).contains(unit);
        }
    }

    /** PROJ says where a point is, from the same parameters. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "tmerc +lon_0=9.5 +lat_0=40 +k=0.9 +x_0=7000 +y_0=-900 +datum=WGS84 +units=us-ft",
                "tmerc +lon_0=9.5 +lat_0=40 +ellps=bessel +towgs84=598,73,418,0.2,0.04,-2.4,6.7",
                "utm +zone=33 +south +datum=WGS84 +units=ft",
                "lcc +lat_1=43 +lat_2=49 +lat_0=40 +lon_0=12 +x_0=5000 +y_0=300 +datum=WGS84",
                "lcc +lat_1=43 +lat_0=43 +lon_0=12 +k_0=0.99 +datum=WGS84",
                "aea +lat_1=43 +lat_2=49 +lat_0=40 +lon_0=12 +ellps=GRS80",
                "laea +lat_0=50 +lon_0=11 +x_0=4000 +datum=WGS84",
                "merc +lat_ts=41 +lon_0=11 +datum=WGS84",
                "stere +lat_0=-90 +lat_ts=-70 +lon_0=11 +datum=WGS84",
                "stere +lat_0=90 +k=0.99 +lon_0=11 +datum=WGS84",
                "sterea +lat_0=50 +lon_0=11 +k=0.99 +datum=WGS84",
                "cass +lat_0=50 +lon_0=11 +datum=WGS84",
                "omerc +lat_0=4 +lonc=110 +alpha=50 +gamma=48 +k=0.99 +datum=WGS84",
                "omerc +no_uoff +lat_0=4 +lonc=110 +alpha=50 +gamma=48 +k=0.99 +datum=WGS84"
            })
    void aSystemOfItsOwnIsPlacedAsByProj(String parameters) throws Exception {
        Path file = translated("a.tif", (x, y) -> 1, "-q", "-a_srs", "+proj=" + parameters);
        Fixtures.program("gdaltransform");
        String[] theirs = gdal(
                        "sh",
                        "-c",
                        "echo 90000 70000 | gdaltransform -t_srs EPSG:4326 -s_srs \"$0\"",
                        "+proj=" + parameters)
                .strip()
                .split(" ");

        Position ours = open(file).crs().orElseThrow().toDegrees().apply(new Position(90_000, 70_000));

        assertThat(new double[] {ours.x(), ours.y()})
                .containsExactly(
                        new double[] {Double.parseDouble(theirs[0]), Double.parseDouble(theirs[1])}, within(1e-5));
    }

    @Test
    void aMosaicOfOverlappingSourcesOfTwoSizesIsReadAsByGdal() throws Exception {
        Path fine = translated("fine.tif", (x, y) -> x % 7 == 0 ? 99 : 100 + x + y, "-srcwin 20 10 50 60");
        Path coarse = translated("coarse.tif", (x, y) -> 500 + x * y, "-outsize 50 25");
        Path mosaic = folder.resolve("all.vrt");
        gdal("gdalbuildvrt", "-resolution", "highest", "-te", 1000, 1000, 12_000, 9500, mosaic, coarse, fine);

        assertReadAsByGdal(mosaic);
    }

    private void assertReadAsByGdal(Path file) throws IOException, InterruptedException {
        Path dump = folder.resolve("dump.xyz");
        gdal("gdal_translate", "-unscale", "-ot", "Float64", "-of", "XYZ", file, dump);
        JsonNode nodata =
                new ObjectMapper().readTree(gdal("gdalinfo", "-json", file)).at("/bands/0/noDataValue");
        RasterValues ours = RasterValues.of(open(file));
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
        assertThat(open(tif).crs().map(Crs::code)).contains("EPSG:4326");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zion_srtm.tif", "zion_nlcd.tif", "srtmgl3_colorado.asc"})
    void readsRealRastersAsGdalDoes(String name) throws Exception {
        assertReadAsByGdal(realData("rasters/" + name));
    }
}
