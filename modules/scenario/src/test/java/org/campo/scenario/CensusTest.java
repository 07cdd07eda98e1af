package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.site.Census;
import org.campo.site.Census.Tally;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The map is 10 by 10 pixels of 100 m, north-east of where UTM zone 32's middle meridian, 9° E, meets the equator. Its
 * four western columns count as covered. Every number is derived by hand from areas.
 */
class CensusTest extends InFolder {
    private Path scenario(String keys) {
        write("cells.csv", lines("x,y,frequency_mhz,eirp_dbm|500500,500,900,60"));
        return write(
                "s.yaml",
                "{crs: EPSG:32632, network: {cells: cells.csv, area: {bounds: [500000, 0, 501000, 1000], pixel_m: 100}}"
                        + keys + "}");
    }

    private Census.Counts count(String keys) {
        BitSet covered = new BitSet();
        IntStream.range(0, 100).filter(place -> place % 10 < 4).forEach(covered::set);
        return Scenario.read(scenario(", " + keys)).census().orElseThrow().count(covered);
    }

    /** From x, less the false easting, to x, over the map's whole height. */
    private static String strip(String properties, int west, int east) {
        return "{\"properties\": {%s}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[R]]}}"
                .replace("R", "[W,0],[E,0],[E,1000],[W,1000]")
                .replace("W", String.valueOf(500_000 + west))
                .replace("E", String.valueOf(500_000 + east))
                .formatted(properties);
    }

