package org.campo.geo.internal.land;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Section;
import org.campo.site.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terrain in the forms in which it is published. The ground is a plane, so each height has a closed form. */
class TerrainFilesTest {
    private static final Crs MAP = Crs.of("EPSG:32632");
    private static final int WEST = 500_000;
    private static final int SOUTH = 5_100_000;
    private static final DoubleBinaryOperator PLANE = (x, y) -> 100 + 0.2 * x + 0.1 * y;

    private static final String QUARTER = "<DstRect xOff='%d' yOff='%d' xSize='5' ySize='5'/>";

    @TempDir
    Path folder;

    private Notes notes = new Notes();

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    /** A square of 100 m pixels. Its corner and {@code valueAt} are in metres from WEST and SOUTH. */
    private void grid(String name, int x, int y, int side, DoubleBinaryOperator valueAt) throws IOException {
        write(
                name,
                "ncols %d\nnrows %d\nxllcorner %d\nyllcorner %d\ncellsize 100\n"
                                .formatted(side, side, WEST + x, SOUTH + y)
                        + IntStream.range(0, side * side)
                                .mapToObj(i -> ""
                                        + valueAt.applyAsDouble(
                                                x + 100 * (i % side) + 50, y + 100 * (side - i / side) - 50))
                                .collect(Collectors.joining(" ")));
    }

    private void mosaic(String name, String... sources) throws IOException {
        write(
                name,
                "<VRTDataset rasterXSize='10' rasterYSize='10'>"
                        + "<GeoTransform>500000,100,0,5101000,0,-100</GeoTransform><VRTRasterBand>"
                        + IntStream.range(0, sources.length)
                                .mapToObj(i -> "<SimpleSource><SourceFilename>%s</SourceFilename>%s</SimpleSource>"
                                        .formatted(sources[i], QUARTER.formatted(i % 2 * 5, 5 - i / 2 * 5)))
                                .collect(Collectors.joining())
                        + "</VRTRasterBand></VRTDataset>");
    }

    private Terrain terrain(String keys, Crs map, Rectangle2D reach) {
        Section section = Section.of(Documents.ofYaml("{" + keys + "}", "s.yaml"), "terrain", Terrain.KEYS, notes);
        return new Terrain(section, folder.resolve("s.yaml"), Optional.of(map), reach);
    }

    private Terrain terrain(String keys) {
        return terrain("step_m: 20, " + keys, MAP, new Rectangle2D.Double(WEST + 100, SOUTH + 100, 800, 800));
    }

    private static void assertIs(Terrain terrain, DoubleBinaryOperator heightM) {
        for (int x = 110; x < 900; x += 20) {
            for (int y = 110; y < 900; y += 20) {
                assertThat(terrain.heightM(new Position(WEST + x, SOUTH + y)))
                        .isCloseTo(heightM.applyAsDouble(x, y), within(1e-3));
            }
        }
    }

