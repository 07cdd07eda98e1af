package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.campo.input.internal.Notes;
import org.campo.outdoor.internal.cells.PatternFile;
import org.campo.radio.internal.MeasuredPattern;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PatternFileTest extends InFolder {
    /** Free space over the 1 km to the receiver, at 1 GHz. */
    private static final double LOSS_DB = 92.4478;

    /**
     * It loses 1 dB for each 10° clockwise up to 200°, and 1 dB for each degree from 4° under the horizon, at the front
     * and the back.
     */
    static String msi(String gain) {
        return lines(
                "NAME test|GAIN " + gain + "|HORIZONTAL 2|0 0|200 20|VERTICAL 6|4 0|34 30|146 40|176 10|206 40|334 30");
    }

    private static final String HORIZONTAL = "0 0|90 9|180 25|270 12|";
    private static final String VERTICAL = "0 4|4 0|90 30|180 28|270 20|356 8";
    private static final String CUTS = "HORIZONTAL 4|" + HORIZONTAL + "VERTICAL 6|" + VERTICAL;

    /** The same antenna as {@link #CUTS}. */
    private static final String NSMA_CUTS = "PATCUT:,H|POLARI:,V/V|NUPOIN:,4|FSTLST:,-90,180|-90,-12|0,0|90,-9|180,-25|"
            + "PATCUT:,V|POLARI:,V/V|NUPOIN:,6|-90,-30|-4,0|0,-4|4,-8|90,-20|180,-28|";

    static final String NSMA =
            "REVNUM:,TIA/EIA-804-B|GUNITS:,DBI/DBR|MDGAIN:,15|PATFRE:,1000|" + NSMA_CUTS + "ENDFIL:,EOF";

    static Stream<String> oneAntennaInManyForms() {
        Stream<String> gains = Stream.of(
                        "GAIN: 15 dBi",
                        "gain=15dbi",
                        "GAIN,15,dBi,,",
                        "GAIN;12,85;dBd",
                        "Gain (dBi) 15",
                        "GAIN[dBi]: 15.0",
                        "GAIN_DBI\t15",
                        "GAIN 12.85 dBd (15 dBi)",
                        "Max. gain: +15 dBi // measured",
                        "GAIN 15|GAIN_UNIT dBi",
                        "GAIN 15 dBi|GAIN_TOLERANCE 0.5",
                        "742 215|COMMENT high gain|2 ports|GAIN 15 dBi")
                .map(gain -> gain + "|" + CUTS);
        Stream<String> cuts = Stream.of(
                        CUTS.replace(" ", ","),
                        CUTS.replace(" ", ", "),
                        CUTS.replace(" ", ",0;").replace("L,0;", "L;"),
                        CUTS.replace("|", " # note|! angle loss|; more|"),
                        CUTS.replace("L 4", "L:|Angle Loss").replace("L 6", "L"),
                        CUTS.replace("HORIZONTAL 4", "Horizontal=360"),
                        CUTS.replace("270 12|", "270 12|360 0|"),
                        "VERTICAL 6|" + VERTICAL + "|HORIZONTAL|-180 25|-90 12|0 0|90 9|180 25",
                        // Cuts that miss the main beam, gains that pass 0 dB by rounding, and gains in dBi.
                        CUTS.replace(HORIZONTAL, "0 4|90 13|180 29|270 16|"),
                        CUTS.replace(VERTICAL, "0 7|4 3|90 33|180 31|270 23|356 11"),
                        CUTS.replace(HORIZONTAL, "0 0.1|90 -8.9|180 -24.9|270 -11.9|"),
                        "HORIZONTAL 4|0 15|90 6|180 -10|270 3|VERTICAL 6|0 11|4 15|90 -15|180 -13|270 -5|356 7")
                .map(text -> "GAIN 15 dBi|" + text);
        Stream<String> nsma = Stream.of(
                NSMA,
                NSMA.replace(",H|", ",AZ ! azimuth|").replace(":,V|", ":,EL|").replace("|", ",|"),
                NSMA.replace("DBI/DBR|MDGAIN:,15", "dBd/dBr|LWGAIN:,12|MDGAIN:, 12.85"),
                NSMA.replace("90,-9|", "90,-9,45.0|"),
                NSMA.replace("PATCUT:,H|", "PATCUT:,H|POLARI:,V/H|NUPOIN:,2|0,-30|180,-20|PATCUT:,H|"),
                "GUNITS:,DBI/DBI|PATCUT:,H|-90,3|0,15|90,6|180,-10|PATCUT:,V|-90,-15|-4,15|0,11|4,7|90,-5|180,-13",
                "GUNITS:,DBI/LIN|MDGAIN:,15|PATCUT:,H|-90,.25119|0,1|90,.35481|180,.056234|"
                        + "PATCUT:,V|-90,.031623|-4,1|0,.63096|4,.39811|90,.1|180,.039811");
        return Stream.of(gains, cuts, nsma).flatMap(forms -> forms);
    }

    /** Each loss is read off {@link #CUTS}. The sum stops at the deepest loss, which is 30 dB. */
    @ParameterizedTest
    @MethodSource("oneAntennaInManyForms")
    void everyFormGivesTheSameAntenna(String text) {
        Notes notes = new Notes();
        PatternFile.Band band =
                PatternFile.read(write("panel.txt", lines(text)), notes).middle();
        MeasuredPattern pattern = band.pattern();

        assertThat(band.gainDbi().orElseThrow()).isCloseTo(15, within(1e-9));
        assertThat(pattern.tiltDeg()).isEqualTo(4);
        assertThat(new double[] {
                    pattern.lossDb(0, 4), pattern.lossDb(90, 0), pattern.lossDb(-90, -4), pattern.lossDb(90, 90)
                })
                .containsExactly(new double[] {0, 13, 20, 30}, within(1e-3));
        assertThat(notes.warnings()).isEmpty();
    }

    @Test
    void aCellTakesTheNsmaPatternNearestToItsCarrier() throws IOException {
        Path scenario = scenario("15 dBi", "0,,");
        Files.delete(folder.resolve("panel.msi"));
        String even = "PATCUT:,H|NUPOIN:,1|0,0|PATCUT:,V|NUPOIN:,1|0,0|";
        write(
                "panel.adf",
                lines(NSMA.replace("PATFRE:,1000", "PATFRE:,700|" + even + "PATFRE:,800|" + even + "PATFRE:,960")));

        assertThat(levelsDbm(Scenario.read(scenario).site().pixel(0))[0]).isCloseTo(15 - 9 - 4 - LOSS_DB, within(1e-3));
    }

    @Test
    void halfACutIsMirrored() {
        Path file = write("half.msi", lines("HORIZONTAL|0 0|90 6|180 10|VERTICAL|-90 40|-10 12|0 0|10 3|90 40"));
        MeasuredPattern pattern = PatternFile.read(file, new Notes()).middle().pattern();

        assertThat(pattern.lossDb(-90, 0)).isEqualTo(6);
        assertThat(pattern.lossDb(180, 10)).isEqualTo(13);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "msi  # 15 dBi              # 15 dBm               # line 1 # not a gain",
                "msi  # GAIN 15 dBi         # BORESIGHT_GAIN 15    # line 1 # not a gain",
                "msi  # 15 dBi              # 15 dBi|GAIN 15 dBd   # line 2 # different gain",
                "msi  # HORIZONTAL 4|       # ''                   # line 2 # outside any cut",
                "msi  # 4|0 0|90 9|180 25|270 12 # |0 0|1 0|2 1|3 2 # line 2 # stop at 3°",
                "msi  # 90 9                # 90 9 7               # line 4 # 3 fields",
                "nsma # GUNITS:,DBI/DBR|    # ''                   # panel  # no GUNITS",
                "nsma # DBI/DBR             # DBI/VOLT             # line 2 # GUNITS",
                "nsma # DBI/DBR             # DBI/LIN              # panel  # negative",
                "nsma # V/V|NUPOIN:,6       # V/H|NUPOIN:,6        # panel  # no co-polar cut V or EL at 1000 MHz",
                "nsma # |90,-20|180,-28     # ''                   # line 13 # states 6 rows, but 4 follow"
            })
    void whatCannotBeReadIsNamed(String format, String good, String bad, String place, String cause) {
        Path scenario = scenario("15 dBi", "90,,");
        write("panel.msi", lines((format.equals("msi") ? "GAIN 15 dBi|" + CUTS : NSMA).replace(good, bad)));
        assertRefused(scenario, place, cause);
    }

    @ParameterizedTest
    @CsvSource({
        "0 20|90 0|180 20|270 30, 90° under the horizon",
        "0 0|4 -4|90 26|270 16, read as losses",
    })
    void aDoubtfulCutDrawsAWarning(String vertical, String warning) {
        Notes notes = new Notes();
        PatternFile.read(write("panel.msi", lines("HORIZONTAL|" + HORIZONTAL + "VERTICAL 4|" + vertical)), notes);
        assertThat(notes.warnings()).singleElement().asString().contains(warning);
    }

    private Path scenario(String gain, String aim) {
        write("panel.msi", msi(gain));
        write(
                "cells.csv",
                lines("x,y,height_m,frequency_mhz,power_dbm,pilot_fraction,antenna,azimuth_deg,tilt_deg"
                        + ",mechanical_tilt_deg|0,0,1.5,1000,0,1,panel,"
                        + aim));
        return write(
                "scenario.yaml",
                "network: {cells: cells.csv, propagation: {model: free-space}, area: {bounds: [995, -5, 1005,"
                        + " 5], pixel_m: 10}}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "15 dBi   # 90,,    # 11",
                "15 dBd   # 90,,    # 13.15",
                "15       # 90,,    # 13.15",
                "15,5 dBi # 90,0,   # 15.5",
                "15 dBi   # 90,7,   # 8",
                "15 dBi   # 90,,3   # 8",
                "15 dBi   # 60,,    # 8",
                // Behind, 4° of mechanical tilt lifts the lobe on to the horizon.
                "15 dBi   # 270,,   # -7",
                "15 dBi   # 270,,4  # -3"
            })
    void gainAzimuthAndBothTiltsApply(String gain, String aim, double expectedDbi) {
        assertThat(levelsDbm(Scenario.read(scenario(gain, aim)).site().pixel(0))[0])
                .isCloseTo(expectedDbi - LOSS_DB, within(1e-3));
    }

    @Test
    void aPatternThatCannotBeAppliedIsAnError() {
        Path file = scenario("15 dBi", "90,,");
        write("panel.msi", msi("15 dBi").replace("HORIZONTAL 2", "HORIZONTAL 1"));
        assertRefused(file, "panel.msi, line 3", "1 row");
        write("panel.msi", msi("15 dBi").replace("VERTICAL 6", "VERTICAL 7"));
        assertRefused(file, "panel.msi, line 6", "7 rows");
    }
}
