package org.campo.coverage.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import org.campo.coverage.Grid;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixels;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.method.Covariance;
import org.junit.jupiter.api.Test;

/** The solve and density stages on the reports' pixel, against closed forms. */
class StagesTest {
    private static double density(MatrixPixel pixel, double... ratios) {
        double[] powersMw = new double[ratios.length];
        double determinant = new PowerSolver(pixel, Grid.Decomposition.LU).solve(ratios, powersMw);
        return new Density(pixel, Covariance.of(pixel)).at(ratios, powersMw, determinant);
    }

    private static double levelDbm(double[] noiseMw, double ratio) {
        double[] powersMw = new double[1];
        new PowerSolver(Pixels.ofReports(1, noiseMw), Grid.Decomposition.LU).solve(new double[] {ratio}, powersMw);
        return 10 * Math.log10(powersMw[0]);
    }

    /** The largest density on a fine grid, and where it is. */
    private static double[] peak(double[] noiseMw) {
        MatrixPixel pixel = Pixels.ofReports(2, noiseMw);
        PowerSolver solution = new PowerSolver(pixel, Grid.Decomposition.LU);
        Density stage = new Density(pixel, Covariance.of(pixel));
        double[] powersMw = new double[2];
        double[] peak = {0, 0, 0};
        for (double first = 0.05; first < 0.25; first += 0.0001) {
            for (double second = 0.03; second < 0.15; second += 0.0001) {
                double[] ratios = {first, second};
                double density = stage.at(ratios, powersMw, solution.solve(ratios, powersMw));
                peak = density > peak[0] ? new double[] {density, first, second} : peak;
            }
        }
        return peak;
    }

    @Test
    void theInverseGivesTheDerivedLevel() {
        assertThat(levelDbm(Pixels.IMPLIED_NOISE_MW, 0.21)).isCloseTo(-100.72, within(0.005));
        assertThat(levelDbm(Pixels.PRINTED_NOISE_MW, 0.21)).isCloseTo(-95.15, within(0.005));
    }

    @Test
    void oneCellHasTheDerivedDensity() {
        assertThat(density(Pixels.ofReports(1, Pixels.IMPLIED_NOISE_MW), 0.15))
                .isCloseTo(5.394e-3, withinPercentage(0.05));
        assertThat(density(Pixels.ofReports(1, Pixels.PRINTED_NOISE_MW), 0.15))
                .isCloseTo(1.520, withinPercentage(0.05));
    }

    @Test
    void twoCellsHaveTheDerivedPeak() {
        double[] peak = peak(Pixels.IMPLIED_NOISE_MW);

        assertThat(peak[0]).isCloseTo(614, within(1.0));
        assertThat(new double[] {peak[1], peak[2]}).containsExactly(new double[] {0.180, 0.093}, within(0.003));
        assertThat(peak(Pixels.PRINTED_NOISE_MW)[0]).isCloseTo(217, within(1.0));
    }

    @Test
    void ratiosThatNoPowersGiveHaveNoDensity() {
        assertThat(density(Pixels.ofReports(2, Pixels.IMPLIED_NOISE_MW), 0.15, 0.15))
                .isZero();
    }

    @Test
    void twentyCellsDoNotOverflow() {
        double[] powersDbm = new double[20];
        Arrays.fill(powersDbm, -200);
        MatrixPixel pixel =
                Pixels.apart(Metric.ECIO, new Shadowing(8, 0), powersDbm).toMatrix();
        double[] ratios = new double[20];
        Arrays.fill(ratios, 1e-10);

        // So far under the noise the ratios are independent and log-normal.
        double each = 1 / (Math.sqrt(2 * Math.PI) * 8 * Math.log(10) / 10 * 1e-10);
        assertThat(density(pixel, ratios)).isCloseTo(Math.pow(each, 20), withinPercentage(0.001));
    }

    @Test
    void theSurveysHoldTheRoundTripTheConditionNumberAndAMassOfOne() {
        Map<String, double[]> survey =
                DensityLattice.overRatios(Pixels.ofReports(2, Pixels.IMPLIED_NOISE_MW), Grid.DEFAULT, 1);

        for (int i = 0; i < 200 * 200; i += 7) {
            double inside = 1 - 3.6058 * survey.get("y1")[i] - 3.4754 * survey.get("y2")[i];
            if (inside > 1e-9) {
                assertThat(survey.get("condition")[i]).isCloseTo(1 / inside, withinPercentage(1e-6));
                assertThat(survey.get("y2_again")[i]).isCloseTo(survey.get("y2")[i], within(1e-12));
            } else if (inside < -1e-9) {
                assertThat(survey.get("p_y")[i]).isNaN();
            }
        }
        assertThat(survey.get("distribution")[200 * 200 - 1]).isCloseTo(1, within(1e-3));
    }

    @Test
    void theDeterminantOfGIsTheSlopeOfTheLevel() {
        Map<String, double[]> survey = DensityLattice.overLevels(Pixels.ofReports(1, Pixels.IMPLIED_NOISE_MW), 1000);

        double slope = (survey.get("x1_dbm")[401] - survey.get("x1_dbm")[399])
                / (survey.get("y1")[401] - survey.get("y1")[399]);
        assertThat(survey.get("det_jg")[400]).isCloseTo(slope, withinPercentage(0.01));
        assertThat(survey.get("p_x")[500]).isCloseTo(1 / Math.sqrt(2 * Math.PI * 8), within(1e-12));
    }
}
