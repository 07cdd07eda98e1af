package org.campo.radio.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AntennaTest {
    private static Sightline towards(double bearingDeg, double belowDeg) {
        double bearing = Math.toRadians(bearingDeg);
        return new Sightline()
                .aim(1000 * Math.sin(bearing), 1000 * Math.cos(bearing))
                .drop(1000 * Math.tan(Math.toRadians(belowDeg)));
    }

    @ParameterizedTest
    @CsvSource({"350, 4, 0", "22.5, 4, 3", "317.5, 4, 3", "350, 9, 3", "22.5, -1, 6", "350, 60, 20", "170, 4, 25"})
    void aSectorLosesThreeDecibelsAtHalfItsBeamwidth(double bearingDeg, double belowDeg, double lossDb) {
        Antenna antenna = new Antenna(new SectorPattern(65, 10, 4, 25), 350, 0);

        assertThat(antenna.lossDb(towards(bearingDeg, belowDeg))).isCloseTo(lossDb, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90, 215})
    void mechanicalTiltLowersTheFrontAndLiftsTheBack(double azimuthDeg) {
        Antenna antenna = new Antenna(new SectorPattern(SectorPattern.EVEN, 10, 0, 25), azimuthDeg, 8);

        assertThat(antenna.lossDb(towards(azimuthDeg, 8))).isCloseTo(0, within(1e-6));
        assertThat(antenna.lossDb(towards(azimuthDeg + 180, -8))).isCloseTo(0, within(1e-6));
        assertThat(antenna.lossDb(towards(azimuthDeg + 90, 0))).isCloseTo(0, within(1e-6));
        assertThat(antenna.lossDb(towards(azimuthDeg, 3))).isCloseTo(3, within(1e-6));
    }

    @Test
    void theArctangentMatchesTheJdk() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 10_000; i++) {
            double y = random.nextGaussian();
            double x = random.nextGaussian();
            assertThat(Angles.atan2Deg(y, x)).isCloseTo(Math.toDegrees(Math.atan2(y, x)), within(1e-9));
        }
    }
}
