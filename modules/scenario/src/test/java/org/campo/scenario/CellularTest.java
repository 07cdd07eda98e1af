package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.Carrier;
import org.campo.coverage.CellPixel;
import org.campo.coverage.CellService;
import org.campo.coverage.Cells;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every number is worked by hand. The one pixel lies 1 km from the mast, where free space takes 92.448 dB at 1 GHz. */
class CellularTest extends InFolder {
    private static final String ONE_CELL = "frequency_mhz,power_dbm,gain_dbi,load|1000,46,17,0.5";

    private Path network(String keys, String cells, String networkKeys) {
        write(
                "cells.csv",
                lines(cells.replace("|", ",0,0,1.5|").replaceFirst(",0,0,1.5", ",x,y,height_m") + ",0,0,1.5"));
        return write(
                "scenario.yaml",
                lines(keys + "|network:|  cells: cells.csv|  propagation: {model: free-space}"
                        + "|  area: {bounds: [995, -5, 1005, 5], pixel_m: 10}|  " + networkKeys));
    }

    private Path lte(String keys, String cells) {
        return network("technology: lte|" + keys, cells, "");
    }

    private Path predictions(String keys, String table) {
        write("powers.csv", lines(table));
        return write("scenario.yaml", lines("predictions: powers.csv|" + keys));
    }

    private static CellPixel pixelOf(Path file) {
        return (CellPixel) Scenario.read(file).site().pixel(0);
    }

    private static double[] rsrpsDbm(CellPixel pixel) {
        return IntStream.range(0, pixel.size())
                .mapToDouble(n -> 10 * Math.log10(pixel.powerMw(n)))
                .toArray();
    }

    /** 600 subcarriers take 27.782 dB, 1,200 take 30.792, and NR's 624 take 27.952. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "lte # power_dbm,gain_dbi,loss_db|46,17,2 # 33.218",
                "lte # eirp_dbm,Bandwidth (kHz)|60,20000 # 29.208",
                "lte # power_w,emission|40,8M97G7W # 18.239",
                "lte # RS Power (dBm),gain_dbi,power_dbm|15.2,17,46 # 32.2",
                "nr # eirp_dbm,bandwidth_mhz|60,10 # 32.048",
                "nr # eirp_dbm,bandwidth_mhz,SCS|60,100,30 # 24.847"
            })
    void rsrpIsThePowerOfOneResourceElement(String technology, String cells, double elementDbm) {
        Path file = network("technology: " + technology, cells, "carrier_mhz: 1000");

        assertThat(rsrpsDbm(pixelOf(file))[0]).isCloseTo(elementDbm - 92.448, within(0.002));
    }

    /** With twelve cells or more, the powers come from the vector path. */
    @ParameterizedTest
    @ValueSource(ints = {1, 6})
    void eachCarrierHasItsOwnPathLossNoiseAndEntryLossAndAllShareTheSite(int sectors) {
        String rows = IntStream.range(0, sectors)
                .mapToObj(n -> "|160000,10,60," + (90 + n) + "|633334,100,60," + (90 + n))
                .collect(Collectors.joining());
        Path file = network(
                "technology: nr|receiver: {environment: indoor}",
                "NR-ARFCN,bandwidth_mhz,eirp_dbm,azimuth_deg" + rows,
                "carrier_mhz: all");

        CellPixel pixel = pixelOf(file);

        assertThat(rsrpsDbm(pixel)[0]).isCloseTo(32.048 - 90.510 - 14.17, within(0.01));
        assertThat(rsrpsDbm(pixel)[sectors]).isCloseTo(24.847 - 103.329 - 15.72, within(0.01));
        assertThat(10 * Math.log10(pixel.noiseMw())).isCloseTo(-125.214, within(0.001));
        List<Carrier> carriers = pixel.cells().carriers();
        assertThat(carriers).extracting(Carrier::frequencyMhz).containsExactly(800.0, 3500.01);
        assertThat(carriers.get(1).noiseOffsetDb()).isCloseTo(3.010, within(0.001));
        assertThat(carriers.get(0).entrySigmaDb()).isCloseTo((24.87 - 14.17) / 1.2816, within(0.01));
        assertThat(carriers.get(1).entrySigmaDb()).isCloseTo((28.74 - 15.72) / 1.2816, within(0.01));
        assertThat(pixel.cells().sites()).isEqualTo(1);
        assertThat(pixel.nameOf(sectors)).isEqualTo("(0 0)/1@3500.01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "coverage: {downlink_mbps: 5} # -0.46 # -Infinity",
                "coverage: {downlink_mbps: 5, block_share: 0.5} # 4.17 # -Infinity",
                "coverage: {downlink_mbps: 10}|receiver: {layers: 2} # -0.46 # -Infinity",
                "coverage: {rsrq_db: -14, downlink_mbps: 1} # -2.02 # -Infinity",
                "coverage: {preset: fcc-4g} # -0.46 # -107.95",
                "coverage: {preset: fcc-4g}|receiver: {power_dbm: 26}|uplink: {noise_figure_db: 3} # -0.46 # -112.95"
            })
    void aCriterionBecomesARatioOrALevel(String keys, double sinrDb, double rsrpDbm) {
        CellService service = pixelOf(lte(keys, ONE_CELL)).cells().serviceOf(0);

        assertThat(service.leastSinrDb()).isCloseTo(sinrDb, within(0.01));
        assertThat(service.uplinkRsrpDbm()).isCloseTo(rsrpDbm, within(0.01));
    }

