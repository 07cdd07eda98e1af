package org.campo.radio.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PathLossTest {
    private static double lossDb(String model, Map<String, Object> values, double frequencyMhz, double distanceM) {
        return new PathLoss(Models.known().get(model), values, frequencyMhz, 1, IllegalStateException::new)
                .overLevelGround(30)
                .lossDb(distanceM, distanceM);
    }

    static Stream<Arguments> models() {
        return Stream.of(
                Arguments.of("free-space", Map.of()),
                Arguments.of("log-distance", Map.of("reference_m", 100.0)),
                Arguments.of("hata", Map.of("environment", Hata.Environment.OPEN)),
                Arguments.of("cost231", Map.of("city", Hata.City.LARGE)));
    }

    /** ns-3's published test values, but for the last: ns-3 leaves the −4.97 dB of a(h) out of its 148.55 dB. */
    @ParameterizedTest
    @CsvSource({"hata, LARGE, 869, 137.93", "cost231, MEDIUM, 2114, 150.64", "cost231, LARGE, 2114, 153.52"})
    void hataGivesThePublishedLossAtTwoKilometres(
            String model, Hata.City city, double frequencyMhz, double expectedDb) {
        assertThat(lossDb(model, Map.of("city", city), frequencyMhz, 2000)).isCloseTo(expectedDb, within(0.1));
    }

    /** Hata's corrections at 900 MHz, worked by hand. */
    @ParameterizedTest
    @CsvSource({"SUBURBAN, 9.94", "OPEN, 28.51"})
    void openerLandLosesLess(Hata.Environment environment, double lessDb) {
        double urbanDb = lossDb("hata", Map.of(), 900, 10_000);

        assertThat(lossDb("hata", Map.of("environment", environment), 900, 10_000))
                .isCloseTo(urbanDb - lessDb, within(0.01));
    }

    @Test
    void freeSpaceAndLogDistanceFollowTheirClosedForms() {
        assertThat(lossDb("free-space", Map.of(), 1000, 1000)).isCloseTo(92.45, within(0.005));
        assertThat(lossDb("log-distance", Map.of("exponent", 4.0, "reference_m", 100.0), 1000, 1000))
                .isCloseTo(112.45, within(0.005));
        assertThat(lossDb("log-distance", Map.of("exponent", 3.0, "reference_loss_db", 40.0), 1000, 100))
                .isCloseTo(100, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theseRiseWithDistanceAndNeverBeatFreeSpace(String model, Map<String, Object> values) {
        for (double distanceM = 1; distanceM < 1e6; distanceM *= 1.5) {
            assertThat(lossDb(model, values, 1500, distanceM))
                    .isGreaterThanOrEqualTo(lossDb("free-space", Map.of(), 1500, distanceM) - 1e-9)
                    .isLessThan(lossDb(model, values, 1500, distanceM * 1.5));
        }
    }
}
