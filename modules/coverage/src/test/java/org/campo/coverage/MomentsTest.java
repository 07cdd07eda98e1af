package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.math.FloatFunctions;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.math.Vectors;
import org.campo.coverage.internal.method.Cancellation;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only {@code moments} takes, against closed forms and plain counting. */
class MomentsTest {
    private static final int DRAWS = 300_000;

    /** 3.3 standard errors of the count. */
    private static final double COUNT_ERROR = 3e-3;

    private static Estimate solve(CellPixel pixel, Settings settings) {
        Estimate estimate = new Solver(settings.withMethod(Method.MOMENTS)).solve(pixel);
        assertThat(estimate.method()).isEqualTo(Method.MOMENTS);
        return estimate;
    }

    private static double cdf(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    private static CellPixel withSigmas(CellPixel pixel, double correlation, double... sigmasDb) {
        return pixel.withShadowingBySite(IntStream.range(0, pixel.cells().sites())
                .mapToObj(site -> new Shadowing(sigmasDb[site % sigmasDb.length], correlation))
                .toList());
    }

    /** The share of draws in which some link passes both the ratio and the level. */
    private static double counted(CellPixel pixel, Settings settings) {
        SplittableRandom random = new SplittableRandom(3);
        Cells cells = pixel.cells();
        double threshold = Math.pow(10, settings.thresholdDb() / 10);
        double levelMw = Math.pow(10, settings.levelDbm() / 10);
        double[] gains = new double[cells.sites()];
        int served = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            double common = random.nextGaussian();
            Arrays.setAll(gains, site -> {
                Shadowing its = pixel.shadowingOf(site);
                return Math.pow(10, (common * its.commonSigmaDb() + random.nextGaussian() * its.ownSigmaDb()) / 10);
            });
            double total = pixel.noiseMw();
            for (int n = 0; n < cells.size(); n++) {
                total += cells.weight(n) * pixel.powerMw(n) * gains[cells.siteOf(n)];
            }
            boolean passes = false;
            for (int n = 0; n < cells.size(); n++) {
                double power = pixel.powerMw(n) * gains[cells.siteOf(n)];
                passes |= power > levelMw
                        && power > threshold * (total - (cells.weight(n) - cells.coupling(n, n)) * power);
            }
            served += passes ? 1 : 0;
        }
        return (double) served / DRAWS;
    }

    /** Given the common shadowing, the sites all miss the level independently. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.1, 0.5, 0.95})
    void aLevelAloneIsTheClosedFormWithOneSigmaOrMany(double correlation) {
        double[] powersDbm = IntStream.range(0, 40)
                .mapToDouble(n -> -84 - 12 * Math.log10(1 + n))
                .toArray();
        CellPixel even = Pixels.apart(Metric.SINR, new Shadowing(7, correlation), powersDbm);
        for (CellPixel pixel : List.of(even, withSigmas(even, correlation, 7, 4, 7, 9))) {
            double expected = 1;
            for (double z = -6; z < 6; z += 0.05) {
                double allMiss = 1;
                for (int site = 0; site < powersDbm.length; site++) {
                    Shadowing its = pixel.shadowingOf(site);
                    allMiss *= cdf((-78 - powersDbm[site] - z * its.commonSigmaDb()) / its.ownSigmaDb());
                }
                expected -= allMiss * 0.05 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            }
            Estimate estimate = solve(pixel, Settings.forLevelDbm(-78));
            assertThat(expected).isBetween(0.1, 0.9);
            assertThat(estimate.probability()).isCloseTo(expected, within(Math.min(estimate.error(), 1e-3)));
        }
    }

    @Test
    void oneSiteIsTheClosedForm() {
        CellPixel pixel = Pixels.apart(Metric.SINR, new Shadowing(8, 0.5), -90);
        assertThat(solve(pixel, Settings.forThresholdDb(2)).probability()).isCloseTo(cdf(1), within(1e-7));
        assertThat(solve(pixel, Settings.forThresholdDb(2).withLevelDbm(-86)).probability())
                .isCloseTo(cdf(-0.5), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"ECIO, -12, 0", "ECIO, -12, 0.5", "SINR, -2, 0.5"})
    void aSigmaForEachSiteGivesWhatCountingDoes(Metric metric, double thresholdDb, double correlation) {
        CellPixel even = Pixels.apart(metric, new Shadowing(6, correlation), -88, -90, -91, -95, -96, -99);
        CellPixel pixel = withSigmas(even, correlation, 2, 13, 6);
        Settings settings = Settings.forThresholdDb(thresholdDb).withLevelDbm(-89);
        double expected = counted(pixel, settings);
        assertThat(solve(pixel, settings).probability()).isCloseTo(expected, within(COUNT_ERROR));
        assertThat(Math.abs(solve(even, settings).probability() - expected)).isGreaterThan(3 * COUNT_ERROR);
    }

    /** Where the level decides, the link with the largest signal need not be the one that passes it. */
    @Test
    void mixedLoadsWithALevelAreBracketed() {
        Cells cells = new Cells(
                Metric.SINR,
                List.of(
                        new Cell("a", "A", 1, 1),
                        new Cell("b", "A", 1, 0.05),
                        new Cell("c", "C", 1, 0.3),
                        new Cell("d", "D", 1, 0.8)));
        CellPixel pixel = CellPixel.ofDbm(cells, new double[] {-81, -80.5, -86, -88}, -100, new Shadowing(6, 0.4));
        Settings settings = Settings.forThresholdDb(-4).withLevelDbm(-80);
        Estimate estimate = solve(pixel, settings);
        double miss = counted(pixel, settings) - estimate.probability();
        assertThat(miss).isBetween(COUNT_ERROR, estimate.error() + COUNT_ERROR);
        assertThat(new Solver(settings).solve(pixel).method()).isEqualTo(Method.QMC);
    }

