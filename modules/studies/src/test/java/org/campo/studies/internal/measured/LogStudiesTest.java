package org.campo.studies.internal.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.testing.Fixtures;
import org.campo.scenario.internal.ScenarioFile;
import org.campo.site.FileResolver;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.campo.studies.internal.drivetest.LogOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogStudiesTest {
    private final Notes notes = new Notes();

    @TempDir
    Path folder;

    private Path log(String header, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve("log.csv"),
                IntStream.range(0, 40).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private Path lte() throws IOException {
        Files.writeString(folder.resolve("cells.csv"), "cell,x,y,frequency_mhz,eirp_dbm\nA,0,0,900,55\n");
        return Files.writeString(folder.resolve("map.yaml"), """
                network:
                  cells: cells.csv
                  area: {bounds: [0, 0, 6000, 2000], pixel_m: 2000}
                  propagation: {model: free-space}
                metric: sinr
                bandwidth_hz: 10e6
                noise_figure_db: 7
                coverage: {threshold_db: 0}
                """);
    }

    /** Friis's loss at 900 MHz is 91.53 dB at 1 km, and 10 MHz of LTE has 600 subcarriers. */
    @Test
    void rsrpOnTheScenariosCarrierNeedsNoOffset() throws IOException {
        Path log = log("x,y,Frequency (MHz),RSRP", i -> {
            double rsrpDbm = 55 - 91.53 - 20 * Math.log10(1 + i / 10.0) - 10 * Math.log10(600);
            return (1000 + 100 * i) + ",1," + (i % 4 == 0 ? "1800,-90" : "900," + rsrpDbm);
        });

        FitProblem problem =
                LevelTable.read(log, LogOptions.NONE, new ScenarioFile(lte(), Map.of(), FileResolver.RELATIVE), notes);

        assertThat(problem.samples()).hasSize(30);
        assertThat(new Calibration(problem, notes).value(0)).isCloseTo(0, within(0.02));
    }

    @Test
    void aCodeForNoReadingIsNotAServedScan() throws IOException {
        Path log = log("x,y,SINR", i -> (100 + i) + ",100," + (i % 4 == 0 ? 99 : -25));

        assertThat(Validation.ofMap(log, LogOptions.NONE, Scenario.read(lte()), notes)
                        .trials())
                .hasSize(30)
                .noneMatch(Validation.Trial::served);
    }

    /** A map's own levels must leave its model as it is. */
    @Test
    void aBuildingsPilotIsNotTakenForItsTotalPower() throws IOException {
        Map<String, String> set = Map.of("building.propagation", "{model: multi-wall}", "metric", "ecio");
        Site site = Scenario.read(Fixtures.example("nine-cells"), set).site();
        Path log = log("x,y,cell,RSCP", i -> {
            long index = i * site.size() / 40;
            Pixel pixel = site.pixel(index);
            return Numbers.pair(site.position(index)) + "," + pixel.nameOf(0) + "," + 10 * Math.log10(pixel.powerMw(0));
        });

        FitProblem problem = LevelTable.read(
                log,
                LogOptions.NONE,
                new ScenarioFile(Fixtures.example("nine-cells"), set, FileResolver.RELATIVE),
                notes);

        assertThat(problem.samples())
                .isNotEmpty()
                .allSatisfy(sample -> assertThat(sample.lossDb()).isCloseTo(sample.beforeDb(), within(1e-6)));
    }

    private Validation ofScanner(IntFunction<String> rows) throws IOException {
        return Validation.ofScanner(
                log("time,x,y,psc,rscp,ecno", rows), LogOptions.NONE, Settings.forThresholdDb(-12), 50, notes);
    }

    private static String heard(int scan, int cell) {
        return scan + ",1,1," + cell + "," + (-70 - scan % 7 - cell) + ",-9";
    }

    @Test
    void aPhonesLogIsToldFromAScanners() throws IOException {
        assertThatThrownBy(() -> ofScanner(i -> heard(i, i % 3))).hasMessageContaining("serving cell");
        assertThatThrownBy(() -> ofScanner(i -> heard(i, 1) + "\n" + heard(i, 1)))
                .hasMessageContaining("serving cell");
        ofScanner(i -> heard(i, 1) + "\n" + heard(i, 2));
        assertThat(notes.warnings()).noneMatch(warning -> warning.contains("serving cell"));
        ofScanner(i -> heard(i, 1) + (i % 4 == 0 ? "\n" + heard(i, 2) : ""));
        assertThat(notes.warnings()).anyMatch(warning -> warning.contains("one cell in 75.0 %"));
    }
}
