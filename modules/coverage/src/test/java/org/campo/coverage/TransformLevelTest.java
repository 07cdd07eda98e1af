package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.reference.Quadrature;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code transform} with a level, against closed forms and {@link Quadrature}. */
class TransformLevelTest {
    private static Estimate solve(CellPixel pixel, double thresholdDb, double levelDbm) {
        Settings settings = Settings.forLevelDbm(levelDbm).withThresholdDb(thresholdDb);
        Estimate estimate = new Solver(settings.withMethod(Method.TRANSFORM)).solve(pixel);
        assertThat(estimate.method()).isEqualTo(Method.TRANSFORM);
        return estimate;
    }

    @ParameterizedTest
    @CsvSource({"8, -85.1", "8, -70.37", "1.5, -80.03"})
    void aLevelAloneIsMissedByEachIndependentSite(double sigmaDb, double levelDbm) {
        NormalDistribution fading = new NormalDistribution(0, sigmaDb);
        double missed = fading.cumulativeProbability(levelDbm + 80) * fading.cumulativeProbability(levelDbm + 82);

        Estimate estimate =
                solve(Pixels.apart(Metric.SINR, new Shadowing(sigmaDb, 0), -80, -82), Settings.ANY, levelDbm);

        assertThat(estimate.probability()).isCloseTo(1 - missed, within(estimate.error()));
    }

    /** Idle sites cause no interference, but the largest of their signals has a narrow distribution. */
    @ParameterizedTest
    @CsvSource({"-75", "-72", "-70"})
    void aLevelIsMissedByEachOfACrowdOfIdleSites(double levelDbm) {
        List<Cell> cells = IntStream.range(0, 110)
                .mapToObj(n -> new Cell("cell " + n, "site " + n, 0.2, 0))
                .toList();
        CellPixel pixel = CellPixel.ofMw(new Cells(Metric.SINR, cells), n -> 1e-8, 1e-10, new Shadowing(3, 0));
        double missed = Math.pow(new NormalDistribution(-80, 3).cumulativeProbability(levelDbm), cells.size());

        Estimate estimate = solve(pixel, 0, levelDbm);

        assertThat(estimate.probability()).isCloseTo(1 - missed, within(estimate.error()));
    }

    /** The standard tables' rows lie too far apart for such a crowd. */
    @Test
    void aCrowdOfThousandsAgreesWithQuadrature() {
        double[] powersDbm = new double[1500];
        Arrays.fill(powersDbm, -90);
        CellPixel pixel = Pixels.apart(Metric.ECIO, new Shadowing(6, 0), powersDbm);
        Quadrature.Result reference = Quadrature.until(pixel, -23, -71, any -> true);

        Estimate estimate = solve(pixel, -23, -71);

        assertThat(reference.probability()).isBetween(0.05, 0.95);
        assertThat(estimate.probability())
                .isCloseTo(reference.probability(), within(estimate.error() + reference.error()));
    }

    @ParameterizedTest
    @CsvSource({"ECIO, 8, 0", "ECIO, 3, 0.01", "ECIO, 8, 0.5", "SINR, 4, 0", "SINR, 10, 0.9"})
    void aLevelWithARatioAgreesWithQuadrature(Metric metric, double sigmaDb, double correlation) {
        SplittableRandom random = new SplittableRandom(5);
        Shadowing shadowing = new Shadowing(sigmaDb, correlation);
        CellPixel pixel = metric == Metric.ECIO
                ? Pixels.random(random, metric, shadowing, 3, 8)
                : Pixels.apart(metric, shadowing, -92, -94, -99);
        Server best = pixel.bestServer().orElseThrow();
        double thresholdDb = best.ratioDb() - 1;
        double levelDbm = best.powerDbm() + 1;
        Quadrature.Result reference = Quadrature.of(pixel, thresholdDb, levelDbm);

        Estimate estimate = solve(pixel, thresholdDb, levelDbm);

        assertThat(reference.probability())
                .isBetween(0.05, Quadrature.of(pixel, thresholdDb).probability() - 0.02);
        assertThat(estimate.probability())
                .isCloseTo(reference.probability(), within(estimate.error() + reference.error()));
    }
}
