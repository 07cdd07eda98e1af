package org.campo.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.radio.internal.EvenProfile;
import org.campo.radio.internal.Models;
import org.campo.radio.internal.PathLoss;
import org.campo.radio.internal.terrain.CurvedProfile;
import org.campo.radio.internal.terrain.Diffraction;
import org.campo.radio.internal.terrain.TerrainCorrection;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract of every model that {@link java.util.ServiceLoader} finds. */
class PropagationModelTest {
    private static final double[] DISTANCES_M =
            DoubleStream.iterate(1, d -> d < 3e5, d -> d * 1.3).toArray();

    @Target(ElementType.METHOD)
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @MethodSource("models")
    @interface EveryModel {}

    /** Keeps the contract's cases for a profile at work, whichever models are built in. */
    static final class KnifeEdges implements PropagationModel.ByProfile {
        @Override
        public String name() {
            return "knife-edges";
        }

        @Override
        public ProfileLoss lossOf(Link link) {
            double wavelengthM = 299.792458 / link.frequencyMhz();
            return ground -> 20 * Math.log10(4 * Math.PI * ground.lengthM() / wavelengthM)
                    + Diffraction.BULLINGTON.lossDb(
                            new CurvedProfile(4.0 / 3).lay(ground.points() - 1, ground.lengthM(), ground::heightM),
                            link.mastM(),
                            link.receiverM(),
                            wavelengthM);
        }
    }

    static Stream<Named<PropagationModel>> models() {
        return Stream.concat(Models.known().values().stream(), Stream.of(new KnifeEdges()))
                .map(model -> Named.of(model.name(), model));
    }

    private static double nearest(double value, Interval range) {
        return Math.max(range.least(), Math.min(value, range.most()));
    }

    private static PathLoss usual(PropagationModel model, Map<String, Object> values) {
        return new PathLoss(
                model,
                values,
                nearest(900, model.fittedFrequencyMhz()),
                nearest(1.5, model.fittedReceiverM()),
                IllegalStateException::new);
    }

    private static DoubleUnaryOperator byDistance(PathLoss loss, double mastM) {
        PropagationModel.DistanceLoss level = loss.overLevelGround(mastM);
        return groundM -> level.lossDb(groundM, Math.max(1, Math.hypot(groundM, mastM - loss.receiverM())));
    }

    private static DoubleUnaryOperator byDistance(PropagationModel model, Map<String, Object> values) {
        return byDistance(usual(model, values), nearest(30, model.fittedMastM()));
    }

    private static double[] lossesDb(DoubleUnaryOperator loss) {
        return DoubleStream.of(DISTANCES_M).map(loss).toArray();
    }

    /** Over 5 km, or the nearest distance that the model was fitted on. */
    private static double overGroundDb(PropagationModel model, int steps, double ridgeM) {
        PathLoss loss = usual(model, Map.of());
        double mastM = nearest(30, model.fittedMastM());
        double lengthM = nearest(5000, model.fittedDistanceM());
        EvenProfile ground = new EvenProfile(steps, lengthM, point -> point == steps / 2 && point > 0 ? ridgeM : 0);
        if (loss.needsProfile()) {
            return loss.overProfiles(mastM).lossDb(ground);
        }
        return byDistance(loss, mastM).applyAsDouble(lengthM)
                + new TerrainCorrection(loss, Diffraction.BULLINGTON)
                        .extraLossDb(new CurvedProfile(4.0 / 3).lay(steps, lengthM, ground.groundM()), mastM);
    }

    @Test
    void theReleasedModelsAreFound() {
        assertThat(Models.known()).containsKeys("free-space", "log-distance", "hata", "cost231");
    }

    @EveryModel
    void isFiniteFromTheMastOnAndOutsideItsRanges(PropagationModel model) {
        double lowestM = model.fittedReceiverM().contains(0) ? 0 : 0.1;
        for (double frequencyMhz : new double[] {30, 900, 28_000}) {
            for (double mastM : new double[] {1.5, 30, 1000}) {
                for (double receiverM : new double[] {lowestM, 1.5, 100}) {
                    PathLoss loss = new PathLoss(model, Map.of(), frequencyMhz, receiverM, IllegalStateException::new);
                    assertThat(DoubleStream.of(lossesDb(byDistance(loss, mastM))))
                            .allMatch(Double::isFinite);
                }
            }
        }
    }

