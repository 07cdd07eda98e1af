package org.campo.radio.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PathLossTest {
    private static double lossDb(PathLoss model, double frequencyMhz, double distanceM) {
        return model.curve(frequencyMhz, 30, 1).lossDb(Math.log10(distanceM), Math.log10(distanceM));
    }

    static Stream<PathLoss> models() {
        return Stream.of(
                new FreeSpace(),
                new LogDistance(3.5, 100, OptionalDouble.empty()),
                new Hata(Hata.Fit.OKUMURA_HATA, Hata.Environment.OPEN, Hata.City.MEDIUM),
                new Hata(Hata.Fit.COST_231, Hata.Environment.URBAN, Hata.City.LARGE));
    }

    /** ns-3's published test values, but for the last: ns-3 leaves the −4.97 dB of a(h) out of its 148.55 dB. */
    @ParameterizedTest
    @CsvSource({"OKUMURA_HATA, LARGE, 869, 137.93", "COST_231, MEDIUM, 2114, 150.64", "COST_231, LARGE, 2114, 153.52"})
    void hataGivesThePublishedLossAtTwoKilometres(
            Hata.Fit fit, Hata.City city, double frequencyMhz, double expectedDb) {
        assertThat(lossDb(new Hata(fit, Hata.Environment.URBAN, city), frequencyMhz, 2000))
                .isCloseTo(expectedDb, within(0.1));
    }

    /** Hata's corrections at 900 MHz, worked by hand. */
    @ParameterizedTest
    @CsvSource({"SUBURBAN, 9.94", "OPEN, 28.51"})
    void openerLandLosesLess(Hata.Environment environment, double lessDb) {
        double urbanDb = lossDb(new Hata(Hata.Fit.OKUMURA_HATA, Hata.Environment.URBAN, Hata.City.MEDIUM), 900, 10_000);

        assertThat(lossDb(new Hata(Hata.Fit.OKUMURA_HATA, environment, Hata.City.MEDIUM), 900, 10_000))
                .isCloseTo(urbanDb - lessDb, within(0.01));
    }

    @Test
    void freeSpaceAndLogDistanceFollowTheirClosedForms() {
        assertThat(lossDb(new FreeSpace(), 1000, 1000)).isCloseTo(92.45, within(0.005));
        assertThat(lossDb(new LogDistance(4, 100, OptionalDouble.empty()), 1000, 1000))
                .isCloseTo(112.45, within(0.005));
        assertThat(lossDb(new LogDistance(3, 1, OptionalDouble.of(40)), 1000, 100))
                .isCloseTo(100, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelRisesWithDistanceAndNeverBeatsFreeSpace(PathLoss model) {
        for (double distanceM = 1; distanceM < 1e6; distanceM *= 1.5) {
            assertThat(lossDb(model, 1500, distanceM))
                    .isGreaterThanOrEqualTo(lossDb(new FreeSpace(), 1500, distanceM) - 1e-9)
                    .isLessThan(lossDb(model, 1500, distanceM * 1.5));
        }
    }
}
