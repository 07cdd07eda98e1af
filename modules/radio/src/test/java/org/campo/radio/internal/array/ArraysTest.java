package org.campo.radio.internal.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Sphere;
import org.campo.radio.internal.field.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArraysTest {
    private static final Vec BROADSIDE = new Vec(1, 0, 0);

    private static PlanarArray array(Element element, int rows, int columns, double spacing, Taper taper) {
        return new PlanarArray(
                element, new ElementRow(rows, spacing, taper, 30), new ElementRow(columns, spacing, taper, 30));
    }

    private static PlanarArray line(int count) {
        return array(Element.ISOTROPIC, 1, count, 0.5, Taper.UNIFORM);
    }

    @Test
    void chebyshevWeightsAreThePublishedOnes() {
        assertThat(Taper.CHEBYSHEV.amplitudes(8, 30))
                .containsExactly(new double[] {1, 1.9783, 3.0965, 3.8136, 3.8136, 3.0965, 1.9783, 1}, within(1e-4));
        assertThat(Arrays.copyOf(Taper.CHEBYSHEV.amplitudes(12, 30), 6))
                .containsExactly(new double[] {1, 1.4262, 2.1659, 2.8886, 3.4658, 3.7865}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"8, 30", "12, 30", "7, 20", "15, 45"})
    void everyChebyshevSideLobeIsAtTheAskedLevel(int count, double levelDb) {
        Radiator beam = new PlanarArray(
                        Element.ISOTROPIC,
                        new ElementRow(1, 0.5, Taper.UNIFORM, 0),
                        new ElementRow(count, 0.5, Taper.CHEBYSHEV, levelDb))
                .steered(BROADSIDE);
        double[] gainsDb = IntStream.range(0, 9000)
                .mapToDouble(i -> 10
                        * Math.log10(beam.towards(PlanarArray.direction(i / 100.0, 0))
                                .power()))
                .toArray();

        assertThat(IntStream.range(1, gainsDb.length - 1)
                        .filter(i -> gainsDb[i] > Math.max(gainsDb[i - 1], gainsDb[i + 1]))
                        .mapToObj(i -> gainsDb[0] - gainsDb[i]))
                .hasSize(count / 2 - 1)
                .allSatisfy(underDb -> assertThat(underDb).isCloseTo(levelDb, within(0.1)));
        assertThat(Lobes.of(beam, BROADSIDE).sideLobeDb()).isCloseTo(levelDb, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 8})
    void aUniformLineFollowsItsClosedForm(int count) {
        Radiator beam = line(count).steered(PlanarArray.direction(20, 0));
        for (double azimuthDeg = -89; azimuthDeg < 90; azimuthDeg += 7) {
            double half = Math.PI / 2 * (Math.sin(Math.toRadians(azimuthDeg)) - Math.sin(Math.toRadians(20)));

            assertThat(beam.towards(PlanarArray.direction(azimuthDeg, 0)).power())
                    .isCloseTo(Math.pow(Math.sin(count * half) / Math.sin(half), 2) / count, within(1e-3));
        }
    }

    @Test
    void figuresMatchThePublishedOnes() {
        Lobes lobes = Lobes.of(line(64).steered(BROADSIDE), BROADSIDE);
        Lobes dipole = Lobes.of(array(Element.DIPOLE, 1, 1, 0.5, Taper.UNIFORM).steered(BROADSIDE), BROADSIDE);

        assertThat(lobes.sideLobeDb()).isCloseTo(13.26, within(0.02));
        assertThat(lobes.azimuthWidthDeg()).isCloseTo(Math.toDegrees(0.886 / 32), within(0.02));
        assertThat(dipole.directivityDbi()).isCloseTo(2.15, within(0.01));
        assertThat(dipole.elevationWidthDeg()).isCloseTo(78, within(0.2));
    }

    @ParameterizedTest
    @EnumSource
    void everyPatternIntegratesToTheWholeSphere(Element element) {
        PlanarArray array = array(element, 3, 6, 0.7, Taper.CHEBYSHEV);
        Vec aim = PlanarArray.direction(35, -20);

        assertThat(Sphere.meanGain(array.steered(aim).turned(20, 50, 70), 150)).isCloseTo(1, within(0.01));
        assertThat(Sphere.meanGain(array.steered(aim, List.of(PlanarArray.direction(20, -10))), 150))
                .isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "30, -20", "-55, 10", "90, 0"})
    void aBeamPeaksWhereItIsSteered(double azimuthDeg, double elevationDeg) {
        Vec aim = PlanarArray.direction(azimuthDeg, elevationDeg);
        Radiator beam = array(Element.ISOTROPIC, 4, 6, 0.4, Taper.UNIFORM).steered(aim);
        SplittableRandom random = new SplittableRandom(1);

        assertThat(Stream.generate(() -> Vec.polar(random.nextDouble(Math.PI), random.nextDouble(7)))
                        .limit(5000)
                        .mapToDouble(other -> beam.towards(other).power())
                        .max()
                        .orElseThrow())
                .isBetween(0.9 * beam.towards(aim).power(), beam.towards(aim).power());
    }

    @Test
    void nullsFallOnTheInterferersAndTooManyAreRefused() {
        List<Vec> nulls = List.of(PlanarArray.direction(20, 0), PlanarArray.direction(-40, 0));
        Radiator beam = line(8).steered(BROADSIDE, nulls);

        assertThat(nulls)
                .allSatisfy(
                        direction -> assertThat(beam.towards(direction).power()).isLessThan(1e-20));
        assertThat(beam.towards(BROADSIDE).power()).isBetween(7.0, 8.0);
        assertThatIllegalArgumentException().isThrownBy(() -> line(2).steered(BROADSIDE, nulls));
    }

    @Test
    void gratingLobesStartWhereTheClosedFormSays() {
        Vec aim = PlanarArray.direction(30, 0);

        assertThat(array(Element.PATCH, 1, 8, 0.66, Taper.UNIFORM).hasGratingLobes(aim))
                .isFalse();
        assertThat(array(Element.PATCH, 1, 8, 0.67, Taper.UNIFORM).hasGratingLobes(aim))
                .isTrue();
    }

    @Test
    void delayLinesHoldTheBeamWherePhaseShiftersSquint() {
        Vec aim = PlanarArray.direction(30, 0);

        assertThat(line(16).responseAt(1.25, aim, aim, true)).isCloseTo(1, within(1e-12));
        assertThat(line(16).responseAt(1.25, aim, aim, false)).isCloseTo(0, within(1e-12));
        assertThat(line(16).responseAt(1.25, aim, PlanarArray.direction(Math.toDegrees(Math.asin(0.4)), 0), false))
                .isCloseTo(1, within(1e-12));
    }

    /** Four independent Rayleigh branches give 1 + ½ + ⅓ + ¼, 1 + 3π/4, and 4. */
    @ParameterizedTest
    @CsvSource({"SELECTION, 2.0833, 1", "EQUAL_GAIN, 3.3562, 4", "MAXIMUM_RATIO, 4, 4"})
    void combinersHaveTheirRayleighClosedForms(Combiner combiner, double rayleighGain, double lineOfSightGain) {
        SplittableRandom random = new SplittableRandom(1);
        double mean = IntStream.range(0, 200_000)
                .mapToDouble(i -> combiner.combine(
                        random.doubles(4).map(u -> -Math.log(1 - u)).toArray()))
                .average()
                .orElseThrow();
        List<List<Field>> rays = Stream.generate(() -> Stream.generate(
                                () -> Field.THETA.times(Complex.polar(0.1, random.nextDouble(2 * Math.PI))))
                        .limit(4)
                        .toList())
                .limit(100)
                .toList();

        assertThat(mean).isCloseTo(rayleighGain, withinPercentage(0.5));
        assertThat(combiner.meanOver(rays, 4)).isCloseTo(rayleighGain, withinPercentage(4));
        assertThat(combiner.meanOver(rays.subList(0, 1), 4)).isCloseTo(0.01 * lineOfSightGain, within(1e-12));
    }
}
