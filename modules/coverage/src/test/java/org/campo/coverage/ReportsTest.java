package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.campo.coverage.internal.Solver;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reports' pixel. The expected values come from closed forms and adaptive quadrature. */
class ReportsTest {
    @ParameterizedTest
    @CsvSource({
        "1, -6, 0.73451, 0.08967",
        "2, -9.5, 0.999999, 0.991042",
        "2, -8.5, 0.924467, 0.742700",
        "2, -7.5, 0.495427, 0.329854"
    })
    void everyMethodGivesTheDerivedProbabilityForBothNoises(
            int cells, double thresholdDb, double implied, double printed) {
        Map.of(Pixels.IMPLIED_NOISE_MW, implied, Pixels.PRINTED_NOISE_MW, printed)
                .forEach((noiseMw, expected) -> {
                    MatrixPixel pixel = Pixels.ofReports(cells, noiseMw);
                    Settings settings = Settings.forThresholdDb(thresholdDb)
                            .withGrid(Grid.DEFAULT.withIntervals(List.of(cells == 1 ? 500 : 200)));

                    assertThat(Pixels.byItsMethod(pixel, settings.withMethod(Method.GRID)))
                            .isCloseTo(expected, within(5e-5));
                    assertThat(new Solver(settings.withTolerance(5e-5))
                                    .solve(pixel)
                                    .probability())
                            .isCloseTo(expected, within(1e-4));
                });
    }

    @ParameterizedTest
    @CsvSource({"1, -6, 0.75", "2, -9.5, 0.99", "2, -8.5, 0.92"})
    void theImpliedNoiseGivesThePublishedValues(int cells, double thresholdDb, double published) {
        double implied = Pixels.solve(Pixels.ofReports(cells, Pixels.IMPLIED_NOISE_MW), Method.AUTO, thresholdDb)
                .probability();

        assertThat(implied).isCloseTo(published, within(0.02));
    }

    @Test
    void oneCellFollowsItsClosedForm() {
        for (double thresholdDb = -12; thresholdDb < -5.6; thresholdDb += 0.25) {
            double threshold = Math.pow(10, thresholdDb / 10);
            double neededDbm = 10 * Math.log10(threshold * 9.798e-11 / (1 - 3.6058 * threshold));
            double expected = 1 - new NormalDistribution(-94.06, Math.sqrt(8)).cumulativeProbability(neededDbm);

            assertThat(Pixels.solve(Pixels.ofReports(1, Pixels.IMPLIED_NOISE_MW), Method.AUTO, thresholdDb)
                            .probability())
                    .isCloseTo(expected, within(1e-7));
        }
    }
}