    /** The RSRP outdoors is −57.229 dBm. A car takes 9 dB, and σ is √(8² + 5²) = 9.434 dB. */
    @Test
    void inACarTheLevelIsReachedAsOneNormalSays() {
        Scenario scenario = Scenario.read(lte("receiver: {environment: car}|coverage: {rsrp_dbm: -75.663}", ONE_CELL));

        assertThat(new Solver(scenario.settings())
                        .solve(scenario.site().pixel(0))
                        .probability())
                .isCloseTo(0.8413, within(0.001));
    }

    @Test
    void aPresetSetsWhatItsRegulatorDoesAndSaysWhose() {
        Scenario fcc = Scenario.read(lte("coverage: {preset: fcc-4g}", ONE_CELL.replace("0.5", "0.8")));
        assertThat(((CellPixel) fcc.site().pixel(0)).cells().weight(0)).isEqualTo(0.5);
        assertThat(fcc.defaults().toString()).contains("47 CFR 1.7004", "5 Mbit/s down, 1 up");
        assertThat(fcc.warnings()).singleElement().asString().contains("replaces the cells' own");

        Settings ofcom =
                Scenario.read(lte("coverage: {preset: ofcom-4g}", ONE_CELL)).settings();
        assertThat(List.of(ofcom.levelDbm(), ofcom.probability(), ofcom.thresholdDb()))
                .containsExactly(-105.0, 0.5, Settings.ANY);
    }

    @Test
    void withNoCriterionAUsualOneIsStatedAndAThresholdIsTheSinr() {
        Path file = lte("", ONE_CELL);

        assertThat(Scenario.read(file).defaults())
                .containsEntry("coverage.rsrp_dbm", "-110")
                .containsEntry("coverage.sinr_db", "-3");
        assertThat(Scenario.read(file, Map.of("coverage.threshold_db", "4")).settingsUsed())
                .containsEntry("coverage.sinr_db", 4.0);
    }

