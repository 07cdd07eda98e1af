package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.internal.Solver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded random pixels. The two methods share only the merging of a site's cells, which the last test checks. */
class AutoAgainstQmcTest {
    private static final double QMC_TOLERANCE = 6e-4;

    private int pixels;
    private int outsideTheirErrors;

    private Estimate compare(Pixel pixel, Pixel same, double thresholdDb) {
        Settings settings = Settings.forThresholdDb(thresholdDb);
        Estimate auto = new Solver(settings).solve(pixel);
        Estimate qmc = new Solver(settings.withMethod(Method.QMC).withTolerance(QMC_TOLERANCE)).solve(same);

        assertThat(auto.error()).isLessThanOrEqualTo(settings.tolerance());
        assertThat(auto.probability())
                .as("pixel %d", pixels++)
                .isCloseTo(qmc.probability(), within(settings.tolerance() + qmc.error()));
        outsideTheirErrors += Math.abs(auto.probability() - qmc.probability()) > auto.error() + qmc.error() ? 1 : 0;
        return auto;
    }

    @AfterEach
    void theErrorsCoverTheDifferences() {
        assertThat(outsideTheirErrors).isLessThanOrEqualTo(pixels / 100);
    }

    @ParameterizedTest
    @EnumSource
    void agreeForAnyShadowingAndLoad(Metric metric) {
        SplittableRandom random = new SplittableRandom(metric.ordinal());
        int byTransform = 0;
        for (int i = 0; i <= 96; i++) {
            Shadowing shadowing = new Shadowing(i / 8.0, i % 8 == 7 ? i % 16 / 8 : random.nextDouble());
            CellPixel pixel = Pixels.random(random, metric, shadowing, random.nextInt(1, 10), random.nextDouble(30));
            double thresholdDb = pixel.bestServer().orElseThrow().ratioDb() + random.nextDouble(-3, 1.5);

            byTransform += compare(pixel, pixel, thresholdDb).method() == Method.TRANSFORM ? 1 : 0;
        }
        assertThat(byTransform).isGreaterThan(50);
    }

    @ParameterizedTest
    @CsvSource({"12, 3, -16", "30, 8, -15", "60, 2, -22", "120, 8, -17"})
    void agreeInCrowdsOfEqualSites(int sites, double sigmaDb, double thresholdDb) {
        double[] powersDbm = new double[sites];
        Arrays.fill(powersDbm, -90);
        CellPixel pixel = Pixels.apart(Metric.ECIO, new Shadowing(sigmaDb, 0.3), powersDbm);

        assertThat(compare(pixel, pixel, thresholdDb).probability()).isBetween(0.02, 0.98);
    }

    /** The few that interfere must not be credited with the signal of the many that do not. */
    @Test
    void agreeUnderACrowdOfIdleSites() {
        List<Cell> cells = IntStream.range(0, 80)
                .mapToObj(n -> new Cell("cell " + n, "site " + n, 0.2, n % 20 == 0 ? 1 : 0))
                .toList();
        double[] powersDbm = new double[cells.size()];
        Arrays.setAll(powersDbm, n -> n == 0 ? -86 : -108);
        CellPixel pixel =
                CellPixel.ofDbm(new Cells(Metric.SINR, cells), powersDbm, Pixels.NOISE_DBM, new Shadowing(3.5, 0));

        assertThat(compare(pixel, pixel, 3).method()).isEqualTo(Method.TRANSFORM);
    }

    @Test
    void agreeWhereDeepShadowingUncoversACrowd() {
        double[] powersDbm = new double[255];
        Arrays.setAll(powersDbm, n -> n < 2 ? -85 - n : -134);
        CellPixel pixel = Pixels.apart(Metric.SINR, new Shadowing(13, 0), powersDbm);

        Estimate auto = Pixels.solve(pixel, Method.AUTO, 13.9);
        Estimate qmc =
                new Solver(Settings.forThresholdDb(13.9).withMethod(Method.QMC).withTolerance(2e-4)).solve(pixel);

        assertThat(auto.method()).isEqualTo(Method.TRANSFORM);
        assertThat(auto.probability()).isCloseTo(qmc.probability(), within(auto.error() + qmc.error()));
    }

    /** Two equal sites make a kink where a rival as strong as the server just fills its room: at −10 dB and at 0 dB. */
    @ParameterizedTest
    @CsvSource({"ECIO, -10, 2", "ECIO, -10, 8", "SINR, 0, 2", "SINR, 0, 8"})
    void agreeAtTheKinks(Metric metric, double kinkDb, double sigmaDb) {
        CellPixel pixel = Pixels.apart(metric, new Shadowing(sigmaDb, 0), -75, -75);
        for (double offsetDb : new double[] {-1, -0.3, -0.1, -0.02, 0, 0.02, 0.3}) {
            compare(pixel, pixel, kinkDb + offsetDb);
        }
    }

    @ParameterizedTest
    @EnumSource
    void agreeWhenTheMatrixIsWrittenOut(Metric metric) {
        SplittableRandom random = new SplittableRandom(7);
        for (int i = 0; i < 12; i++) {
            CellPixel pixel = Pixels.random(random, metric, new Shadowing(6, 0.4), random.nextInt(1, 5), 15);

            compare(pixel, pixel.toMatrix(), pixel.bestServer().orElseThrow().ratioDb() - 1);
        }
    }
}
