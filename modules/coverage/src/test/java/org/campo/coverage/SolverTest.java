package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.math.Vectors;
import org.campo.coverage.internal.method.Cancellation;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private static final Shadowing USUAL = new Shadowing(8, 0.5);

    @ParameterizedTest
    @EnumSource
    void noCellGivesZero(Method method) {
        assertThat(Pixels.solve(Pixels.apart(Metric.ECIO, USUAL), method, -12).probability())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(names = "GRID", mode = EnumSource.Mode.EXCLUDE)
    void aThresholdAboveThePilotFractionGivesZero(Method method) {
        assertThat(Pixels.solve(Pixels.apart(Metric.ECIO, USUAL, -40, -90), method, -6.9)
                        .probability())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void noShadowingGivesTheVerdictOfTheMeans(Method method) {
        CellPixel pixel = Pixels.apart(Metric.SINR, new Shadowing(0, 0), -90, -100);
        double ratioDb = 10 * Math.log10(5);

        assertThat(Pixels.solve(pixel, method, ratioDb - 0.01).probability()).isEqualTo(1);
        assertThat(Pixels.solve(pixel, method, ratioDb + 0.01).probability()).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "MOMENTS", "TRANSFORM", "QMC"})
    void followsTheClosedFormsOfOneCellAndOfFullCorrelation(Method method) {
        NormalDistribution fading = new NormalDistribution(0, 8);
        CellPixel alone = Pixels.apart(Metric.SINR, USUAL, -95);
        // 10 g / (g + 1) > 2 when g > 1/4.
        CellPixel together = Pixels.apart(Metric.SINR, new Shadowing(8, 1), -90, -100);

        assertThat(Pixels.solve(alone, method, 2).method()).isEqualTo(method == Method.AUTO ? Method.MOMENTS : method);
        assertThat(Pixels.solve(alone, method, 2).probability())
                .isCloseTo(fading.cumulativeProbability(3), within(3e-4));
        assertThat(Pixels.solve(together, method, 10 * Math.log10(2)).probability())
                .isCloseTo(fading.cumulativeProbability(10 * Math.log10(4)), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
    void twoSitesFarOverTheNoiseFollowTheirClosedForm(double tolerance) {
        CellPixel pixel = Pixels.apart(Metric.SINR, USUAL, -10, -14);
        NormalDistribution lead = new NormalDistribution(4, 8);
        double expected = 1 - lead.probability(-3, 3);

        Estimate estimate = new Solver(
                        Settings.forThresholdDb(3).withMethod(Method.TRANSFORM).withTolerance(tolerance))
                .solve(pixel);

        assertThat(estimate.method()).isEqualTo(Method.TRANSFORM);
        assertThat(estimate.error()).isLessThanOrEqualTo(tolerance);
        assertThat(estimate.probability()).isCloseTo(expected, within(estimate.error()));
    }

    @ParameterizedTest
    @EnumSource(names = {"MOMENTS", "TRANSFORM"})
    void theVectorAndScalarPathsGiveTheSameBitsInAnyOrder(Method method) {
        assumeTrue(Vectors.areUsable(), "this processor has no vector path");
        SplittableRandom random = new SplittableRandom(5);
        List<CellPixel> pixels = IntStream.range(0, 60)
                .mapToObj(i -> Pixels.random(random, Metric.values()[i % 2], USUAL, 2 + i, 40))
                .toList();
        Solver vector = new Solver(Settings.forThresholdDb(-9).withMethod(method), new Cancellation(), true);
        Solver scalar = new Solver(Settings.forThresholdDb(-9).withMethod(method), new Cancellation(), false);

        List<Estimate> forwards = pixels.stream().map(vector::solve).toList();
        assertThat(forwards).extracting(Estimate::method).containsOnly(method);

        for (int i = pixels.size() - 1; i >= 0; i--) {
            assertThat(scalar.solve(pixels.get(i))).isEqualTo(forwards.get(i));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.01, 9, MOMENTS", "0.01, 3, TRANSFORM", "0.0001, 9, TRANSFORM", "0.00003, 2, QMC"})
    void autoTakesTheQuickestMethodThatHoldsTheTolerance(double tolerance, int sites, Method expected) {
        Solver auto = new Solver(Settings.forThresholdDb(-12).withTolerance(tolerance));
        CellPixel pixel = Pixels.apart(Metric.ECIO, USUAL, -90, -91, -92, -93, -94, -95, -96, -97, -98)
                .strongest(sites);

        Estimate estimate = auto.solve(pixel);

        assertThat(estimate.method()).isEqualTo(expected);
        assertThat(estimate.error()).isLessThanOrEqualTo(tolerance);
        assertThat(auto.obstacleIn(pixel).isPresent()).isEqualTo(expected == Method.QMC);
    }

    @Test
    void maxCellsDropsTheWeakest() {
        Estimate kept = new Solver(Settings.forThresholdDb(-12).withMaxCells(2))
                .solve(Pixels.apart(Metric.ECIO, USUAL, -95, -90, -99, -92));

        assertThat(kept).isEqualTo(Pixels.solve(Pixels.apart(Metric.ECIO, USUAL, -90, -92), Method.AUTO, -12));
    }

    @Test
    void theBestServerBySinrNeedNotBeTheStrongest() {
        Cells cells = new Cells(Metric.SINR, List.of(new Cell("idle", "A", 0.2, 0), new Cell("busy", "B", 0.2, 1)));

        Server best = CellPixel.ofDbm(cells, new double[] {-80, -81}, -100, USUAL)
                .bestServer()
                .orElseThrow();

        assertThat(best.cell()).isEqualTo("busy");
        assertThat(best.ratioDb()).isCloseTo(19, within(1e-9));
    }

    @Test
    void aCovarianceThatIsNotPositiveSemiDefiniteIsRefused() {
        double[][] ones = {{1, 1}, {1, 1}};

        assertThatIllegalArgumentException()
                .isThrownBy(() -> MatrixPixel.of(new double[2], ones, ones[0], new double[][] {{1, 2}, {2, 1}}))
                .withMessageContaining("eigenvalue -1");
    }

    @Test
    void aCancelledSolverStopsInsideAPixel() {
        Cancellation cancellation = new Cancellation();
        cancellation.request();
        Solver solver = new Solver(Settings.forThresholdDb(-8).withMethod(Method.GRID), cancellation, true);

        assertThatThrownBy(() -> solver.solve(Pixels.ofReports(2, Pixels.IMPLIED_NOISE_MW)))
                .isInstanceOf(CancellationException.class);
    }
}
