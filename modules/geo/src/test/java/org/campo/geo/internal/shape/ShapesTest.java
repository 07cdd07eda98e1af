package org.campo.geo.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Notes;
import org.campo.input.testing.Fixtures;
import org.campo.input.testing.Packed;
import org.campo.input.testing.Processes;
import org.campo.site.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class ShapesTest {
    static final Path TOWNS =
            Fixtures.ROOT.resolve("modules/geo/src/test/resources/org/campo/geo/internal/shape/towns.geojson");

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    /** Has GDAL write a file. */
    static Path convert(Path source, Path file, String options) throws IOException, InterruptedException {
        Processes.outputOf(
                file.getParent(),
                "ogr2ogr",
                Stream.concat(Stream.of(file, source), Stream.of(options.split(" ", -1)))
                        .toArray());
        return file;
    }

    private List<Feature> inDegrees(Path file, String... layer) {
        return Shapes.read(file, Stream.of(layer).findAny(), notes)
                .onMap(Optional.of(Crs.of("EPSG:4326")), UnaryOperator.identity(), notes);
    }

    @ParameterizedTest
    @CsvSource({
        "a.geojson, -t_srs EPSG:3035",
        "a.kml, -dim XYZ",
        "a.kmz, -f LIBKML",
        "a.shp, -t_srs EPSG:3003 -dim XYZM",
        "a.shp.zip, -t_srs EPSG:2056 -lco ENCODING=CP1250",
        "a.gpkg, -t_srs EPSG:32632 -dim XYZM",
        "a.gpkg, -t_srs ESRI:102014"
    })
    void everyFormatGivesTheSameTowns(String name, String options) throws Exception {
        List<Feature> towns = inDegrees(convert(TOWNS, folder.resolve(name), options));
        assertThat(towns)
                .extracting(town -> town.attribute("NAME").orElseThrow())
                .containsExactly("Älvby", "Birch");
        assertThat(Double.parseDouble(towns.get(0).attribute("height").orElseThrow()))
                .isEqualTo(12.5);
        assertThat(towns.get(1).attribute("height")).isEmpty();
        // A square of 0.4°, less a lake of 0.2°, and an island of 0.1° in that.
        assertThat(towns.get(0).geometry().getArea()).isCloseTo(0.16 - 0.04 + 0.01, within(1e-5));
        assertThat(towns.get(0).geometry().getCentroid().getCoordinate().distance(new Coordinate(9.2, 46.2)))
                .isLessThan(1e-4);
        assertThat(notes.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.shp", "a.gpkg", "a.kml"})
    void pointsAreRead(String name) throws Exception {
        Path source =
                Files.writeString(folder.resolve("p.json"), "{\"type\": \"Point\", \"coordinates\": [9, 46, 300]}");
        assertThat(inDegrees(convert(source, folder.resolve(name), "-q")).get(0).geometry())
                .hasToString("POINT (9 46)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:3857",
                "urn:ogc:def:crs:EPSG::3857",
                "urn:ogc:def:crs:EPSG:6.18:3857",
                "http://www.opengis.net/def/crs/EPSG/0/3857"
            })
    void aCrsMemberIsHonouredEvenWhereItsCoordinatesLookLikeDegrees(String name) throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), """
                {"type": "Point", "coordinates": [100, 0],
                "crs": {"type": "name", "properties": {"name": "%s"}}}""".formatted(name));
        assertThat(inDegrees(file).get(0).geometry().getCoordinate().x)
                .isCloseTo(Math.toDegrees(100 / 6_378_137.0), within(1e-9));
    }

    @Test
    void oneOfSeveralLayersMustBeNamed() throws Exception {
        Path file = convert(TOWNS, folder.resolve("a.gpkg"), "-nln all");
        convert(TOWNS, file, "-update -nln o'ne -limit 1");
        assertThatThrownBy(() -> inDegrees(file)).hasMessageContaining("\"all\", \"o'ne\"");
        assertThat(inDegrees(file, "O'ne")).hasSize(1);
    }

    @Test
    void aShapefilesPartsCountInTheFingerprintAndADeletedRowIsLeftOut() throws Exception {
        Path file = convert(TOWNS, folder.resolve("a.shp"), "-q");
        byte[] table = Files.readAllBytes(folder.resolve("a.dbf"));
        table[table[8] & 0xFF] = '*';
        Files.write(folder.resolve("a.dbf"), table);
        assertThat(inDegrees(file))
                .extracting(town -> town.attribute("name").orElseThrow())
                .containsExactly("Birch");
        assertThat(notes.provenance(file, Map.of()).files()).contains(folder.resolve("a.prj"), folder.resolve("a.dbf"));

        Files.delete(folder.resolve("a.prj"));
        Files.delete(folder.resolve("a.shx"));
        assertThat(inDegrees(file)).hasSize(1);
        assertThat(notes.warnings()).singleElement().asString().contains("has no .prj");

        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
        assertThatThrownBy(() -> inDegrees(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut short");
    }

    @Test
    void aKmzMayHaveSpacesInItsPointsAndALinkIsNotFollowed() throws IOException {
        String kml = """
                <kml><NetworkLink><Link><href>other.kml</href></Link></NetworkLink><Folder><Placemark><gx:x/>
                <LinearRing><coordinates>9, 46, 0  10 ,46,0
                9,47,0</coordinates></LinearRing></Placemark></Folder></kml>""";
        Path file = Files.write(
                folder.resolve("a.kmz"),
                Packed.zip(Map.of("doc.kml", kml.getBytes(StandardCharsets.UTF_8), "a.png", new byte[1])));
        assertThat(inDegrees(file).get(0).geometry().getArea()).isEqualTo(0.5);
        assertThat(notes.warnings()).singleElement().asString().contains("NetworkLink");
        assertThatThrownBy(() -> Shapes.read(file, Optional.empty(), notes)
                        .onMap(Optional.empty(), UnaryOperator.identity(), notes))
                .hasMessageContaining("give the scenario a crs");
    }
}