    private void shapes(String name, String... features) {
        write(name, "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",", features) + "]}");
    }

    @Test
    void pointsCountInTheirPixelAndInTheRegionThatHoldsThem() {
        write(
                "p.csv",
                lines("Easting;Northing;Inhabitants|"
                        + "500010;10;7|500420;990;20|500430;500;100|500900;1;5000|501200;5;3"));
        shapes(
                "r.geojson",
                strip("\"GM_CODE\": 1, \"GM_NAAM\": \"West\"", 0, 430),
                strip("\"GM_NAAM\": \"Mid\"", 430, 800),
                strip("\"GM_NAAM\": \"Far\"", 1100, 1500));

        Census.Counts counts = count("population: p.csv, regions: r.geojson");

        assertThat(counts.map()).isEqualTo(new Tally("", 100, 40, 5127, 7, 3));
        // The 20 live in West, though their pixel's centre is in Mid. The 100 on the border count once.
        assertThat(counts.regions())
                .containsExactly(
                        new Tally("West", 40, 40, 127, 7, 0),
                        new Tally("Mid", 40, 0, 0, 0, 0),
                        new Tally("Far", 0, 0, 0, 0, 3));
        assertThat(counts.populationInNoRegion()).isEqualTo(5000);
    }

    /** 0.001° is 111 m on the equator. */
    @Test
    void degreesWinOverAnXAndYOfNoStatedSystem() {
        write("p.csv", lines("x,y,lat,lon,men|500900,5,0.001,9.001,6|500900,5,0.001,9.005,4"));

        assertThat(count("population: {file: p.csv, column: men}").map()).isEqualTo(new Tally("", 100, 40, 10, 6, 0));
        assertThat(count("population: {file: p.csv, column: men, crs: 32632}").map())
                .isEqualTo(new Tally("", 100, 40, 10, 0, 0));
    }

    @Test
    void aPolygonsPeopleAreSharedByArea() {
        shapes(
                "p.geojson",
                strip("\"POP\": 600", 0, 600),
                strip("\"POP\": 80", 600, 1400),
                strip("\"POP\": 9", 10, 20));

        assertThat(count("population: p.geojson").map()).isEqualTo(new Tally("", 100, 40, 649, 409, 40));
    }

    /** Squares of 250 m from 125 m west of the map: half of the first is outside, and a tenth of the third covered. */
    @Test
    void aRastersPeopleAreSharedByOverlap() {
        write(
                "p.asc",
                lines("ncols 4|nrows 2|xllcorner 499875|yllcorner 0|cellsize 250|nodata_value -1|"
                        + "8 16 1000 -1|0 -99 0 2"));

        assertThat(count("population: p.asc").map()).isEqualTo(new Tally("", 100, 40, 1022, 120, 4));
        assertThat(Scenario.read(scenario(", population: p.asc")).warnings())
                .anyMatch(warning -> warning.contains("nobody is counted in 1 square"));
    }

    /** A degree on the equator is 111,319.5 m by 110,574.3 m, and UTM's scale there is 0.9996. */
    @ParameterizedTest
    @CsvSource({"2", "7", "200"})
    void everybodyInARasterInDegreesIsCounted(int side) {
        double each = 40_000.0 / side / side;
        write(
                "p.asc",
                lines("ncols %d|nrows %d|xllcorner 8.995|yllcorner -0.005|cellsize %s"
                                .formatted(side, side, 0.02 / side))
                        + ((each + " ").repeat(side) + "\n").repeat(side));
        double perKm2 = 40_000 / (0.02 * 111.3195 * 0.02 * 110.5743 * 0.9996 * 0.9996);

        Tally map = count("population: p.asc").map();

        assertThat(map.population() + map.populationOutside()).isCloseTo(40_000, within(0.002));
        assertThat(map.population()).isCloseTo(perKm2, within(0.1));
        assertThat(map.populationCovered()).isCloseTo(0.4 * perKm2, within(0.1));
    }

    /** Europe's equal-area grid is turned by some 17° at 30° E, and each of its km² has 1,000 people here. */
    @Test
    void aTurnedRasterKeepsItsDensity() {
        write("cells.csv", lines("lat,lon,frequency_mhz,eirp_dbm|60,30,900,60"));
        write(
                "p.asc",
                lines("ncols 99|nrows 99|xllcorner 5380000|yllcorner 4200000|cellsize 1000") + "1000 ".repeat(99 * 99));
        Scenario scenario = Scenario.read(write(
                "s.yaml", "{network: {cells: cells.csv, area: {pixel_m: 100}}, population: {file: p.asc, crs: 3035}}"));
        BitSet covered = new BitSet();
        covered.set(0, 300);

        Tally map = scenario.census().orElseThrow().count(covered).map();

        double perPixel = 1000 * scenario.site().layout().pixelKm2();
        assertThat(map.population() + map.populationOutside()).isCloseTo(99 * 99 * 1000, within(0.01));
        assertThat(map.population() / map.pixels()).isCloseTo(perPixel, within(0.01));
        assertThat(map.populationCovered() / 300).isCloseTo(perPixel, within(0.05));
    }

    @Test
    void peopleInAGapOfTheMapAreOutsideIt() {
        write(
                "t.csv",
                IntStream.range(0, 8)
                        .mapToObj(i -> 10 * (i % 3) + "," + 10 * (i / 3) + ",a,-70")
                        .collect(Collectors.joining("\n", "x,y,cell,power_dbm\n", "\n")));
        write("p.csv", lines("x,y,population|21,21,5|1,1,2"));

        Census census = Scenario.read(folder.resolve("t.csv"), Map.of("population", "p.csv"))
                .census()
                .orElseThrow();

        assertThat(census.count(new BitSet()).map()).isEqualTo(new Tally("", 8, 0, 2, 0, 5));
    }

    @Test
    void neitherCountsInTheFingerprintButBothAreAmongTheFiles() {
        Path people = write("p.csv", lines("x,y,pop|500010,10,7"));
        shapes("r.geojson", strip("", 0, 500));
        Scenario plain = Scenario.read(scenario(""));

        Scenario counted = Scenario.read(scenario(", population: p.csv, regions: r.geojson"));

        assertThat(counted.fingerprint()).isEqualTo(plain.fingerprint());
        assertThat(counted.files()).contains(people, folder.resolve("r.geojson"));
        assertThat(plain.census()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            p.csv # x,y,population|9,0.001,5 # p.csv: the population misses the map
            p.csv # lon,lat,population|0.001,9.001,5 # the map spans x 500000 to 501000 and y 0 to 1000 in EPSG:32632
            p.csv # x,y,population|500010,10,0 # holds no people
            p.csv # x,y,population|500010,10,-3 # line 2: population is
            p.csv # x,y,households|500010,10,3 # population.column
            p.csv # x;y;population|500010;10;300|500010;10;1.250 # line 3: the population "1.250" may have a thousands
            p.asc # ncols 1|nrows 1|xllcorner 600000|yllcorner 0|cellsize 100|5 # the population misses the map
            p.json # {"properties": {"pop": 1}, "geometry": {"type": "Point", "coordinates": [10, 1]}} # misses the map
            p.json # {"properties": {"n": 1}, "geometry": {"type": "Point", "coordinates": [9, 0]}} # they have "n"
            """)
    void aPopulationThatCannotBeUsedIsRefused(String name, String text, String message) {
        write(name, lines(text));

        assertRefused(scenario(", population: " + name), message);
    }

    @Test
    void regionsThatCannotBeUsedAreRefused() {
        shapes("far.geojson", strip("", 2000, 3000));
        shapes("r.geojson", strip("\"id\": 1", 0, 500));

        assertRefused(scenario(", regions: far.geojson"), "far.geojson: the regions miss the map");
        assertRefused(scenario(", regions: {file: r.geojson, name: title}"), "\"title\"", "they have \"id\"");
    }
}
