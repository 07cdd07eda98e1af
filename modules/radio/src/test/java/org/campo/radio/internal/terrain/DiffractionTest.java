package org.campo.radio.internal.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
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
        return Bullington.knifeEdgeDb(overM * Math.sqrt(2 / 0.3 * (1 / beforeM + 1 / afterM)));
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

        assertThat(Bullington.knifeEdgeDb(nu))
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

    /**
     * Derived from P.526, section 3.1.1, with β = 1, at 900 MHz from 30 m to 1.5 m: G(Y₁) = 3.7 and G(Y₂) = −23.7. At
     * 50 km, X = 2.539 and F(X) = −29.6, and at 100 km, X = 5.078 and F(X) = −71.3. A slope changes nothing.
     */
    @ParameterizedTest
    @CsvSource({
        "BULLINGTON, 50, 0, 49.6",
        "BULLINGTON, 100, 0, 91.3",
        "BULLINGTON, 50, 0.7, 49.6",
        "DEYGOUT, 50, 0, 49.6",
        "DEYGOUT, 100, -0.2, 91.3"
    })
    void smoothGroundPastTheHorizonLosesWhatASphereDoes(Diffraction method, int km, double riseM, double expectedDb) {
        CurvedProfile plain = new CurvedProfile(4.0 / 3).lay(500, 1000.0 * km, i -> 300 + riseM * i);

        assertThat(method.completeLossDb(plain, 30, 1.5, SphericalEarth.land(900)))
                .isCloseTo(expectedDb, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.5, 30})
    void theSpheresLossRisesFromNothingWithoutAStepAtTheHorizon(double receiverM) {
        double beforeDb = 0;
        for (double lengthM = 1; lengthM < 100_000; lengthM *= 1.005) {
            double lossDb = SphericalEarth.land(900).lossDb(8_495_000, lengthM, 30, receiverM);
            if (lengthM > 1) {
                assertThat(lossDb - beforeDb).as("at %f m", lengthM).isBetween(0.0, 0.5);
            }
            beforeDb = lossDb;
        }
        assertThat(SphericalEarth.land(900).lossDb(8_495_000, 100, 30, receiverM + 1))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aLoneEdgeFarOverTheGroundGetsNothingFromTheSphere(Diffraction method) {
        assertThat(method.completeLossDb(edges(30, 40), 0, 0, SphericalEarth.land(299.792458 / 0.3)))
                .isCloseTo(method.lossDb(edges(30, 40), 0, 0, 0.3), within(1e-6));
    }

    /** The radio horizon of 100 m is √(2kRh) = 41.2 km. */
    @Test
    void twoMastsGrazeTheEarthAtTheSumOfTheirHorizons() {
        CurvedProfile sea = new CurvedProfile(4.0 / 3).lay(1000, 2 * Math.sqrt(2 * 4.0 / 3 * 6_371_000 * 100), i -> 0);

        assertThat(Diffraction.BULLINGTON.lossDb(sea, 100, 100, 0.3))
                .isCloseTo(6.03 + (1 - Math.exp(-6.03 / 6)) * (10 + 0.02 * 82.4), within(0.02));
    }
}
