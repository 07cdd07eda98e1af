package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.math.Outage;
import org.campo.coverage.internal.qmc.ServingChances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Soft handover, fast fading and the level criterion, against {@link Definition} and closed forms. */
class ExtensionsTest {
    @RegisterExtension
    static final StoredReferences STORED = new StoredReferences(
            "extensions.txt",
            "Each link's share, counted by Definition.java; for two cells, qmc's sampled probability and its error.");

    private static final Shadowing USUAL = new Shadowing(6, 0.4);
    private static final Cells SECTORS = new Cells(
            Metric.ECIO,
            List.of(
                    new Cell("a", "A", 0.2, 0.3),
                    new Cell("b", "A", 0.3, 1),
                    new Cell("c", "C"),
                    new Cell("d", "D", 0.15, 0)));
    private static final double[] POWERS_DBM = {-93, -95, -94, -97};

    static Stream<Arguments> cases() {
        Pixel ecio = CellPixel.ofDbm(SECTORS, POWERS_DBM, -100, USUAL);
        Pixel sinr = CellPixel.ofDbm(
                new Cells(
                        Metric.SINR,
                        IntStream.range(0, 4).mapToObj(SECTORS::get).toList()),
                POWERS_DBM,
                -100,
                USUAL);
        Pixel raw = Pixels.ofReports(2, Pixels.IMPLIED_NOISE_MW);
        Settings ratio = Settings.forThresholdDb(-10);
        Handover three = new Handover(3, 4);
        return Stream.of(
                arguments("handover", ecio, ratio.withThresholdDb(-8).withHandover(three)),
                arguments("handover, raw", raw, ratio.withThresholdDb(-7).withHandover(new Handover(2, 3))),
                arguments("Rayleigh", ecio, ratio.withFading(FastFading.RAYLEIGH)),
                arguments("Rice, SINR", sinr, ratio.withThresholdDb(3).withFading(new FastFading(4))),
                arguments("Rice, raw", raw, ratio.withThresholdDb(-8).withFading(new FastFading(100))),
                arguments("level", ecio, Settings.forLevelDbm(-90)),
                arguments("level, raw", raw, Settings.forLevelDbm(-93)),
                arguments("level, Rayleigh", sinr, Settings.forLevelDbm(-90).withFading(FastFading.RAYLEIGH)),
                arguments("level and Ec/I0", ecio, ratio.withLevelDbm(-92)),
                arguments("level and SINR", sinr, ratio.withThresholdDb(0).withLevelDbm(-92)),
                arguments("level and ratio, raw", raw, ratio.withThresholdDb(-8).withLevelDbm(-94)),
                arguments(
                        "all at once",
                        ecio,
                        ratio.withLevelDbm(-94).withHandover(three).withFading(new FastFading(2))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void agreesWithPlainMonteCarlo(String name, Pixel pixel, Settings settings) {
        double[] shares = STORED.of(name, () -> Definition.servingShares(pixel, settings));
        double expected = Arrays.stream(shares).sum();
        double allowance = 3 * Math.sqrt(expected * (1 - expected) / Definition.SAMPLES);

        Estimate estimate = new Solver(settings).solve(pixel);

        assertThat(expected).isBetween(0.05, 0.95);
        assertThat(estimate.error()).isLessThanOrEqualTo(settings.tolerance());
        assertThat(estimate.probability()).isCloseTo(expected, within(estimate.error() + allowance));
        assertThat(ServingChances.of(pixel, settings))
                .containsExactly(shares, within(ServingChances.ERROR + allowance));
    }

    @Test
    void aCurveFromOneSetOfDrawsAgreesWithEachThresholdAlone() {
        Pixel pixel = CellPixel.ofDbm(SECTORS, POWERS_DBM, -100, USUAL);
        Solver solver = new Solver(
                Settings.forThresholdDb(-10).withFading(FastFading.RAYLEIGH).withLevelDbm(-95));
        List<Double> thresholdsDb = List.of(-12.0, -9.0, -8.0);

        assertThat(solver.solveCurve(pixel, thresholdsDb))
                .zipSatisfy(
                        thresholdsDb,
                        (point, thresholdDb) -> assertThat(point.probability())
                                .isCloseTo(solver.solve(pixel, thresholdDb).probability(), within(2e-3)));
    }

    @Test
    void anActiveSetOfOneOrAnEmptyWindowIsTheBestServer() {
        Pixel pixel = CellPixel.ofDbm(SECTORS, POWERS_DBM, -100, USUAL);
        Settings alone = Settings.forThresholdDb(-10);
        Estimate best = new Solver(alone).solve(pixel);

        assertThat(new Solver(alone.withHandover(new Handover(1, 10))).solve(pixel))
                .isEqualTo(best);
        assertThat(new Solver(alone.withHandover(new Handover(3, 0)))
                        .solve(pixel)
                        .probability())
                .isCloseTo(best.probability(), within(2e-3));
    }

    @Test
    void riceWithNoDirectRayIsRayleighAndGivesTheNotesPublishedOutage() {
        double marginDb = 10 * Math.log10(100.0 / 15);
        Pixel steady = Pixels.apart(Metric.SINR, new Shadowing(0, 0), -10);

        double served = new Solver(Settings.forLevelDbm(-10 - marginDb).withFading(new FastFading(0)))
                .solve(steady)
                .probability();

        assertThat(1 - served).isCloseTo(0.139, within(1e-3));
        assertThat(new Outage(0, OptionalDouble.of(0)).at(marginDb)).isCloseTo(1 - Math.exp(-0.15), within(1e-12));
    }

    @Test
    void theMeanMethodKeepsHandoverAndTheLevel() {
        Pixel equal = Pixels.apart(Metric.ECIO, USUAL, -60, -60);
        Settings mean = Settings.forThresholdDb(-8).withMethod(Method.MEAN);

        assertThat(new Solver(mean).solve(equal).probability()).isZero();
        assertThat(new Solver(mean.withHandover(new Handover(2, 3)))
                        .solve(equal)
                        .probability())
                .isEqualTo(1);
        assertThat(new Solver(mean.withThresholdDb(-12).withLevelDbm(-59))
                        .solve(equal)
                        .probability())
                .isZero();
    }

    /** A third cell far under the noise changes nothing, but makes {@code qmc} sample instead. */
    @Test
    void twoCellsByQuadratureAgreeWithSampling() {
        SplittableRandom random = new SplittableRandom(4);
        for (int i = 0; i < 100; i++) {
            Metric metric = Metric.values()[i % 2];
            Shadowing shadowing = new Shadowing(random.nextDouble(0.2, 12), random.nextDouble(0.6));
            double[] powersDbm = random.doubles(2, -103, -85).toArray();
            MatrixPixel two = Pixels.apart(metric, shadowing, powersDbm).toMatrix();
            Settings settings = Settings.forThresholdDb(
                            two.bestServer().orElseThrow().ratioDb() + random.nextDouble(-3, 1))
                    .withLevelDbm(random.nextDouble(-110, -90));

            Estimate line = new Solver(settings).solve(two);
            double[] sampled = STORED.of("two cells " + i, () -> {
                Estimate estimate = new Solver(settings.withTolerance(2e-4))
                        .solve(Pixels.apart(metric, shadowing, powersDbm[0], powersDbm[1], -290));
                return new double[] {estimate.probability(), estimate.error()};
            });

            assertThat(line.error()).isLessThanOrEqualTo(settings.tolerance());
            assertThat(line.probability()).as("pixel %d", i).isCloseTo(sampled[0], within(line.error() + sampled[1]));
        }
    }

    /** The normal quantile; −10 log₁₀(−ln 0.99); and SciPy's non-central χ² and quadrature. */
    @ParameterizedTest
    @CsvSource({"8, -1, 0.1, 10.2524", "0, 0, 0.01, 19.9782", "0, 6, 0.01, 8.7329", "8, 0, 0.1, 15.0285"})
    void fadeMarginsHaveTheirDerivedValues(double sigmaDb, double kFactor, double outage, double marginDb) {
        Outage law = new Outage(sigmaDb, kFactor < 0 ? OptionalDouble.empty() : OptionalDouble.of(kFactor));

        assertThat(law.marginDbFor(outage)).isCloseTo(marginDb, within(1e-4));
    }
}
