package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.reference.Quadrature;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code auto}, {@code transform} and {@code qmc} against {@link Quadrature}, which is none of them. */
class AgainstQuadratureTest {
    private static final double TOLERANCE = Settings.DEFAULT_TOLERANCE;
    private static final double QMC_TOLERANCE = 5e-3;

    @RegisterExtension
    static final StoredReferences STORED = new StoredReferences(
            "quadrature.txt", "The probability and its error, derived by reference/Quadrature.java.");

    private final Solver byAuto = new Solver(Settings.forThresholdDb(0));
    private final Solver byTransform = new Solver(Settings.forThresholdDb(0).withMethod(Method.TRANSFORM));
    private final Solver byQmc =
            new Solver(Settings.forThresholdDb(0).withMethod(Method.QMC).withTolerance(QMC_TOLERANCE));
    private int comparisons;
    private int outsideTheirErrors;

    private static Quadrature.Result reference(CellPixel pixel, double thresholdDb) {
        String name = String.format(
                Locale.ROOT,
                "%s, %d cells, sigma %.3f dB, rho %.4f, at %.6f dB",
                pixel.cells().metric().key(),
                pixel.size(),
                pixel.shadowing().sigmaDb(),
                pixel.shadowing().correlation(),
                thresholdDb);
        double[] stored = STORED.of(name, () -> {
            Quadrature.Result result = Quadrature.of(pixel, thresholdDb);
            return new double[] {result.probability(), result.error()};
        });
        return new Quadrature.Result(stored[0], stored[1]);
    }

    /** Returns what {@code transform}, or its stand-in, gave. */
    private Estimate compare(Pixel pixel, double thresholdDb, Quadrature.Result reference) {
        assertThat(reference.error()).isLessThan(2e-4);
        check(byQmc.solve(pixel, thresholdDb), QMC_TOLERANCE, thresholdDb, reference);
        check(byAuto.solve(pixel, thresholdDb), TOLERANCE, thresholdDb, reference);
        return check(byTransform.solve(pixel, thresholdDb), TOLERANCE, thresholdDb, reference);
    }

    private Estimate check(Estimate estimate, double tolerance, double thresholdDb, Quadrature.Result reference) {

        assertThat(estimate.error()).isLessThanOrEqualTo(tolerance);
        assertThat(estimate.probability())
                .as("%s at %s dB", estimate.method(), thresholdDb)
                .isCloseTo(reference.probability(), within(tolerance + reference.error()));
        comparisons++;
        double miss = Math.abs(estimate.probability() - reference.probability());
        outsideTheirErrors += miss > estimate.error() + reference.error() ? 1 : 0;
        return estimate;
    }

    private Estimate compareTransform(CellPixel pixel, double thresholdDb) {
        Estimate forced = compare(pixel, thresholdDb, reference(pixel, thresholdDb));

        assertThat(forced.method()).as("at %s dB", thresholdDb).isEqualTo(Method.TRANSFORM);
        return forced;
    }

    @AfterEach
    void theErrorsCoverTheDifferences() {
        assertThat(outsideTheirErrors).isLessThanOrEqualTo(comparisons / 200);
    }

    @Test
    void agreeForAnyShadowingAndLoad() {
        SplittableRandom random = new SplittableRandom(0);
        int taken = 0;
        for (int i = 0; i <= 96; i++) {
            Shadowing shadowing = new Shadowing(i / 8.0, i % 8 == 7 ? i % 16 / 8 : random.nextDouble());
            for (Metric metric : Metric.values()) {
                CellPixel pixel =
                        Pixels.random(random, metric, shadowing, random.nextInt(1, 10), random.nextDouble(30));
                double thresholdDb = pixel.bestServer().orElseThrow().ratioDb() + random.nextDouble(-3, 1.5);

                Estimate forced = compare(pixel, thresholdDb, reference(pixel, thresholdDb));
                taken += forced.method() == Method.TRANSFORM ? 1 : 0;
            }
        }
        assertThat(taken).isGreaterThan(100);
    }

    @ParameterizedTest
    @CsvSource({"12, 3, -16", "30, 8, -15", "60, 2, -22", "120, 8, -17"})
    void agreeInCrowdsOfEqualSites(int sites, double sigmaDb, double thresholdDb) {
        double[] powersDbm = new double[sites];
        Arrays.fill(powersDbm, -90);
        CellPixel pixel = Pixels.apart(Metric.ECIO, new Shadowing(sigmaDb, 0.3), powersDbm);

        assertThat(compareTransform(pixel, thresholdDb).probability()).isBetween(0.02, 0.98);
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

        compareTransform(pixel, 3);
    }

    @Test
    void agreeWhereDeepShadowingUncoversACrowd() {
        double[] powersDbm = new double[255];
        Arrays.setAll(powersDbm, n -> n < 2 ? -85 - n : -134);
        CellPixel pixel = Pixels.apart(Metric.SINR, new Shadowing(13, 0), powersDbm);

        compareTransform(pixel, 13.9);
    }

    /** There the series' own estimate is too small, and a pixel may be handed on. */
    @Test
    void theErrorCoversTheMissRightAtAKink() {
        CellPixel pixel = Pixels.apart(Metric.ECIO, new Shadowing(3.2, 0.37), -66, -66.5);
        Estimate exact = new Solver(
                        Settings.forThresholdDb(-10.001).withMethod(Method.QMC).withTolerance(1e-4))
                .solve(pixel);
        Estimate estimate = byTransform.solve(pixel, -10.001);

        assertThat(estimate.probability()).isCloseTo(exact.probability(), within(estimate.error() + exact.error()));
    }

    /** Two equal sites make a kink where a rival as strong as the server just fills its room: at −10 dB and at 0 dB. */
    @ParameterizedTest
    @CsvSource({"ECIO, -10, 2", "ECIO, -10, 8", "SINR, 0, 2", "SINR, 0, 8"})
    void agreeAtTheKinks(Metric metric, double kinkDb, double sigmaDb) {
        CellPixel pixel = Pixels.apart(metric, new Shadowing(sigmaDb, 0), -75, -75);
        for (double offsetDb : new double[] {-1, -0.3, -0.1, -0.02, 0, 0.02, 0.3}) {
            compareTransform(pixel, kinkDb + offsetDb);
        }
    }

    @ParameterizedTest
    @EnumSource
    void agreeWhenTheMatrixIsWrittenOut(Metric metric) {
        SplittableRandom random = new SplittableRandom(7);
        for (int i = 0; i < 12; i++) {
            CellPixel pixel = Pixels.random(random, metric, new Shadowing(6, 0.4), random.nextInt(1, 5), 15);

            double thresholdDb = pixel.bestServer().orElseThrow().ratioDb() - 1;
            Quadrature.Result reference = reference(pixel, thresholdDb);

            compare(pixel, thresholdDb, reference);
            assertThat(compare(pixel.toMatrix(), thresholdDb, reference).method())
                    .isEqualTo(Method.QMC);
        }
    }
}
