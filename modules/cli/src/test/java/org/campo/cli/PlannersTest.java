package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;
import static org.campo.input.testing.Fixtures.column;
import static org.campo.input.testing.Fixtures.example;
import static org.campo.input.testing.Fixtures.realData;
import static org.campo.input.testing.Fixtures.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class PlannersTest {

    @TempDir
    Path folder;

    @Test
    void initListsAPlansLayersAndWritesAScenarioThatRuns() throws IOException {
        Path plan = Files.copy(example("studio").resolveSibling("studio.dxf"), folder.resolve("plan.DXF"));

        assertThat(campo("init", plan).succeeded().out())
                .contains("walls     A-WALL", "doors     A-DOOR", "-         A-FURN");

        campo("run", folder.resolve("plan.yaml"), "--set=building.area.pixel_m=2", "--out", folder.resolve("out"))
                .succeeded();
        assertThat(rows(folder.resolve("out/pixels.csv"))).hasSize(8 * 5);
    }

    @Test
    void initWritesAScenarioThatRunsAndReplacesNone() throws IOException {
        Path cells = Files.writeString(
                folder.resolve("cells.csv"),
                "Name,Latitude,Longitude,Frequency,Owner\na,46.06,11.12,900,x\nb,46.07,11.13,900,x\nc,46.07"
                        + ",11.13,1800,y\n");

        campo("init", cells).succeeded();

        assertThat(Files.readString(folder.resolve("cells.yaml")))
                .contains("carrier_mhz: 900", "# not read: \"Owner\"", "a guess");
        campo("run", folder.resolve("cells.yaml"), "--set=network.area.pixel_m=500", "--out", folder.resolve("out"))
                .succeeded();
        assertThat(rows(folder.resolve("out/servers.csv")))
                .extracting(row -> row.get("cell"))
                .containsExactly("a", "b");
        campo("init", cells).refused("cells.yaml", "--out");
    }

    @Test
    void theFormatsChosenChangeNoValue() throws IOException {
        campo("run", example("two-cells"), "--method=auto", "--out", folder.resolve("a"), "--formats=csv")
                .succeeded();
        campo("run", example("two-cells"), "--method=auto", "--out", folder.resolve("b"))
                .succeeded();

        assertThat(folder.resolve("a/pixels.csv")).hasSameBinaryContentAs(folder.resolve("b/pixels.csv"));
        assertThat(folder.resolve("a/coverage.png")).doesNotExist();
    }

    @Test
    void aRegisterWithARowForEachEmissionGivesAMap() throws IOException {
        Path scenario = Files.writeString(folder.resolve("lavras.yaml"), """
                network:
                  cells: %s
                  columns: {site: num_estacao, frequency_mhz: frequencia_inicial, azimuth_deg: azimute,
                    height_m: altura, power_w: potencia_transmissao, gain_dbi: ganho_antena, tilt_deg: elevacao}
                  where: {tecnologia: WCDMA}
                  carrier_mhz: 2155
                  area: {pixel_m: 200}
                """.formatted(
                        realData("cells/anatel_lavras.csv").toAbsolutePath()));

        campo("run", scenario, "--out", folder).succeeded();

        assertThat(column(folder.resolve("pixels.csv"), "covered")).contains(0, 1);
    }

    /** Each gain is the file's own, and 2.15 more where that is in dBd. */
    @ParameterizedTest
    @CsvSource({
        "738445_0948_X_CO.msi, 5",
        "742215_2140_X_CO_M45_04T.msi, 18.09",
        "AMB4520R8v06_1845_M45_04T_y1.msi, 19.02",
        "B800A065-18-4E.pln, 15.75",
        "CMA3324_2_2140.MSI, 24.4"
    })
    void vendorsPatternsLoad(String name, double gainDbi) throws IOException {
        assertThat(campo("antenna", realData("antennas/" + name), "--json", "--out", folder)
                        .json()
                        .get("gain_dbi")
                        .asDouble())
                .isCloseTo(gainDbi, within(0.02));
    }

    @Test
    void theDamagedPatternIsNamedWithItsLine() {
        campo("antenna", realData("antennas/CMA6521_6_2140.MSI")).refused("CMA6521_6_2140.MSI, line 10");
    }
}
