package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.campo.coverage.reference.Quadrature;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference itself, against closed forms and {@link Definition}. */
class QuadratureTest {
    @ParameterizedTest
    @CsvSource({"8, 0", "8, 0.5", "1, 0.01", "12, 0.95", "8, 1"})
    void oneCellFollowsItsClosedForm(double sigmaDb, double correlation) {
        Quadrature.Result result =
                Quadrature.of(Pixels.apart(Metric.SINR, new Shadowing(sigmaDb, correlation), -97), 2);

        assertThat(result.error()).isLessThan(1e-4);
        assertThat(result.probability())
                .isCloseTo(new NormalDistribution(0, sigmaDb).cumulativeProbability(1), within(result.error()));
    }

    /** Far over the noise, neither serves just when their levels are within the threshold. 0 dB is the kink. */
    @ParameterizedTest
    @CsvSource({"8, 3", "8, 0.05", "8, 0", "8, -0.05", "2, 0", "2, -0.02", "2, -0.3"})
    void twoSitesFollowTheirClosedFormThroughTheKink(double sigmaDb, double thresholdDb) {
        NormalDistribution lead = new NormalDistribution(1, sigmaDb * Math.sqrt(2));
        double expected = thresholdDb > 0 ? 1 - lead.probability(-thresholdDb, thresholdDb) : 1;

        Quadrature.Result result =
                Quadrature.of(Pixels.apart(Metric.SINR, new Shadowing(sigmaDb, 0), 0, -1), thresholdDb);

        assertThat(result.error()).isLessThan(3e-4);
        assertThat(result.probability()).isCloseTo(expected, within(result.error()));
        Quadrature.Result first = Quadrature.until(
                Pixels.apart(Metric.SINR, new Shadowing(sigmaDb, 0), 0, -1), thresholdDb, Settings.ANY, any -> true);
        assertThat(first.probability()).isCloseTo(expected, within(first.error()));
    }

    /** The link needs 2 dB over the noise, which is −98 dBm, and the level: whichever is more. */
    @ParameterizedTest
    @CsvSource({"0, -90", "0.001, -90", "0.5, -90", "1, -90", "0, -97", "0.5, -105"})
    void oneCellWithALevelFollowsItsClosedForm(double correlation, double levelDbm) {
        Quadrature.Result result =
                Quadrature.of(Pixels.apart(Metric.SINR, new Shadowing(8, correlation), -93), 2, levelDbm);

        assertThat(result.error()).isLessThan(1e-4);
        assertThat(result.probability())
                .isCloseTo(
                        1 - new NormalDistribution(-93, 8).cumulativeProbability(Math.max(levelDbm, -98)),
                        within(result.error()));
    }

    @ParameterizedTest
    @CsvSource({"ECIO, 0, -10", "SINR, 0.4, 1", "SINR, 0.4, -Infinity"})
    void aLevelAgreesWithCounting(Metric metric, double correlation, double thresholdDb) {
        CellPixel pixel = Pixels.apart(metric, new Shadowing(6, correlation), -88, -90, -93);
        Settings settings = Settings.forLevelDbm(-86).withThresholdDb(thresholdDb);
        double counted =
                Arrays.stream(Definition.servingShares(pixel, settings)).sum();

        assertThat(counted).isBetween(0.05, 0.95);
        assertThat(Quadrature.of(pixel, thresholdDb, -86).probability())
                .isCloseTo(counted, within(3 * Math.sqrt(counted * (1 - counted) / Definition.SAMPLES)));
    }

    @ParameterizedTest
    @CsvSource({"ECIO", "SINR"})
    void sectorsWithMixedLoadsAgreeWithCounting(Metric metric) {
        CellPixel pixel = Pixels.random(new SplittableRandom(2), metric, new Shadowing(6, 0.4), 3, 8);
        double thresholdDb = pixel.bestServer().orElseThrow().ratioDb() + 1;
        double counted = Arrays.stream(Definition.servingShares(pixel, Settings.forThresholdDb(thresholdDb)))
                .sum();

        assertThat(counted).isBetween(0.05, 0.95);
        assertThat(Quadrature.of(pixel, thresholdDb).probability())
                .isCloseTo(counted, within(3 * Math.sqrt(counted * (1 - counted) / Definition.SAMPLES)));
    }
}
