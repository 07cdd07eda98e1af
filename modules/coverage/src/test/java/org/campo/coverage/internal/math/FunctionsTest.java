package org.campo.coverage.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

/** The tabulated functions against the JDK's and Hipparchus's. */
class FunctionsTest {
    @Test
    void decibelsMatchTheJdk() {
        new SplittableRandom(1).doubles(10_000, -600, 600).forEach(db -> {
            assertThat(Decibels.toRatio(db) / StrictMath.pow(10, db / 10)).isCloseTo(1, within(1e-12));
            assertThat(Decibels.of(StrictMath.pow(10, db / 10))).isCloseTo(db, within(1e-11));
        });
        assertThat(Decibels.of(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void theNormalDistributionKeepsItsStatedErrors() {
        NormalDistribution exact = new NormalDistribution();
        new SplittableRandom(2).doubles(10_000, -5.5, 5.5).forEach(z -> {
            assertThat(Normal.cdf(z)).isCloseTo(exact.cumulativeProbability(z), within(Normal.CDF_ERROR));
            assertThat(Normal.quantile(exact.cumulativeProbability(z))).isCloseTo(z, within(2e-6));
        });
    }
}
