package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;
import static org.campo.input.testing.Fixtures.column;
import static org.campo.input.testing.Fixtures.example;
import static org.campo.input.testing.Fixtures.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class AntennaCommandTest {
    @TempDir
    Path folder;

    @Test
    void givesThePublishedWeights() throws IOException {
        JsonNode array = campo("antenna", "--elements", "1x8", "--taper", "chebyshev", "--side-lobe-db", "30", "--json")
                .json();

        assertThat(array.at("/weights/0/3").asDouble()).isCloseTo(3.8136, within(1e-4));
        assertThat(array.get("side_lobe_db").asDouble()).isCloseTo(30, within(0.1));
        assertThat(array.get("directivity_dbi").asDouble()).as("(Σw)² / Σw²").isCloseTo(8.282, within(0.005));
    }

    @Test
    void anExportedPatternTracesWithItsDirectivity() throws IOException {
        double gainDbi = campo(
                        "antenna",
                        "--elements=4x4",
                        "--element=patch",
                        "--angles=0,90,0",
                        "--frequency-mhz=1000",
                        "--bandwidth-mhz=200",
                        "--out",
                        folder,
                        "--json")
                .json()
                .get("directivity_dbi")
                .asDouble();
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"),
                "building: {frequency_mhz: 1000, receivers: [{from: [0, 0, 0]}],"
                        + " transmitters: [{position: [0, 0, 10], power_dbm: 0, antenna: antenna.ant}]}");

        campo("trace", scenario, "--out", folder).succeeded();

        assertThat(column(folder.resolve("receivers.csv"), "incoherent_dbm")[0])
                .isCloseTo(gainDbi - 52.448, within(0.05));
        assertThat(List.of("cuts.png", "pattern.png", "band.png"))
                .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
    }

    @Test
    void warnsOfGratingLobesAndRefusesWhatIsImpossible() {
        assertThat(campo("antenna", "--elements=8", "--spacing=1").succeeded().err())
                .contains("grating lobes");
        campo("antenna", "--elements=0x4").refused("rows by columns");
        campo("antenna", "--elements=4", "--null=0").refused("leave no beam");
    }

    @Test
    void theStudyGivesTheMapsSinrAndSweeps() throws IOException {
        String smooth = "--set=building.propagation={reflections: 1}";
        campo(
                        "study",
                        "techniques",
                        example("two-offices"),
                        smooth,
                        "--techniques=siso,radial-sdma",
                        "--arrays=12x12",
                        "--material=wall",
                        "--conductivities=0.092,0.5",
                        "--out",
                        folder)
                .succeeded();
        campo(
                        "run",
                        example("two-offices"),
                        smooth,
                        "--set=building.technique=radial-sdma",
                        "--tolerance=0.01",
                        "--out",
                        folder)
                .succeeded();

        double[] sinrDb = column(folder.resolve("study-techniques-receivers.csv"), "sinr_db");
        assertThat(sinrDb).hasSize(4 * 24);
        assertThat(Arrays.copyOfRange(sinrDb, 24, 48))
                .containsExactly(column(folder.resolve("pixels.csv"), "mean_ratio_db"), within(0.006));
        assertThat(rows(folder.resolve("study-techniques.csv")))
                .extracting(row -> row.get("conductivity") + " " + row.get("technique"))
                .containsExactly("0.092 siso", "0.092 radial-sdma", "0.5 siso", "0.5 radial-sdma");
        Map<String, Double> efficiencies = rows(folder.resolve("study-techniques-receivers.csv")).stream()
                .limit(24)
                .collect(Collectors.groupingBy(
                        row -> row.get("cell"),
                        Collectors.averagingDouble(row ->
                                Math.log(1 + Math.pow(10, Double.parseDouble(row.get("sinr_db")) / 10))
                                        / Math.log(2))));
        assertThat(column(folder.resolve("study-techniques.csv"), "bit_s_hz_m2")[0])
                .isCloseTo((efficiencies.get("West") + efficiencies.get("East")) / 70, within(1e-8));
        campo(
                        "study",
                        "techniques",
                        example("two-offices"),
                        smooth,
                        "--material=wal",
                        "--conductivities=1",
                        "--out",
                        folder)
                .refused("did you mean wall?");
    }

    @Test
    void theBestBeamsSinrIsNeverUnderTheRadialOnes() throws IOException {
        campo(
                        "study",
                        "techniques",
                        example("two-offices"),
                        "--set=building.propagation.scattering=0",
                        "--techniques=radial,best,radial-sdma,best-sdma",
                        "--out",
                        folder)
                .succeeded();

        double[] sinrDb = column(folder.resolve("study-techniques-receivers.csv"), "sinr_db");
        assertThat(IntStream.range(0, 96).filter(i -> i / 24 % 2 == 0).mapToObj(i -> sinrDb[i + 24] - sinrDb[i]))
                .allMatch(gainDb -> gainDb >= 0)
                .anyMatch(gainDb -> gainDb > 3);
    }

    /** The expected means come from an independent reading of the thesis's formula with one antenna. */
    @Test
    void theNineCellsHaveTheirDerivedMeanSinr() throws IOException {
        campo(
                        "study",
                        "techniques",
                        example("nine-cells"),
                        "--techniques=siso",
                        "--draws=1",
                        "--set=building.frequency_mhz=858",
                        "--set=building.propagation={model: alpha-beta, beta_db_per_m: 0.5}",
                        "--out",
                        folder)
                .succeeded();

        assertThat(column(folder.resolve("study-techniques-cells.csv"), "mean_sinr_db"))
                .containsExactly(new double[] {4.95, 3.72, 4.95, 3.72, 2.66, 3.72, 4.95, 3.72, 4.95}, within(0.01));
    }
}
