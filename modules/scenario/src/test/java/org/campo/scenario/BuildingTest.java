package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.LongStream;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildingTest extends InFolder {
    private static final String WALLS = "1|1 5 -9 0 5 9 0 5 9 3 5 -9 3 plaster|0";
    private static final String TX =
            "#TX1|Position: 0 0 1.5|Power: 36 dBmW Frequency: 1000 MHz|Angle 1: 0 Angle 2: 0 Angle 3: 180";
    private static final String RX = "#RX1|Point A: 10 0 1.5 Point B: 0 0 0|RX Number: 1|Isotropic Gain: 0 dBi";
    private static final String JUDGED = "|noise_dbm: -95|coverage: {threshold_db: 0}";
    private static final double FRIIS_10_M_DB = 52.4478;

    @BeforeEach
    void writeFiles() {
        write("b.data", lines(WALLS));
        write("b.list", lines("# air, so that only the geometry counts|plaster 1 0 0.1 1 1|unused itu:marble 0.02"));
        write("b.tx", lines(TX));
        write("b.rx", lines(RX));
    }

    private Path files(String propagation) {
        return write(
                "s.yaml",
                lines("building:|  walls: b.data|  materials: b.list|  transmitters: b.tx|  receivers: b.rx| "
                        + " propagation: "
                        + propagation + JUDGED));
    }

    private double levelDbm(Path scenario) {
        return levelsDbm(Scenario.read(scenario).site().pixel(0))[0];
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "{} # 0",
                "{model: alpha-beta} # 0",
                "{model: alpha-beta, alpha: 3, beta_db_per_m: 0.5} # 15",
                "{model: multi-wall} # 5",
                "{model: multi-wall, losses_db: {plaster: 12}} # 12",
                "{model: multi-wall, least_wall_area_m2: 60} # 0"
            })
    void eachModelGivesItsClosedForm(String propagation, double extraDb) {
        assertThat(levelDbm(files(propagation))).isCloseTo(36 - FRIIS_10_M_DB - extraDb, within(1e-3));
    }

    @Test
    void aBuildingIsJudgedBySinrAndHearsNothingUnderThePowerThreshold() {
        Scenario scenario = Scenario.read(files("{least_power_dbm: -10}"));

        assertThat(scenario.defaults()).contains(entry("metric", "sinr"), entry("shadowing.sigma_db", "4"));
        assertThat(scenario.site().pixel(0).size()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"36 dBmW # 6dBW", "36 dBmW # 3,981 W", "1000 MHz # 1 GHz", "Position: # position :\t"})
    void readsEveryUnitAndSpelling(String usual, String other) {
        write("b.tx", lines(TX.replace(usual, other)).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));

        assertThat(levelDbm(files("{}"))).isCloseTo(36 - FRIIS_10_M_DB, within(1e-3));
    }

    @Test
    void aRouteRunsFromItsFirstPointToItsLast() {
        write("b.rx", lines(RX + "|#RX2|Point A: 1 1 1|Point B: 2 4 1|RX Number: 3"));

        Site site = Scenario.read(files("{}")).site();

        assertThat(LongStream.range(0, site.size()).mapToObj(site::position))
                .containsExactly(new Position(10, 0), new Position(1, 1), new Position(1.5, 2.5), new Position(2, 4));
    }

    /** A short dipole along z has the gain 1.5 sin²θ. Turned 60° about y, its axis lies 30° off the path. */
    @Test
    void anAntennaFileIsNormalisedAndTurned() throws IOException {
        StringBuilder dipole = new StringBuilder("1000 MHz\n");
        for (int i = 0; i < 91 * 5; i++) {
            dipole.append(i / 5 * 2 + " " + i % 5 * 90 + " 0 " + 7 * Math.sin(Math.toRadians(i / 5 * 2)) + " 0 0\n");
        }
        Files.createDirectory(folder.resolve("INPUT"));
        write("INPUT/dipole.ant", dipole.toString());
        write("b.tx", lines(TX.replace("Angle 2: 0", "Angle 2: 60") + "|Radiation File:INPUT\\dipole.ant"));

        assertThat(levelDbm(files("{}"))).isCloseTo(36 - FRIIS_10_M_DB + 10 * Math.log10(1.5 * 0.25), within(0.01));

        write("INPUT/dipole.ant", dipole.toString().replace("\n2 90 ", "\n#"));
        assertRefused(files("{}"), "dipole.ant", "no line for theta 2 and phi 90");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "b.data @ 1|1 5 -9 0 5 9 0 6 9 3 5 -9 3 plaster|0  @ line 2 @ wall 1 is not planar",
                "b.data @ 1|7 5 -9 0 5 9 0 5 9 0 5 -9 0 plaster|0  @ line 2 @ wall 7 has no area",
                "b.data @ 1|1 5 -9 0 5 9 3 5 9 0 5 -9 3 plaster|0  @ line 2 @ crosses itself",
                "b.data @ 1|1 5 -9 0 5 9 0 5 9 3 5 -9 3 plastr|0   @ line 2 @ did you mean plaster?",
                "b.data @ 2|1 5 -9 0 5 9 0 5 9 3 5 -9 3 plaster|0  @ line 1 @ is 2, but 1 follow",
                "b.data @ 1|1 5 -9 0 5 9 0 5 9 3 5 -9 plaster|0    @ line 2 @ has 13 fields",
                "b.list @ plaster 0.5 0 0.1 1 1                    @ line 1 @ the permittivity",
                "b.list @ plaster itu:cheese 0.1                   @ line 1 @ one of concrete",
                "b.tx   @ #TX1|Position: 0 0 1|Power: 36|Frequency: 1 GHz @ line 3 @ with its unit",
                "b.tx   @ #TX1|Position: 0 0 1|Power: 1 W          @ line 1 @ TX1 has no Frequency",
                "b.tx   @ #TX1|Positon: 0 0 1                      @ line 2 @ did you mean Position?",
                "b.rx   @ #RX1|Point A: 0 0 1|RX Number: 4         @ line 1 @ has no Point B"
            })
    void namesTheFileTheLineAndTheCause(String file, String text, String line, String cause) {
        write(file, lines(text));

        assertRefused(files("{}"), file + ", " + line, cause);
    }

    @Test
    void anItuMaterialHoldsAtTheEndsOfItsRangeAndNoFurther() {
        write("b.list", "plaster itu:concrete 0.2");
        assertThat(levelDbm(files("{}"))).isLessThan(36 - FRIIS_10_M_DB - 3);

        write("b.tx", lines(TX.replace("1000", "858")));
        assertRefused(files("{}"), "b.list, line 1", "from 1000 to 100000 MHz");
    }

    @Test
    void aTypedPlanRepeatsItsFloors() {
        Path plan = write(
                "s.yaml",
                lines("building:|  frequency_mhz: 1000|  power_dbm: 0|  propagation: {model: multi-wall}"
                        + "|  plan: {floors: 2, height_m: 6, slabs: slab, walls: [{material: w, points: [[0,"
                        + " 0], [20, 0], [20, 2]]}],"
                        + " boxes: [{material: m, from: [12, 0.2], to: [13, 1.8], height_m: 2}]}"
                        + "|  transmitters: [{name: A, position: [9, 1, 1], every_floor: true}]|  area:"
                        + " {height_m: 1, pixel_m: 2}"
                        + JUDGED));

        Site site = Scenario.read(plan).site();

        assertThat(site.position(0)).isEqualTo(new Position(1, 1));
        assertThat(levelsDbm(site.pixel(0))[1]).as("a floor up").isCloseTo(-FRIIS_10_M_DB - 10, within(1e-3));
        assertThat(levelsDbm(site.pixel(9))[0]).as("behind the box").isCloseTo(-FRIIS_10_M_DB - 10, within(1e-3));
        assertThat(site.layout().walls()).hasSize(6);
        assertThat(site.layout().masts()).containsExactly(new Position(9, 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "{reflections: 12} # reflections gives about",
                "{scattering: 0.3, tile_m: 0.05} # raise tile_m",
                "{diffractions: 2, reflections: 4, bounces: 6} # diffractions gives"
            })
    void pathsThatWouldExplodeAreRefusedWithTheLimitToLower(String propagation, String advice) {
        Path example = Path.of(System.getProperty("campo.root"), "config/examples/nine-cells.yaml");

        assertThatThrownBy(() -> Scenario.read(example, Map.of("building.propagation", propagation)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }
}
