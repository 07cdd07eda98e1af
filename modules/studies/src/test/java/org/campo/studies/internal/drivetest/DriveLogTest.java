package org.campo.studies.internal.drivetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.Metric;
import org.campo.input.internal.Notes;
import org.campo.site.InputException;
import org.campo.site.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriveLogTest {
    private static final int ROWS = 30;
    private static final List<Double> LEVELS =
            IntStream.range(0, ROWS).mapToObj(i -> -70.0 - i).toList();

    @TempDir
    Path folder;

    private Notes notes = new Notes();
    private LogOptions options = LogOptions.NONE;
    private LogTarget target = target(Metric.SINR, Double.NaN, "101", "205");
    private Set<Reading.Part> needed = Set.of(Reading.Part.CELL, Reading.Part.LEVEL);

    private static LogTarget target(Metric metric, double bandwidthHz, String... cells) {
        return new LogTarget(
                Optional.of(Layout.scattered()),
                List.of(cells),
                List.of(900.0),
                Optional.of(metric),
                bandwidthHz,
                Optional.empty());
    }

    /** Each row starts with a position, and its "@" is one of {@link #LEVELS}. */
    private static String log(String header, IntFunction<String> row) {
        return IntStream.range(0, ROWS)
                .mapToObj(i -> i + ",5," + row.apply(i).replace("@", String.valueOf(-70 - i)))
                .collect(Collectors.joining("\n", "x,y," + header + "\n", "\n"));
    }

    private List<Reading> read(String text) throws IOException {
        notes = new Notes();
        List<Reading> readings = new ArrayList<>();
        new DriveLog(Files.writeString(folder.resolve("log.csv"), text), options, target, needed)
                .read(notes, readings::add);
        return readings;
    }

    private List<Double> levels(String text) throws IOException {
        return read(text).stream().map(Reading::powerDbm).toList();
    }

    private void assertRefused(String text, String... words) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    private void assertWarned(String... words) {
        assertThat(String.join("\n", notes.warnings())).contains(words);
    }

    private void name(Map<String, String> columns, String... carriers) {
        options = new LogOptions(columns, List.of(carriers), Optional.empty(), OptionalInt.empty());
    }

    private void scale(LevelScale scale, int subcarriers) {
        options = new LogOptions(Map.of(), List.of(), Optional.of(scale), OptionalInt.of(subcarriers));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "99", "255", "-128", "-140", "-200", "-999", "-32768", "2147483647"})
    void aCodeForNoLevelIsLeftOut(String code) throws IOException {
        assertThat(levels(log("power_dbm", i -> "@") + ("1,1," + code + "\n").repeat(50)))
                .isEqualTo(LEVELS);
        assertWarned("line 32 and 49 more rows", "is " + code + ", which is taken for no reading");
    }

    @ParameterizedTest
    @CsvSource({"SINR,99", "SINR,-99", "SNR,127", "RS-SINR,-50", "SINR,2147483647", "Ec/No,0", "Best Ec/Io (dB),-99"})
    void aCodeForNoRatioIsLeftOut(String header, String code) throws IOException {
        needed = Set.of(Reading.Part.RATIO);

        assertThat(read(log(header, i -> "-" + (1 + i / 2.0)) + ("1,1," + code + "\n").repeat(4)))
                .hasSize(ROWS);
    }

    @Test
    void aPileAtTheEndOfTheReadingsIsKeptAndPointedOut() throws IOException {
        assertThat(levels(log("power_dbm", i -> "@") + "1,1,-100\n".repeat(20))).hasSize(ROWS + 20);
        assertWarned("-100 in 20 rows", "limit");
    }

    @Test
    void ratiosOnAnotherScaleAreRefused() {
        needed = Set.of(Reading.Part.RATIO);
        assertRefused(log("rssnr", i -> "" + 10 * i), "tenths");
        assertRefused(log("EcNo", i -> "" + (10 + i)), "under 0");
    }

    /** The levels are those of 3GPP TS 27.007, 36.133, 38.133 and 45.008, at a step's upper edge where it has two. */
    @ParameterizedTest
    @CsvSource({
        "GSM_ASU,Level (ASU),31,-51",
        "GSM_ASU,asu,0,-113",
        "UMTS_ASU,RSCP,95,-25",
        "LTE_ASU,signal,96,-44",
        "NR_INDEX,SS-RSRP,125,-31",
        "RXLEV,RxLev,62,-48",
        "UNSIGNED_DBM,level,85,-85",
        "DBM,Level (dB),-85,-85"
    })
    void aNamedScaleIsConverted(LevelScale scale, String header, int step, double dbm) throws IOException {
        scale(scale, 1);

        assertThat(levels(log(header, i -> "" + (i == 0 ? 255 : step))))
                .hasSize(ROWS - 1)
                .containsOnly(dbm);
    }

    @ParameterizedTest
    @CsvSource({"level,5", "power_dbm,31", "RxLev,63", "ASU,31", "Signal (bars),5", "Signal Strength,100"})
    void aScaleThatIsNotNamedIsRefused(String header, int steps) {
        assertRefused(log(header, i -> "" + (7 * i) % steps), header, "dBm", "--level-scale");
    }

    @Test
    void aScaleThatDoesNotFitIsRefused() {
        scale(LevelScale.GSM_ASU, 1);
        assertRefused(log("level", i -> "@"), "-99 to -70", "gsm-asu");
    }

    /** 10 log10 of 600, 1,200 and 72 subcarriers. */
    @ParameterizedTest
    @CsvSource({"10e6,27.78", "9e6,27.78", "20e6,30.79", "1.4e6,18.57", "15e3,0"})
    void rsrpIsBroughtToTheTotalPower(double bandwidthHz, double gainDb) throws IOException {
        target = target(Metric.SINR, bandwidthHz, "A");

        for (String text : List.of(
                log("RSRP", i -> "@"),
                log("Serving Cell RSRP (dBm)", i -> "@"),
                log("NetworkTech,Level", i -> "4G,@"),
                log("EARFCN,Signal (dBm)", i -> "3500,@"))) {
            assertThat(levels(text).get(0)).as(text).isCloseTo(-70 + gainDb, within(0.01));
        }
        assertThat(levels(log("NetworkTech,Level", i -> "2G,@"))).isEqualTo(LEVELS);
    }

    @Test
    void rsrpNeedsItsSubcarriersAndATotalPower() throws IOException {
        String text = log("RSRP", i -> "@");
        assertRefused(text, "RSRP", "--subcarriers");
        scale(LevelScale.DBM, 1000);
        assertThat(levels(text).get(0)).isCloseTo(-40, within(1e-9));
        target = target(Metric.ECIO, 10e6, "A");
        assertRefused(text, "RSRP", "metric=sinr");
    }

    @ParameterizedTest
    @CsvSource({
        "frequency_mhz,900.0,1800",
        "Freq (GHz),0.9,1.8",
        "DL Frequency (kHz),900000,900200",
        "carrier_mhz,900,2100"
    })
    void theScenariosCarrierIsKept(String header, String own, String other) throws IOException {
        assertThat(levels(log(header + ",power_dbm", i -> own + ",@\n1,1," + other + ",-80")))
                .isEqualTo(LEVELS);
        assertWarned("29 more rows: not used, as the carrier is not");
    }

    @ParameterizedTest
    @CsvSource({"UARFCN,10787,10762", "Band,B8,B3", "RAT,GSM,UMTS", "Operator,One,Two", "frequency,935.2,1842"})
    void otherCarriersAreNamedUntilOneIsChosen(String header, String one, String other) throws IOException {
        String text = log(header + ",power_dbm", i -> one + ",@\n1,1," + other + ",-80");

        assertRefused(text, one, other, "30 rows", "--carrier");
        name(Map.of(), one);
        assertThat(levels(text)).isEqualTo(LEVELS);
        name(Map.of(), "all");
        assertThat(levels(text)).hasSize(2 * ROWS);
        name(Map.of(), "7");
        assertRefused(text, one, other);
    }

    @Test
    void carriersThatTwoColumnsDivideAreNotMixedInSilence() throws IOException {
        String text =
                log("Operator,frequency_mhz,power_dbm", i -> (i % 2 == 0 ? "One" : "Two") + ",900,@\n1,1,One,1800,-80");

        assertThat(levels(text)).isEqualTo(LEVELS);
        assertWarned("differ in \"Operator\" (\"One\", \"Two\")");
    }

    @Test
    void aLogOfAnotherBandIsPointedOut() throws IOException {
        read(log("frequency_mhz,power_dbm", i -> "1800,@"));
        assertWarned("1800 MHz are held against a scenario at 900 MHz");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CellID,PCI|31415041,101|101",
                "PCI,ECI|7,205|205",
                "cell,Serving PSC|Elm,101.0|101",
                "LAC,CI,BSIC|6188,026051,3|6188-26051",
                "eNodeB ID,Sector,PCI|North,2,17|north/2"
            })
    void theColumnWithTheScenariosNamesIsUsed(String headers, String fields, String cell) throws IOException {
        target = target(Metric.SINR, Double.NaN, "101", "205", "6188-26051", "north/2");

        assertThat(read(log(headers + ",power_dbm", i -> fields + ",@")))
                .hasSize(ROWS)
                .extracting(Reading::cell)
                .containsOnly(cell);
    }

    @Test
    void cellsThatAreInDoubtAreRefusedUntilTheirColumnIsNamed() throws IOException {
        String both = log("CellID,PCI,power_dbm", i -> "101,205,@");
        String neither = log("PCI,power_dbm", i -> "7,@");

        assertRefused(both, "CellID", "PCI", "disagree");
        assertRefused(neither, "\"101\"", "\"PCI\" has \"7\"");
        name(Map.of("cell", "PCI"));
        assertThat(read(both)).extracting(Reading::cell).containsOnly("205");
        name(Map.of("cell", ""));
        assertThat(read(neither)).extracting(Reading::cell).containsOnly("");
    }

    @Test
    void aLoggersHeadersAreReadOrNamed() throws IOException {
        assertThat(levels(log("Level,ASU,Signal Strength (dBm)", i -> "3,20,@")))
                .isEqualTo(LEVELS);
        assertThat(levels(log("level,dbm", i -> "3,@"))).isEqualTo(LEVELS);
        String german = log("Pegel", i -> "@").replace("x,y", "Ost,Nord");
        assertRefused(german, "--column x=HEADER");
        name(Map.of("x", "Ost", "y", "Nord"));
        assertRefused(german, "--column power_dbm=HEADER", "Pegel");
        name(Map.of("x", "Ost", "y", "Nord", "power_dbm", "Pegl"));
        assertRefused(german, "--column", "did you mean Pegel?");
        name(Map.of("power", "Pegel"));
        assertRefused(german, "--column", "did you mean power_dbm?");
        name(Map.of("x", "Ost", "y", "Nord", "power_dbm", "Pegel"));
        assertThat(levels(german)).isEqualTo(LEVELS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "3,5\n", "3,5,", "3,5,101,-", "3,5,101,-8", "3,5,101,-10", "3,5,\"10", "3,5,10\0\0"})
    void aLastLineThatWasCutShortIsAllThatIsLost(String cut) throws IOException {
        for (String lineBreak : List.of("\n", "\r\n")) {
            String text = log("cell,power_dbm", i -> "101,@") + "1,1,101,-104\n".repeat(40) + cut;

            assertThat(levels(text.replace("\n", lineBreak))).hasSize(ROWS + 40);
            assertWarned("line 72: not used", "cut short");
        }
    }

    @Test
    void aWholeLastLineNeedsNoLineBreak() throws IOException {
        assertThat(levels(log("power_dbm", i -> "@").strip())).isEqualTo(LEVELS);
    }

    @Test
    void aLoggerMayStartAgainButNotLeaveAQuoteOpen() throws IOException {
        String text = log("channel,power_dbm", i -> "62,@");

        assertThat(levels(text + "3,5,6" + text + text)).hasSize(3 * ROWS);
        assertRefused(text + "3,5,\"6\n" + text.strip(), "line 32", "not closed");
    }
}
