package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.campo.coverage.Grid.Sampling;
import org.campo.coverage.internal.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    private static Solver grid(double thresholdDb, Sampling sampling, Integer... intervals) {
        return new Solver(Settings.forThresholdDb(thresholdDb)
                .withMethod(Method.GRID)
                .withGrid(Grid.DEFAULT.withIntervals(List.of(intervals)).withSampling(sampling)));
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithAutoForUpToThreeCellsNearTheNoise(Sampling sampling) {
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < 9; i++) {
            double[] powersDbm = random.doubles(1 + i % 3, -106, -100).toArray();
            CellPixel pixel = Pixels.apart(Metric.ECIO, new Shadowing(3, random.nextDouble(0.5)), powersDbm);

            Estimate estimate = grid(-11, sampling, 90, 80, 70).solve(pixel);

            assertThat(estimate.method()).isEqualTo(Method.GRID);
            assertThat(estimate.probability())
                    .isCloseTo(Pixels.solve(pixel, Method.AUTO, -11).probability(), within(1e-3));
            assertThat(estimate.error()).isLessThan(1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 200, 400})
    void ownsUpToTheRidgeThatItCannotResolve(int intervals) {
        CellPixel strong = Pixels.apart(Metric.ECIO, new Shadowing(8, 0.5), -70, -73);
        double derived = 0.496;

        Estimate estimate = grid(-8, Sampling.UNIFORM, intervals).solve(strong);

        assertThat(estimate.error())
                .isGreaterThan(0.25)
                .isGreaterThan(Math.abs(estimate.probability() - derived) - 1e-3);
        assertThat(Pixels.solve(strong, Method.AUTO, -8).probability()).isCloseTo(derived, within(1.5e-3));
    }

    @Test
    void takesASitesSectorsAsOneAxis() {
        Cells cells =
                new Cells(Metric.SINR, List.of(new Cell("a", "A", 0.2, 0.3), new Cell("b", "A"), new Cell("c", "C")));
        CellPixel pixel = CellPixel.ofDbm(cells, new double[] {-101, -108, -103}, -100, new Shadowing(3, 0));

        Estimate estimate = grid(-3, Sampling.UNIFORM, 200).solve(pixel);

        assertThat(estimate.method()).isEqualTo(Method.GRID);
        assertThat(estimate.probability())
                .isCloseTo(Pixels.solve(pixel.toMatrix(), Method.QMC, -3).probability(), within(1e-3));
    }

    @Test
    void leavesASingularCovarianceToQmc() {
        CellPixel pixel = Pixels.apart(Metric.ECIO, new Shadowing(8, 1), -100, -103);

        assertThat(grid(-12, Sampling.UNIFORM, 50).solve(pixel).method()).isEqualTo(Method.QMC);
    }

    @Test
    void holdsTheSameMemoryForAnyNumberOfIntervals() {
        Solver coarse = grid(-8.5, Sampling.UNIFORM, 30);
        Solver fine = grid(-8.5, Sampling.UNIFORM, 300);

        coarse.solve(Pixels.ofReports(2, Pixels.IMPLIED_NOISE_MW));
        fine.solve(Pixels.ofReports(2, Pixels.IMPLIED_NOISE_MW));

        assertThat(fine.costs().memoryBytes())
                .isPositive()
                .isEqualTo(coarse.costs().memoryBytes());
    }

    /** The distance from the closed form, for the reports' one cell at −6 dB. */
    private static double missOf(Grid grid) {
        Settings settings = Settings.forThresholdDb(-6);
        MatrixPixel pixel = Pixels.ofReports(1, Pixels.IMPLIED_NOISE_MW);
        return Math.abs(
                Pixels.byItsMethod(pixel, settings.withMethod(Method.GRID).withGrid(grid))
                        - new Solver(settings).solve(pixel).probability());
    }

    @ParameterizedTest
    @CsvSource({"RECTANGLE, 2", "GAUSS, 4"})
    void eachRuleConvergesAtItsOrder(Grid.Rule rule, double order) {
        double coarse = missOf(Grid.DEFAULT.withRule(rule).withIntervals(List.of(80)));
        double fine = missOf(Grid.DEFAULT.withRule(rule).withIntervals(List.of(160)));

        assertThat(Math.log(coarse / fine) / Math.log(2)).isCloseTo(order, within(0.5));
    }

    @Test
    void aNarrowerSpanIsMoreAccurateForTheSameSamples() {
        Grid coarse = Grid.DEFAULT.withIntervals(List.of(20));

        assertThat(missOf(coarse.withSpan(Grid.Span.NARROW))).isLessThan(missOf(coarse) / 2);
        assertThat(missOf(coarse.withLowerLimits(List.of(0.15)))).isLessThan(missOf(coarse) / 2);
    }

    @Test
    void qrGivesWhatLuGives() {
        Settings lu = Settings.forThresholdDb(-8).withMethod(Method.GRID);
        Settings qr = lu.withGrid(Grid.DEFAULT.withDecomposition(Grid.Decomposition.QR));
        for (int cells = 1; cells <= 2; cells++) {
            MatrixPixel pixel = Pixels.ofReports(cells, Pixels.PRINTED_NOISE_MW);

            assertThat(Pixels.byItsMethod(pixel, qr)).isCloseTo(Pixels.byItsMethod(pixel, lu), within(1e-10));
        }
    }
}