    private void fourTiles() throws IOException {
        for (int i = 0; i < 4; i++) {
            grid("tiles/" + i + ".asc", i % 2 * 500, i / 2 * 500, 5, PLANE);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiles", "tiles/", "[tiles/3.asc, tiles/0.asc, tiles/2.asc, tiles/1.asc]", "all.vrt"})
    void tilesHaveNoSeamAtTheirEdgesOrWhereFourMeet(String files) throws IOException {
        fourTiles();
        write("tiles/readme.txt", "not a raster");
        write("tiles/._0.asc", "what macOS adds");
        write("tiles/far.asc", "ncols 9\nnrows 9\nxllcorner 900000\nyllcorner 0\ncellsize 100\n0 never read");
        mosaic("all.vrt", "tiles/0.asc", "tiles/1.asc", "tiles/2.asc", "tiles/3.asc");

        assertIs(terrain("files: " + files), PLANE);
        assertThat(notes.warnings()).isEmpty();
    }

    @Test
    void aGapInAMosaicIsLeftOutAndNotBridged() throws IOException {
        fourTiles();
        mosaic("all.vrt", "tiles/0.asc", "tiles/1.asc", "tiles/2.asc");

        assertThat(terrain("files: all.vrt").heightM(new Position(WEST + 800, SOUTH + 800)))
                .isZero();
        assertThat(notes.warnings()).singleElement().asString().contains("leaves out 25.0 %");
    }

    @Test
    void aMosaicReadsOnlyWhatTheResolverAllowsAndCannotHoldItself() throws IOException {
        fourTiles();
        mosaic("sent/out.vrt", "../tiles/0.asc");
        mosaic("sent/virtual.vrt", "/vsizip/a.zip/0.asc");
        mosaic("sent/loop.vrt", "loop.vrt");
        notes = new Notes((from, name) -> {
            if (name.contains("..")) {
                throw new InvalidPathException(name, "it was not sent");
            }
            return from.resolveSibling(name);
        });

        assertThatThrownBy(() -> terrain("files: sent/out.vrt")).hasMessageContainingAll("out.vrt", "it was not sent");
        assertThatThrownBy(() -> terrain("files: sent/virtual.vrt")).hasMessageContaining("virtual file");
        assertThatThrownBy(() -> terrain("files: sent/loop.vrt")).hasMessageContaining("nested 4 deep");
    }

    @ParameterizedTest
    @CsvSource({
        "ft, 0.3048",
        "Foot_US, 0.30480061",
        "US survey foot, 0.30480061",
        "cm, 0.01",
        "Meters above sea level, 1"
    })
    void aStatedUnitWinsOverTheKey(String unit, double metres) throws IOException {
        grid("a.asc", 0, 0, 10, (x, y) -> PLANE.applyAsDouble(x, y) / metres);
        write(
                "a.asc.aux.xml",
                "<PAMDataset><PAMRasterBand><UnitType>" + unit + "</UnitType></PAMRasterBand></PAMDataset>");

        assertIs(terrain("files: a.asc, height_unit: dm"), PLANE);
    }

    @Test
    void anUnknownUnitIsRefusedUntilTheKeyNamesOne() throws IOException {
        grid("a.asc", 0, 0, 10, (x, y) -> PLANE.applyAsDouble(x, y) / 0.3048);
        write("a.asc.aux.xml", "<PAMDataset><PAMRasterBand><UnitType>pieds</UnitType></PAMRasterBand></PAMDataset>");

        assertThatThrownBy(() -> terrain("files: a.asc")).hasMessageContainingAll("pieds", "height_unit");
        assertIs(terrain("files: a.asc, height_unit: ft"), PLANE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.prj", "a.PRJ"})
    void aPrjPlacesItsGridAndGivesItsUnit(String name) throws IOException {
        grid("a.asc", 7000, 0, 10, (x, y) -> PLANE.applyAsDouble(x - 7000, y) / 0.3048);
        write(name, """
                PROJCS["own",GEOGCS["WGS84",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],
                PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
                PARAMETER["False_Easting",507000],PARAMETER["Central_Meridian",9],PARAMETER["Scale_Factor",0.9996],
                UNIT["Meter",1.0]],VERTCS["NAVD88",VDATUM["NAVD"],PARAMETER["Direction",1.0],UNIT["Foot",0.3048]]""");

        assertIs(terrain("files: a.asc"), PLANE);
    }

    @Test
    void theSeaFloorIsRaisedToTheSurfaceButLowLandIsOnlyWarnedOf() throws IOException {
        grid("deep.asc", 0, 0, 10, (x, y) -> -3 * x - y);
        grid("low.asc", 0, 0, 10, (x, y) -> x == 550 && y == 550 ? -9999 : -400);

        assertIs(terrain("files: low.asc, below_zero: land"), (x, y) -> -400);
        assertIs(terrain("files: low.asc, below_zero: sea"), (x, y) -> 0);
        assertThat(notes.warnings()).noneMatch(warning -> warning.contains("sea floor"));
        assertIs(terrain("files: low.asc"), (x, y) -> -400);
        assertThat(notes.warnings()).anyMatch(warning -> warning.contains("taken as land"));
        assertIs(terrain("files: deep.asc"), (x, y) -> 0);
        assertThat(notes.warnings()).anyMatch(warning -> warning.contains("raised to sea level"));
    }

    /** It rises by 1 m for each minute of longitude from {@code westM}. */
    private static byte[] tile(int westM) {
        ByteBuffer tile = ByteBuffer.allocate(2 * 61 * 61);
        IntStream.range(0, 61 * 61).forEach(i -> tile.putShort((short) (westM + i % 61)));
        return tile.array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"both.zip", "packed"})
    void packedSrtmTilesJoinAcrossThe180thMeridian(String files) throws IOException {
        Map<String, byte[]> tiles = Map.of("S17E179.hgt", tile(0), "s17w180.HGT", tile(60));
        Path packed = Files.createDirectory(folder.resolve("packed"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("both.zip")))) {
            for (Map.Entry<String, byte[]> tile : tiles.entrySet()) {
                zip.putNextEntry(new ZipEntry("E60/" + tile.getKey()));
                zip.write(tile.getValue());
                try (OutputStream gzip =
                        new GZIPOutputStream(Files.newOutputStream(packed.resolve(tile.getKey() + ".gz")))) {
                    gzip.write(tile.getValue());
                }
            }
        }
        Crs utm = Crs.of("EPSG:32760");
        Position west = utm.fromDegrees().apply(new Position(179.9, -16.5));
        Position east = utm.fromDegrees().apply(new Position(-179.8, -16.4));
        Rectangle2D reach = new Rectangle2D.Double(west.x(), west.y(), east.x() - west.x(), east.y() - west.y());

        Terrain terrain = terrain("step_m: 500, files: " + files, utm, reach);

        assertThat(terrain.heightM(west)).isCloseTo(54, within(0.01));
        assertThat(terrain.heightM(east)).isCloseTo(72, within(0.01));
        assertThat(notes.warnings()).isEmpty();
    }
}