    @Test
    void theVectorPathGivesTheScalarPathsBitsWhateverCameBefore() {
        assumeTrue(Vectors.areUsable(), "this processor has no vector path");
        SplittableRandom random = new SplittableRandom(4);
        Settings settings = Settings.forThresholdDb(0).withLevelDbm(-95).withMethod(Method.MOMENTS);
        Solver vector = new Solver(settings);
        for (int i = 0; i < 60; i++) {
            Shadowing shadowing = new Shadowing(1 + i % 5 * 4, i % 4 * 0.3);
            CellPixel pixel = Pixels.random(
                    random, Metric.values()[i % 2], shadowing, random.nextInt(2, 60), random.nextDouble(120));
            double thresholdDb = random.nextDouble(-20, 30);
            assertThat(vector.solve(pixel, thresholdDb))
                    .isEqualTo(new Solver(settings, new Cancellation(), false).solve(pixel, thresholdDb));
        }
    }

    @Test
    void theEndsOfEveryRangeGiveANumberThatIsRightOrDoubted() {
        for (double sigmaDb : new double[] {0.4, 16}) {
            for (double correlation : new double[] {0, 0.5}) {
                Shadowing shadowing = new Shadowing(sigmaDb, correlation);
                for (Metric metric : Metric.values()) {
                    Estimate far =
                            solve(Pixels.apart(metric, shadowing, 500, -500, -590), Settings.forThresholdDb(-100));
                    assertThat(far.probability()).isCloseTo(1, within(far.error()));
                    Estimate faint =
                            solve(Pixels.apart(metric, shadowing, -500, -500, -590), Settings.forThresholdDb(-20));
                    assertThat(faint.probability()).isZero();
                    Estimate loud = solve(Pixels.apart(metric, shadowing, 500, 500, 499), Settings.forThresholdDb(100));
                    assertThat(loud.probability()).isCloseTo(0, within(loud.error() + 1e-4));
                }
            }
        }
    }

    @Test
    void itsFunctionsAgreeWithTheLibrarys() {
        for (float x = 0.001f; x < 25; x *= 1.07f) {
            assertThat((double) FloatFunctions.decay(x) / Math.exp(-x)).isCloseTo(1, within(1e-5));
            assertThat((double) FloatFunctions.log(x)).isCloseTo(Math.log(x), within(1e-5));
            assertThat(Normal.logCdf(-x)).isCloseTo(Math.log(cdf(-x)), within(1e-7));
        }
    }
}
