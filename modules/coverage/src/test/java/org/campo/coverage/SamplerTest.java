package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.math.Vectors;
import org.campo.coverage.internal.method.Cancellation;
import org.junit.jupiter.api.Test;

class SamplerTest {
    private static final Settings SAMPLED = Settings.forThresholdDb(-13).withMethod(Method.QMC);

    /** So many sites are folded and reuse their rows, and the tolerance takes several rounds of those rows. */
    @Test
    void foldedSitesAndReusedRowsAddNoBias() {
        double[] powersDbm = IntStream.range(0, 160)
                .mapToDouble(n -> n < 2 ? -80 : n < 20 ? -94 : -102)
                .toArray();
        CellPixel pixel = Pixels.apart(Metric.ECIO, new Shadowing(8, 0.5), powersDbm);
        Estimate expected = Pixels.solve(pixel, Method.TRANSFORM, -13);
        Estimate sampled = new Solver(SAMPLED.withTolerance(1e-3)).solve(pixel);
        assertThat(expected.method()).isEqualTo(Method.TRANSFORM);
        assertThat(expected.probability()).isBetween(0.2, 0.8);
        assertThat(sampled.error()).isLessThanOrEqualTo(1e-3);
        assertThat(sampled.probability()).isCloseTo(expected.probability(), within(sampled.error() + expected.error()));
    }

    @Test
    void aShadowingForEachSiteGivesWhatItsMatrixDoes() {
        CellPixel even = Pixels.apart(Metric.ECIO, new Shadowing(6, 0.4), -88, -90, -95);
        CellPixel pixel =
                even.withShadowingBySite(List.of(new Shadowing(2, 0.4), new Shadowing(12, 0.4), new Shadowing(6, 0.4)));
        double bySite = Pixels.byItsMethod(pixel, SAMPLED.withThresholdDb(-9));
        assertThat(bySite).isCloseTo(Pixels.byItsMethod(pixel.toMatrix(), SAMPLED.withThresholdDb(-9)), within(2e-3));
        assertThat(bySite).isNotCloseTo(Pixels.byItsMethod(even, SAMPLED.withThresholdDb(-9)), within(1e-2));
    }

    @Test
    void theVectorPathGivesTheScalarPathsBits() {
        assumeTrue(Vectors.areUsable(), "this processor has no vector path");
        Settings plain = SAMPLED.withTolerance(0.02).withLevelDbm(-95);
        SplittableRandom random = new SplittableRandom(5);
        for (Settings settings :
                List.of(plain, plain.withFading(FastFading.RAYLEIGH), plain.withHandover(new Handover(3, 4)))) {
            for (Metric metric : Metric.values()) {
                CellPixel cells = Pixels.random(random, metric, new Shadowing(7, 0.4), 14, 30);
                for (Pixel pixel : List.of(cells, cells.strongest(5).toMatrix())) {
                    assertThat(new Solver(settings).solve(pixel))
                            .isEqualTo(new Solver(settings, new Cancellation(), false).solve(pixel));
                }
            }
        }
    }
}
