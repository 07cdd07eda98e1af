package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        assertRefused(file, "panel.msi, line 3");
        write("panel.msi", msi("15 dBi").replace("VERTICAL 6", "VERTICAL 7"));
        assertRefused(file, "panel.msi, line 6", "7 rows");
    }
}