    @EveryModel
    void losesMoreFurtherAwayAndNeverFarLessThanFreeSpace(PropagationModel model) {
        DoubleUnaryOperator loss = byDistance(model, Map.of());
        double wavelengthM = 299.792458 / nearest(900, model.fittedFrequencyMhz());
        for (double distanceM = 100; distanceM < 1e5; distanceM *= 1.3) {
            // A ray off the ground can double the field, which is 6.02 dB.
            assertThat(loss.applyAsDouble(distanceM))
                    .isBetween(20 * Math.log10(4 * Math.PI * distanceM / wavelengthM) - 6.1, 400.0)
                    .isLessThan(loss.applyAsDouble(3 * distanceM));
        }
    }

    @EveryModel
    void givesTheSameBitsInAnyOrderAndFromANewInstance(PropagationModel model) throws ReflectiveOperationException {
        double[] forwardsDb = lossesDb(byDistance(model, Map.of()));
        DoubleUnaryOperator again =
                byDistance(model.getClass().getDeclaredConstructor().newInstance(), Map.of());

        for (int i = DISTANCES_M.length - 1; i >= 0; i--) {
            assertThat(again.applyAsDouble(DISTANCES_M[i])).isEqualTo(forwardsDb[i]);
        }
    }

    @EveryModel
    void givesTheSameBitsToManyThreadsAtOnce(PropagationModel model) {
        DoubleUnaryOperator shared = byDistance(model, Map.of());
        double[] aloneDb = lossesDb(shared);

        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .mapToObj(n -> lossesDb(n % 4 == 0 ? byDistance(model, Map.of()) : shared))
                        .toList())
                .allSatisfy(together -> assertThat(together).isEqualTo(aloneDb));
    }

    @EveryModel
    void takesEachChoiceAndBothEndsOfEachRange(PropagationModel model) {
        double[] usualDb = lossesDb(byDistance(model, Map.of()));
        for (Parameter<?> parameter : model.parameters()) {
            List<?> values = parameter.type().isEnum()
                    ? List.of(parameter.type().getEnumConstants())
                    : List.of(parameter.range().least(), parameter.range().most());
            for (Object value : values) {
                assertThat(DoubleStream.of(lossesDb(byDistance(model, Map.of(parameter.name(), value)))))
                        .allMatch(Double::isFinite);
            }
            parameter
                    .defaultValue()
                    .ifPresent(value -> assertThat(lossesDb(byDistance(model, Map.of(parameter.name(), value))))
                            .isEqualTo(usualDb));
            assertThat(parameter.description()).matches("[A-Z].*\\.");
        }
    }

    @EveryModel
    void losesMoreBehindARidge(PropagationModel model) {
        assertThat(overGroundDb(model, 100, 200)).isGreaterThan(overGroundDb(model, 100, 0) + 10);
    }

    @EveryModel
    void takesAProfileOfOnlyItsEnds(PropagationModel model) {
        assertThat(overGroundDb(model, 1, 0)).isCloseTo(overGroundDb(model, 100, 0), within(20.0));
    }

    @Test
    void aParameterThatCouldNotBeAKeyIsRefused() {
        Interval share = new Interval(0, 1);
        for (String name : List.of("model", "offset_db", "slope_db", "Two words", "a.b", "")) {
            assertThatIllegalArgumentException().isThrownBy(() -> Parameter.number(name, share, 0, "A share."));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Parameter.number("share", share, 2, "A share."));
        assertThatIllegalArgumentException().isThrownBy(() -> Parameter.optionalNumber("any", Interval.ALL, "Any."));
        assertThatIllegalArgumentException().isThrownBy(() -> new Interval(1, Double.NaN));
    }
}
