package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;
import static org.campo.input.testing.Fixtures.column;
import static org.campo.input.testing.Fixtures.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class RunCommandTest {
    private static final String COARSE = "--set=network.area.pixel_m=400";

    @TempDir
    Path folder;

    private Path town(String name, String... flags) {
        Path out = folder.resolve(name);
        campo(Stream.concat(Stream.of("run", example("town"), COARSE, "--formats=csv", "--out", out), Stream.of(flags))
                        .toArray())
                .succeeded();
        return out.resolve("pixels.csv");
    }

    @Test
    void writesTheMapItsCostsAndASummaryThatAgree() throws IOException {
        Invocation run = campo("run", example("two-cells"), "--set=network.area.pixel_m=500", "--out", folder)
                .succeeded();

        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        assertThat(summary.get("pixels").asInt()).isEqualTo(36);
        assertThat(summary.get("covered_fraction").asDouble())
                .isEqualTo(Arrays.stream(column(folder.resolve("pixels.csv"), "covered"))
                                .sum()
                        / 36);
        for (String time : List.of("t_dis_s", "t_int_s", "t_tot_s")) {
            assertThat(summary.get("cost").get(time).asDouble())
                    .isPositive()
                    .isCloseTo(
                            Arrays.stream(column(folder.resolve("costs.csv"), time))
                                    .sum(),
                            within(1e-6));
        }
        assertThat(Arrays.stream(column(folder.resolve("costs.csv"), "memory_bytes"))
                        .max())
                .hasValue(summary.at("/cost/memory_bytes").asDouble());
        assertThat(run.out()).contains("36 by grid", "network.receiver_height_m 1.5");
        assertThat(run.err()).contains("36/36", "px/s");
    }

    @Test
    void addingPeopleToAFinishedRunComputesNoPixelAgain() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "x,y,cell,power_dbm\n0,0,a,-50\n1000,0,a,-150\n");
        Files.writeString(folder.resolve("p.csv"), "x,y,population\n0,0,3000\n1000,0,1000\n5000,0,12\n");
        campo("run", table, "--formats=csv", "--out", folder.resolve("out")).succeeded();

        Invocation again = campo(
                        "run", table, "--formats=csv", "--set=population=p.csv", "--out", folder.resolve("out"))
                .succeeded();

        assertThat(again.out().lines().skip(1).findFirst())
                .hasValue("  Covered   1 of 2 km²; 3,000 of 4,000 people (75.0 %)");
        assertThat(again.out()).contains("12 people outside the map", "2 resumed from the store");
    }

    @Test
    void pixelsCsvDependsOnNeitherWorkersNorShards() {
        Path first = town("first", "--workers=1");

        assertThat(town("again", "--workers=1")).hasSameBinaryContentAs(first);
        assertThat(town("two", "--workers=2")).hasSameBinaryContentAs(first);
        assertThat(town("single", "--workers=2", "--set=solver.shard_pixels=1")).hasSameBinaryContentAs(first);
        assertThat(town("odd", "--workers=2", "--set=solver.shard_pixels=333")).hasSameBinaryContentAs(first);
    }

    @Test
    void momentsByNameAnswersEverywhereAndCountsThePixelsOverTheTolerance() throws IOException {
        Invocation run = campo(
                        "run",
                        example("town"),
                        "--set=network.area.pixel_m=1000",
                        "--method=moments",
                        "--tolerance=0.0002",
                        "--formats=csv",
                        "--out",
                        folder)
                .succeeded();

        long over = Arrays.stream(column(folder.resolve("pixels.csv"), "error"))
                .filter(error -> error > 0.0002)
                .count();
        assertThat(run.out()).contains("80 by moments").doesNotContain("by qmc", "by transform");
        assertThat(run.err()).contains("above the tolerance in " + over + " pixel", "auto");
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("summary.json").toFile())
                        .get("methods"))
                .hasToString("{\"moments\":80}");
        assertThat(campo("pixel", example("town"), "--method=moments", "--tolerance=0.0002", "--curve-points=9")
                        .succeeded()
                        .err())
                .contains("moments misses the tolerance at ");
    }

    @Test
    void momentsByNameSaysWhatItHandsOn() {
        assertThat(campo("run", example("reports"), "--method=moments", "--formats=csv", "--out", folder)
                        .succeeded()
                        .err())
                .contains("moments uses qmc, as moments cannot take raw pixels", "qmc took 2 pixels");
    }

    @Test
    void theRequiredProbabilityChangesNoProbability() throws IOException {
        assertThat(column(town("low", "--probability=0.5"), "probability"))
                .containsExactly(column(town("usual"), "probability"));
    }

    @Test
    void aPredictedTableGivesTheNetworksOwnMap() throws IOException {
        Path table = folder.resolve("table.csv");
        campo("predict", example("town"), COARSE, "--out", table).succeeded();

        campo("run", table, "--out", folder.resolve("table")).succeeded();

        assertThat(column(folder.resolve("table/pixels.csv"), "probability"))
                .containsExactly(column(town("network"), "probability"), within(1e-3));
    }

    @Test
    void anotherRunsFolderIsReplacedOnlyOnRequest() throws IOException {
        campo("run", example("reports"), "--out", folder).succeeded();
        String before = Files.readString(folder.resolve("pixels.csv"));

        campo("run", example("reports"), "--threshold=-7", "--out", folder).refused("run.db", "--overwrite");
        assertThat(folder.resolve("pixels.csv")).hasContent(before);

        campo("run", example("reports"), "--threshold=-7", "--out", folder, "--overwrite")
                .succeeded();
        assertThat(Files.readString(folder.resolve("pixels.csv"))).isNotEqualTo(before);
    }

    @Test
    void anInputIsNeverWrittenOver() throws IOException {
        Path table = Files.writeString(folder.resolve("pixels.csv"), "x,y,cell,power_dbm\n0,0,a,-50\n");

        campo("run", table, "--out", folder, "--overwrite").refused("is an input");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "--threshold=high # threshold_db is \"high\"", "--method=grid # too large to finish",
                        "--workers=0 # expected a whole number",
                "--set=shadowing.sigma=3 # did you mean sigma_db?", "--formats=gif # gif",
                        "--set=network.cells=none.csv # no such file"
            })
    void badInputLeavesNothingBehind(String flag, String cause) {
        campo("run", example("town"), flag, "--out", folder.resolve("out")).refused(cause);

        assertThat(folder).isEmptyDirectory();
    }
}
