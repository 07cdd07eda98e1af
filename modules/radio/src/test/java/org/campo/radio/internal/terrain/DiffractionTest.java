package org.campo.radio.internal.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffractionTest {
    private static final double FLAT_EARTH = 1e12;

    /** 10 km of level ground far under the line, with edges as pairs of a step of 100 m and a height. */
    private static CurvedProfile edges(double... edges) {
        double[] groundM = new double[101];
        Arrays.fill(groundM, 1, 100, -1000);
        for (int i = 0; i < edges.length; i += 2) {
            groundM[(int) edges[i]] = edges[i + 1];
        }
        return new CurvedProfile(FLAT_EARTH).lay(100, 10_000, i -> groundM[i]);
    }

    private static double edgeDb(double overM, double beforeM, double afterM) {
        return Diffraction.knifeEdgeDb(overM * Math.sqrt(2 / 0.3 * (1 / beforeM + 1 / afterM)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.7, -0.3, 0, 0.5, 1, 2.4, 5})
    void aKnifeEdgeFollowsFresnelsIntegrals(double nu) {
        DoubleUnaryOperator phase = i -> Math.PI / 2 * Math.pow(nu * (i + 0.5) / 1e5, 2);
        double cosine = IntStream.range(0, 100_000)
                        .asDoubleStream()
                        .map(phase)
                        .map(Math::cos)
                        .sum()
                * nu
                / 1e5;
        double sine = IntStream.range(0, 100_000)
                        .asDoubleStream()
                        .map(phase)
                        .map(Math::sin)
                        .sum()
                * nu
                / 1e5;

        assertThat(Diffraction.knifeEdgeDb(nu))
                .isCloseTo(
                        -20 * Math.log10(Math.hypot(1 - cosine - sine, cosine - sine) / 2),
                        within(nu == 0 ? 0.02 : 0.15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, -5, 0, 40})
    void oneEdgeIsAKnifeEdgeWithTheRecommendationsCorrection(double overM) {
        double edgeDb = edgeDb(overM, 3000, 7000);
        double weight = 1 - Math.exp(-edgeDb / 6);

        assertThat(Diffraction.BULLINGTON.lossDb(edges(30, overM), 0, 0, 0.3))
                .isCloseTo(edgeDb + weight * 10.2, within(1e-6));
        assertThat(Diffraction.DEYGOUT.lossDb(edges(30, overM), 0, 0, 0.3))
                .isCloseTo(edgeDb + weight * 10.4, within(1e-6));
    }

    /**
     * The horizons rise by 60/2000 and 40/2000, so they meet at 4 km and 120 m. From the first edge, the second is 25 m
     * over the line.
     */
    @Test
    void twoEdgesAreWorkedByHand() {
        double meetingDb = edgeDb(120, 4000, 6000);
        double mainDb = edgeDb(60, 2000, 8000);

        assertThat(Diffraction.BULLINGTON.lossDb(edges(20, 60, 80, 40), 0, 0, 0.3))
                .isCloseTo(meetingDb + (1 - Math.exp(-meetingDb / 6)) * 10.2, within(1e-6));
        assertThat(Diffraction.DEYGOUT.lossDb(edges(20, 60, 80, 40), 0, 0, 0.3))
                .isCloseTo(mainDb + (1 - Math.exp(-mainDb / 6)) * (edgeDb(25, 6000, 2000) + 10.4), within(1e-6));
    }

    /** The radio horizon of 100 m is √(2kRh) = 41.2 km. */
    @Test
    void twoMastsGrazeTheEarthAtTheSumOfTheirHorizons() {
        CurvedProfile sea = new CurvedProfile(4.0 / 3).lay(1000, 2 * Math.sqrt(2 * 4.0 / 3 * 6_371_000 * 100), i -> 0);

        assertThat(Diffraction.BULLINGTON.lossDb(sea, 100, 100, 0.3))
                .isCloseTo(6.03 + (1 - Math.exp(-6.03 / 6)) * (10 + 0.02 * 82.4), within(0.02));
    }
}