    @Test
    void rowsThatAreLeftOutAndCarriersThatCannotServeAreNamed() {
        Scenario scenario = Scenario.read(network(
                "technology: lte|coverage: {downlink_mbps: 30}",
                "Tech,EARFCN,emission,eirp_dbm|４Ｇ,6300,5M00G7W,60|LTE,1300,20M0G7W,60|LTE,1300,200KG7W,60"
                        + "|NR,,,60|LTE,6300,200KG7W,60|LTE,300,200KG7W,60",
                "carrier_mhz: [1815, 806]"));

        Cells cells = ((CellPixel) scenario.site().pixel(0)).cells();
        assertThat(cells.size()).isEqualTo(2);
        assertThat(cells.serviceOf(0).leastSinrDb()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(String.join("\n", scenario.warnings()))
                .contains(
                        "no channel of 0.2 MHz",
                        "2 rows are left out (lines 4, 6)",
                        "line 5: the technology is not LTE",
                        "out of reach for cells on 806 MHz (5 MHz wide)");
    }

    @Test
    void ofASectorsRepeatedRowsTheWidestStandsForThem() {
        Path file = lte("", "frequency_mhz,eirp_dbm,bandwidth_mhz|1000,60,5|1000,60,20|1000,60,10");

        assertThat(rsrpsDbm(pixelOf(file))).containsExactly(new double[] {29.208 - 92.448}, within(0.002));
    }

    /** 5 Mbit/s in 9 MHz for 74.3 % of the time is 0.748 bit/s/Hz, which takes 1.376 dB. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "frequency_mhz|2350 # 1.376",
                "frequency_mhz|2650 # -0.46",
                "frequency_mhz,uplink_mhz|2650,2650 # 1.376",
                "earfcn|41190 # 1.376",
                "frequency_mhz,duplex|2650,TDD # 1.376"
            })
    void tddFollowsTheBandOrTheTable(String cells, double sinrDb) {
        Path file = network("technology: lte|coverage: {downlink_mbps: 5}", cells, "defaults: {eirp_dbm: 60}");

        assertThat(pixelOf(file).cells().serviceOf(0).leastSinrDb()).isCloseTo(sinrDb, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "technology: lte|coverage: {downlink_mbps: 40} ## any carrier can give; the most is 39.6",
                "technology: lte|coverage: {uplink_mbps: 19} ## the most is 18 Mbit/s",
                "technology: lte|coverage: {rsrq_db: -7} ## the most is -7.79 dB",
                "technology: lte|coverage: {level_dbm: -99} ## expected coverage.rsrp_dbm",
                "technology: lte|metric: ecio ## judged by sinr",
                "technology: lte # defaults: {bandwidth_mhz: 7} # LTE has no channel of 7 MHz",
                "technology: nr # defaults: {spacing_khz: 120} # no channel with a spacing of 120 kHz at 1000 MHz",
                "technology: lte # carrier_mhz: [1000, 900] # has 900; expected one of the table's carriers",
                "coverage: {rsrp_dbm: -99} ## coverage.rsrp_dbm needs technology",
                "receiver: {environment: car} ## receiver needs technology",
                "name: a # defaults: {bandwidth_mhz: 5} # bandwidth_mhz needs technology"
            })
    void refusesWhatCannotBeMet(String keys, String networkKeys, String cause) {
        assertRefused(network(keys, ONE_CELL, networkKeys == null ? "" : networkKeys), cause);
    }

    @Test
    void withoutATechnologyItsColumnsAreNotRead() {
        Path file = network("name: a", "frequency_mhz,eirp_dbm,technology,Bandwidth (RB),emission|1000,60,NR,x,y", "");

        assertThat(rsrpsDbm(pixelOf(file))[0]).isCloseTo(60 - 6.990 - 92.448, within(0.002));
    }

    @Test
    void predictionsAreRsrpOutdoorsAndACellsNameMayRepeatAcrossCarriers() {
        CellPixel pixel = pixelOf(predictions(
                "technology: lte|receiver: {environment: car}|carrier: {reference_power_dbm: 15.218}"
                        + "|coverage: {downlink_mbps: 10, uplink_mbps: 1}",
                "x,y,cell,power_dbm,carrier_mhz,bandwidth_mhz|0,0,a,-90,1815,20|0,0,a,-80,806,"));

        assertThat(rsrpsDbm(pixel)).containsExactly(new double[] {-89, -99}, within(1e-6));
        assertThat(pixel.cells().sites()).isEqualTo(1);
        assertThat(pixel.cells().serviceOf(0).leastSinrDb()).isCloseTo(4.17, within(0.01));
        assertThat(pixel.cells().serviceOf(1).leastSinrDb()).isCloseTo(-0.46, within(0.01));
        assertThat(pixel.cells().serviceOf(0).uplinkRsrpDbm()).isCloseTo(-110.95, within(0.01));
    }

    @Test
    void aRasterOfPathLossesGivesRsrp() {
        write("a.asc", lines("ncols 1|nrows 1|xllcorner 0|yllcorner 0|cellsize 10|120"));
        Path file = write(
                "rasters.yaml",
                lines("technology: lte|receiver: {environment: car}|predictions:"
                        + " {values: path-loss, rasters: [{file: a.asc, eirp_dbm: 60, carrier_mhz: 806}]}"));

        assertThat(rsrpsDbm(pixelOf(file))[0]).isCloseTo(60 - 27.782 - 120 - 9, within(0.002));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "receiver: {environment: indoor} # load|0,0,a,-90,1 # needs a frequency",
                "name: a # noise_dbm|0,0,a,-90,-120|0,0,b,-90,-121 # differ in noise_dbm",
                "name: a # site,sigma_db|0,0,a,-90,S,6|0,0,b,-90,S,8 # differ in sigma_db",
                "name: a # carrier_mhz|0,0,a,-90,806|0,0,b,-90, # line 3",
                "name: a # bandwidth_mhz|0,0,a,-90,10|5,0,a,-90,20 # channel or reference power differs",
                "name: a # bandwidth_mhz|0,0,a,-90,7 # no channel of 7 MHz"
            })
    void refusesPredictionsThatATechnologyCannotTake(String keys, String table, String cause) {
        assertRefused(predictions("technology: lte|" + keys, "x,y,cell,power_dbm," + table), cause);
    }
}
