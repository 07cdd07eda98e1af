package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;
import static org.campo.input.testing.Fixtures.column;
import static org.campo.input.testing.Fixtures.example;
import static org.campo.input.testing.Fixtures.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class StudyCommandTest {
    private static final String COARSE = "--set=network.area.pixel_m=500";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "cells, 2:4:2, --max-cells=4",
        "probability, '0.95,0.5', --probability=0.95",
        "threshold, -14:-10:4, --threshold=-10",
        "handover, 1:2, --set=handover.active_set=2"
    })
    void aStudysLastRowIsWhatARunGives(String kind, String values, String flag) throws IOException {
        campo("study", kind, example("town"), COARSE, "--tolerance=0.02", "--values", values, "--out", folder)
                .succeeded();
        campo("run", example("town"), COARSE, "--tolerance=0.02", flag, "--formats=csv", "--out", folder.resolve("run"))
                .succeeded();

        Path table = folder.resolve("study-" + kind + ".csv");
        double covered = Arrays.stream(column(folder.resolve("run/pixels.csv"), "covered"))
                .sum();
        assertThat(column(table, "covered_fraction")).hasSize(2).doesNotHaveDuplicates();
        assertThat(column(table, "covered_fraction")[1]).isCloseTo(covered / 320, within(1e-9));
        assertThat(column(table, "covered_km2")[1]).isCloseTo(covered / 4, within(1e-9));
        assertThat(folder.resolve("study-" + kind + ".png")).isNotEmptyFile();
        assertThat(folder.resolve("study-" + kind + "-maps.png")).isNotEmptyFile();
    }

    @Test
    void theProbabilityStudyAndARunShareTheirStore() {
        campo("study", "probability", example("town"), COARSE, "--out", folder).succeeded();

        assertThat(campo("run", example("town"), COARSE, "--out", folder)
                        .succeeded()
                        .out())
                .contains("320 resumed");
    }

    @Test
    void theCostStudyMarksTheGridsThatItExtrapolates() throws IOException {
        campo(
                        "study",
                        "cost",
                        example("two-cells"),
                        "--values=2",
                        "--intervals=100,100000",
                        "--tolerances=0.001",
                        "--repeats=3",
                        "--out",
                        folder)
                .succeeded();

        List<Map<String, String>> rows = rows(folder.resolve("study-cost.csv"));
        assertThat(rows)
                .extracting(row -> row.get("method") + " " + row.get("extrapolated"))
                .containsExactly("grid no", "grid yes", "qmc no", "transform no", "moments no");
        assertThat(rows.get(1).get("probability")).isEmpty();
        assertThat(rows)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("t_tot_s")))
                        .isBetween(Double.parseDouble(row.get("t_least_s")), Double.parseDouble(row.get("t_most_s"))));
    }

    @Test
    void theReportsStudyGivesTheDerivedValueByBothMethods() throws IOException {
        campo("study", "reports", example("reports"), "--out", folder).succeeded();

        assertThat(column(folder.resolve("study-reports.csv"), "thresholds")).containsExactly(501, 501, 101, 101);
        assertThat(Arrays.copyOfRange(column(folder.resolve("study-reports.csv"), "probability"), 2, 4))
                .containsExactly(new double[] {0.924467, 0.924467}, within(1e-4));
        assertThat(Arrays.stream(column(folder.resolve("pixel-1-ratio-density.csv"), "p_y"))
                                .sum()
                        / 500
                        / 3.6058)
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void aRunSaysWhenQmcStandsInAndForHowLong() {
        assertThat(campo(
                                "run",
                                example("town"),
                                COARSE,
                                "--tolerance=0.05",
                                "--set=fading.model=rayleigh",
                                "--out",
                                folder)
                        .succeeded()
                        .err())
                .contains("auto uses qmc", "fast fading; expect ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "threshold # --values=-5:-9:1 # not empty", "cells # --values=0,1 # 1 or more",
                        "probability # --values=90 # from 0 to 1",
                "cells # --at=1,1 # does not apply", "colour # --quiet # one of cells",
                        "reports # --quiet # takes up to 8"
            })
    void refusesWhatIsImpossible(String kind, String flag, String cause) {
        campo("study", kind, example("town"), flag, "--out", folder).refused(cause);
    }
}
