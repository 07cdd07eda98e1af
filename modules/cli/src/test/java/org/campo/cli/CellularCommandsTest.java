package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.campo.coverage.CellPixel;
import org.campo.input.testing.Fixtures;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class CellularCommandsTest {
    private static final String SERVICE = """
            technology: lte
            receiver: {environment: indoor}
            coverage: {downlink_mbps: 5, uplink_mbps: 1}
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path twoCarriers(String model) throws IOException {
        write(
                "cells.csv",
                "x,y,height_m,EARFCN,bandwidth_mhz,power_dbm,gain_dbi\n"
                        + "0,0,30,6300,10,46,15\n0,0,30,39150,20,46,17\n");
        return write(
                "network.yaml",
                SERVICE
                        + "network: {cells: cells.csv, area: {bounds: [0, 0, 3000, 1000],"
                        + " pixel_m: 1000}, propagation: {"
                        + model + "}}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "RAT,freq|5G,3500|5G,3500|4G,800 # technology: nr",
                "EARFCN|6300                     # technology: lte",
                "EARFCN,NRARFCN|,632628          # technology: nr",
                "freq,bandwidth|3500,100         # technology: nr",
                "freq,bandwidth|800,10           # technology: lte",
                "freq,bandwidth|900,0.2          # metric: ecio",
                "RAT,freq,bandwidth|UMTS,2100,5  # metric: ecio"
            })
    void initTellsATablesTechnology(String columns, String line) throws IOException {
        Path cells = write("cells.csv", "x,y," + columns.replace("|", "\n0,0,"));

        campo("init", cells).succeeded();

        assertThat(Files.readString(folder.resolve("cells.yaml"))).contains("\n" + line);
        assertThat(Scenario.read(folder.resolve("cells.yaml")).site().pixel(0).size())
                .isOne();
    }

    /** The counts are those of the file's rows. */
    @Test
    void initMapsOneOperatorOfARegisterOnAllItsCarriers() throws IOException {
        Path cells = Files.copy(Fixtures.realData("cells/natal_lte_nr.csv"), folder.resolve("natal.csv"));

        campo("init", cells).succeeded();

        assertThat(Files.readString(folder.resolve("natal.yaml")))
                .contains("\n  where: {\"operator\": [\"TIM S A\", \"TIM S/A\"]}   # 1,200 rows");
        CellPixel pixel =
                (CellPixel) Scenario.read(folder.resolve("natal.yaml")).site().pixel(0);
        assertThat(pixel.cells().carriers()).hasSize(11);
        assertThat(Scenario.read(folder.resolve("natal.yaml"), Map.of("network.where.operator", "CLARO S.A."))
                        .warnings())
                .anyMatch(warning -> warning.contains("no channel of 0.2 MHz") && warning.contains("6 rows"));
    }

    @Test
    void predictionsGiveTheMapOfTheirNetwork() throws IOException {
        Path network = twoCarriers("");
        campo("predict", network, "--out", folder.resolve("powers.csv")).succeeded();
        Path predictions = write("predictions.yaml", SERVICE + "predictions: powers.csv");

        campo("run", network, "--formats=csv", "--out", folder.resolve("a")).succeeded();
        campo("run", predictions, "--formats=csv", "--out", folder.resolve("b")).succeeded();

        double[] expected = Fixtures.column(folder.resolve("a/pixels.csv"), "probability");
        assertThat(expected[2]).isBetween(0.05, 0.95);
        assertThat(Fixtures.column(folder.resolve("b/pixels.csv"), "probability"))
                .containsExactly(expected, within(1e-3));
    }

    /** The log is 6 dB under free space, on both carriers. A third carrier's rows are far off, and must be left out. */
    @Test
    void calibrateTakesRsrpAndChannelNumbersAsTheyAre() throws IOException {
        StringBuilder log = new StringBuilder("x,y,EARFCN,RSRP\n");
        for (int x = 100; x < 3000; x += 100) {
            double spreadDb = 20 * Math.log10(Math.hypot(Math.hypot(x, 50), 28.5)) - 27.552 + 6;
            log.append(x + ",50,6300," + (61 - 27.782 - 20 * Math.log10(806) - spreadDb) + "\n")
                    .append(x + ",50,39150," + (63 - 30.792 - 20 * Math.log10(2350) - spreadDb) + "\n")
                    .append(x + ",50,1300,-120.5\n");
        }

        Path out = folder.resolve("fit");
        campo(
                        "calibrate",
                        write("log.csv", log.toString()),
                        "--scenario",
                        twoCarriers("model: free-space"),
                        "--out",
                        out)
                .succeeded();

        assertThat(Files.readString(out.resolve("calibration.yaml")))
                .containsPattern("offset_db: (5\\.99|6\\.00|6\\.0\\s)");
    }
}
