package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;
import static org.campo.input.testing.Fixtures.column;
import static org.campo.input.testing.Fixtures.example;
import static org.campo.input.testing.Fixtures.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class PixelCommandTest {
    private static final String FEW_PIXELS = "--set=network.area={bounds: [4000, 5600, 4400, 6000], pixel_m: 200}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"solver.method=auto", "handover.active_set=2", "fading.k_factor=3", "coverage.level_dbm=-88"})
    void givesTheMapsProbabilityAndACurveThatNeverRises(String setting) throws IOException {
        campo(
                        "run",
                        example("town"),
                        FEW_PIXELS,
                        "--set",
                        setting,
                        "--tolerance=0.005",
                        "--formats=csv",
                        "--out",
                        folder)
                .succeeded();

        JsonNode pixel = campo(
                        "pixel",
                        example("town"),
                        FEW_PIXELS,
                        "--set",
                        setting,
                        "--tolerance=0.005",
                        "--at=4390,5610",
                        "--json")
                .json();

        Map<String, String> row = rows(folder.resolve("pixels.csv")).get(3);
        assertThat(row)
                .contains(
                        entry("x", "4300"),
                        entry("y", "5700"),
                        entry("covered", pixel.get("covered").asBoolean() ? "1" : "0"));
        assertThat(pixel.get("probability").asDouble())
                .isCloseTo(Double.parseDouble(row.get("probability")), within(5e-7));
        assertThat(pixel.get("cells").findValues("serves").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(pixel.get("probability").asDouble(), within(0.008));
        JsonNode curve = pixel.get("curve");
        assertThat(curve).hasSize(101);
        assertThat(curve.get(100).get("probability").asDouble()).isLessThan(0.01);
        for (int i = 1; i < curve.size(); i++) {
            assertThat(curve.get(i).get("probability").asDouble())
                    .isLessThanOrEqualTo(curve.get(i - 1).get("probability").asDouble()
                            + curve.get(i).get("error").asDouble());
        }
        assertThat(List.of("t_dis_s", "t_int_s", "t_tot_s", "t_curve_s", "memory_bytes"))
                .allSatisfy(cost ->
                        assertThat(pixel.get("cost").get(cost).asDouble()).isPositive());
    }

    @Test
    void showsTheGainOfSoftHandoverOverTheDerivedBestServer() throws IOException {
        JsonNode pixel = campo(
                        "pixel",
                        example("reports"),
                        "--at=1,0",
                        "--threshold=-7.5",
                        "--set=handover.window_db=3",
                        "--curve-range=-10,-5",
                        "--curve-points=11",
                        "--json")
                .json();

        assertThat(pixel.at("/handover/best_server_probability").asDouble()).isCloseTo(0.495427, within(1e-3));
        assertThat(pixel.at("/handover/gain").asDouble()).isGreaterThan(0.3);
        assertThat(pixel.at("/handover/gain_db").asDouble()).isBetween(0.1, 3.0);
        assertThat(pixel.at("/curve/5/probability").asDouble())
                .isCloseTo(pixel.get("probability").asDouble(), within(2e-3));
    }

    @Test
    void drawsTheReportsFiguresFromTheirSettings() throws IOException {
        Invocation run = campo(
                        "pixel",
                        example("reports"),
                        "--at=1,0",
                        "--method=grid",
                        "--level-intervals=20",
                        "--curve-points=5",
                        "--out",
                        folder,
                        "--set=solver={intervals: [60, 50], rule: gauss, decomposition: qr, sampling:"
                                + " logarithmic, range: narrow}")
                .succeeded();

        assertThat(run.out()).contains("0.9245", "by grid", "covered");
        assertThat(rows(folder.resolve("ratios.csv"))).hasSize(21 * 21);
        assertThat(column(folder.resolve("distribution.csv"), "distribution")).hasSize(120 * 100);
        for (String name : List.of(
                "curve",
                "curve-by-cells",
                "ratios",
                "levels",
                "level-density",
                "ratio-density",
                "distribution",
                "round-trip",
                "condition",
                "determinants")) {
            assertThat(folder.resolve(name + ".csv")).isNotEmptyFile();
            assertThat(ImageIO.read(folder.resolve(name + ".png").toFile()).getWidth())
                    .isGreaterThan(600);
        }
    }

    @Test
    void reportsAnIllConditionedAndUnderSampledGrid() throws IOException {
        Path strong = Files.writeString(folder.resolve("t.csv"), "x,y,cell,power_dbm\n0,0,a,-70\n0,0,b,-73\n");

        assertThat(campo("pixel", strong, "--method=grid", "--threshold=-8", "--curve-points=2")
                        .succeeded()
                        .err())
                .contains("ill-conditioned", "under-sampled");
        assertThat(campo("pixel", example("two-cells"), "--curve-points=2")
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void takesAPixelThatHearsNothing() throws IOException {
        Path silent = Files.writeString(folder.resolve("t.csv"), "x,y,cell,power_dbm\n0,0,a,\n");

        assertThat(campo("pixel", silent, "--json", "--out", folder)
                        .json()
                        .get("probability")
                        .asDouble())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "--at=-5,100 # outside the site, which runs from 0, 0 to 10000, 8000", "--at=5 # two numbers",
                        "--curve-range=-5,-9 # not empty",
                "--curve-points=1 # from 2 to", "--method=grid # too large to finish",
                        "--set=handover.active_set=0 # handover.active_set"
            })
    void refusesWhatIsImpossible(String flag, String cause) {
        campo("pixel", example("town"), flag).refused(cause);
    }
}
