package org.campo.raytracer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.raytracer.internal.Scenes.BRICK;
import static org.campo.raytracer.internal.Scenes.CONDUCTOR;
import static org.campo.raytracer.internal.Scenes.HORIZONTAL;
import static org.campo.raytracer.internal.Scenes.MHZ;
import static org.campo.raytracer.internal.Scenes.WAVELENGTH_M;
import static org.campo.raytracer.internal.Scenes.WAVENUMBER;
import static org.campo.raytracer.internal.Scenes.at;
import static org.campo.raytracer.internal.Scenes.db;
import static org.campo.raytracer.internal.Scenes.floor;
import static org.campo.raytracer.internal.Scenes.friisDb;
import static org.campo.raytracer.internal.Scenes.limits;
import static org.campo.raytracer.internal.Scenes.rays;
import static org.campo.raytracer.internal.Scenes.sum;
import static org.campo.raytracer.internal.Scenes.wall;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.campo.radio.internal.LogDistance;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Sphere;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Material;
import org.campo.raytracer.internal.scene.Panel;
import org.campo.raytracer.internal.scene.Scene;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields against closed forms, which are worked here in Hipparchus's complex numbers. */
class ClosedFormsTest {
    /** It keeps a rule's nodes, which take long to find. */
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    private static Complex wave(double lengthM) {
        return new Complex(0, -WAVENUMBER * lengthM).exp().multiply(WAVELENGTH_M / (4 * Math.PI * lengthM));
    }

    private static double sizeDb(Complex amplitude) {
        return 20 * Math.log10(amplitude.norm());
    }

    @Test
    void withNoWallsTheTracerAndTheFormulaGiveFriis() {
        Paths formula = new DirectPaths(
                new Scene(List.of()),
                List.of(at(1, 2, 3)),
                MHZ,
                LogDistance.curve(MHZ, 2, 1, Optional.empty()),
                0,
                wall -> 0);
        for (Vec target : List.of(at(4, 6, 15), at(1, 2, 40), at(1.2, 2, 3))) {
            double expectedDb = friisDb(target.minus(at(1, 2, 3)).length());

            assertThat(db(sum(rays(List.of(), at(1, 2, 3), target, limits(2, 2)), Radiator.ISOTROPIC)
                            .coherentGain()))
                    .isCloseTo(expectedDb, within(1e-3));
            assertThat(db(sum(rays(formula, target), Radiator.ISOTROPIC).coherentGain()))
                    .isCloseTo(expectedDb, within(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 11, 47, 400})
    void aConductingFloorGivesTheTwoRaySum(double distanceM) {
        List<Ray> rays =
                rays(List.of(floor(-9, -9, 500, 9, 0, CONDUCTOR)), at(0, 0, 3), at(distanceM, 0, 1.5), limits(1, 0));
        Complex direct = wave(Math.hypot(distanceM, 1.5));
        Complex mirrored = wave(Math.hypot(distanceM, 4.5));

        assertThat(db(sum(rays, Radiator.ISOTROPIC).coherentGain()))
                .isCloseTo(sizeDb(direct.add(mirrored)), within(0.05));
        assertThat(db(sum(rays, HORIZONTAL).coherentGain())).isCloseTo(sizeDb(direct.subtract(mirrored)), within(0.05));
    }

    /** By the slab's transfer matrix, which is not how the tracer works it. */
    @ParameterizedTest
    @CsvSource({"0, true", "40, true", "40, false", "75, true", "75, false"})
    void aSlabPassesAndReflectsAsItsTransferMatrixSays(double angleDeg, boolean acrossThePlane) {
        double sin = Math.sin(Math.toRadians(angleDeg));
        double cos = Math.cos(Math.toRadians(angleDeg));
        Complex permittivity = new Complex(4, -0.05 * 17_975.1 / MHZ);
        Complex root = permittivity.subtract(sin * sin).sqrt();
        Complex ratio = acrossThePlane ? root.divide(cos) : root.divide(permittivity.multiply(cos));
        Complex depth = root.multiply(WAVENUMBER * 0.12);
        Complex through = depth.cos()
                .add(depth.sin()
                        .multiplyPlusI()
                        .multiply(ratio.add(ratio.reciprocal()).divide(2)))
                .reciprocal();
        Complex back = through.multiply(depth.sin())
                .multiply(ratio.subtract(ratio.reciprocal()).divide(2));
        List<Panel> slab = List.of(wall(0, -99, 0, 99, -9, 9, BRICK));
        Radiator antenna = acrossThePlane ? Radiator.ISOTROPIC : HORIZONTAL;

        List<Ray> passed = rays(slab, at(-4 * cos, -4 * sin, 0), at(6 * cos, 6 * sin, 0), limits(1, 0));
        List<Ray> reflected = rays(slab, at(-4 * cos, -4 * sin, 0), at(-6 * cos, 6 * sin, 0), limits(1, 0))
                .subList(1, 2);

        assertThat(db(sum(passed, antenna).coherentGain())).isCloseTo(friisDb(10) + sizeDb(through), within(0.01));
        assertThat(db(sum(reflected, antenna).coherentGain())).isCloseTo(friisDb(10) + sizeDb(back), within(0.01));
    }

    @Test
    void nothingIsReflectedAtTheBrewsterAngle() {
        List<Ray> reflected = rays(
                        List.of(floor(-9, -9, 9, 9, 0, new Material("glass", 4, 0, 0.03, true, true))),
                        at(-2, 0, 1),
                        at(2, 0, 1),
                        limits(1, 0))
                .subList(1, 2);

        assertThat(db(sum(reflected, Radiator.ISOTROPIC).coherentGain()))
                .isLessThan(db(sum(reflected, HORIZONTAL).coherentGain()) - 80);
    }

    @Test
    void aThickSlabReflectsAsAHalfSpace() {
        List<Ray> reflected = rays(
                        List.of(floor(-9, -9, 9, 9, 0, new Material("rock", 9, 0.02, 50, true, true))),
                        at(0, 0, 1),
                        at(0.01, 0, 2),
                        limits(1, 0))
                .subList(1, 2);

        assertThat(db(sum(reflected, HORIZONTAL).coherentGain()))
                .isCloseTo(friisDb(3) + 20 * Math.log10((3.0 - 1) / (3 + 1)), within(0.01));
    }

    /** Sommerfeld's function of one angle, for a plane wave, by Gauss's quadrature of its Fresnel integral. */
    private static Complex sommerfeld(double distanceM, double angle) {
        double limit = Math.sqrt(2 * WAVENUMBER * distanceM) * Math.cos(angle / 2);
        GaussIntegrator gauss = RULES.legendre(400, 0, Math.abs(limit) + 1e-12);
        Complex integral = new Complex(gauss.integrate(t -> Math.cos(t * t)), -gauss.integrate(t -> Math.sin(t * t)))
                .multiply(Math.signum(limit));
        return integral.multiply(new Complex(1, 1).divide(Math.sqrt(2 * Math.PI)))
                .add(0.5)
                .multiply(new Complex(0, WAVENUMBER * distanceM * Math.cos(angle)).exp());
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 100, 119.9, 120, 120.1, 170, 239, 240, 241, 280, 330})
    void aConductingHalfPlaneGivesSommerfeldsField(double angleDeg) {
        double from = Math.toRadians(60);
        double to = Math.toRadians(angleDeg);
        Vec source = at(5000 * Math.cos(from), 5000 * Math.sin(from), 0);
        List<Ray> rays = rays(
                        List.of(wall(0, 0, 9000, 0, -9000, 9000, CONDUCTOR)),
                        source,
                        at(2 * Math.cos(to), 2 * Math.sin(to), 0),
                        limits(1, 1))
                .stream()
                .filter(ray -> ray.lengthM() < 5010)
                .toList();

        assertThat(db(sum(rays, Radiator.ISOTROPIC).coherentGain()) - friisDb(5000))
                .isCloseTo(sizeDb(sommerfeld(2, to - from).subtract(sommerfeld(2, to + from))), within(0.5));
        assertThat(db(sum(rays, HORIZONTAL).coherentGain()) - friisDb(5000))
                .isCloseTo(sizeDb(sommerfeld(2, to - from).add(sommerfeld(2, to + from))), within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void theFieldIsContinuousAcrossShadowAndReflectionBoundaries(boolean conducting, boolean thin) {
        Material material = conducting ? CONDUCTOR : BRICK;
        List<Panel> wedge = List.of(wall(0, 0, 50, 0, -50, 50, material), wall(0, 0, 0, -50, -50, 50, material))
                .subList(0, thin ? 1 : 2);
        Radiator slanted = Radiator.ISOTROPIC.turned(30, 20, 0);
        // From each source, through the edge and off each face, at a slant to the edge.
        for (double[] xy : new double[][] {
            {3, 2, -3, -2}, {3, 2, -3, 2}, {-2, -3, 2, 3}, {-2, 3, 2, 3}, {-2, 3, -2, -3}, {-3, -1, -3, 1}
        }) {
            double[] gainsDb = DoubleStream.of(-1e-5, 1e-5)
                    .map(aside -> db(sum(
                                    rays(
                                                    wedge,
                                                    at(xy[0], xy[1], 2),
                                                    at(xy[2] - aside * xy[3], xy[3] + aside * xy[2], -1),
                                                    limits(1, 1))
                                            .stream()
                                            .filter(ray -> ray.lengthM() < 20)
                                            .toList(),
                                    slanted)
                            .coherentGain()))
                    .toArray();

            assertThat(gainsDb[0]).as(Arrays.toString(xy)).isCloseTo(gainsDb[1], within(0.1));
        }
    }

    /** Far from every boundary, Keller's coefficients of the two edges multiply. */
    @Test
    void twoScreensDiffractAsKellerSays() {
        List<Panel> screens =
                List.of(wall(0, 0, 0, -900, -900, 900, CONDUCTOR), wall(10, 0, 10, -900, -900, 900, CONDUCTOR));
        List<Ray> rays = rays(screens, at(-10, -10, 0), at(20, -10, 0), limits(0, 2)).stream()
                .filter(ray -> ray.lengthM() < 99)
                .toList();

        double keller = (1 / Math.cos(Math.toRadians(270 - 45) / 2) - 1 / Math.cos(Math.toRadians(270 + 45) / 2))
                / (2 * Math.sqrt(2 * Math.PI * WAVENUMBER));
        double slantM = Math.sqrt(200);
        assertThat(rays).extracting(Ray::sequence).containsExactly("DD");
        assertThat(db(sum(rays, Radiator.ISOTROPIC).coherentGain()))
                .isCloseTo(
                        friisDb(Math.sqrt(slantM * 10 * slantM * (2 * slantM + 10)))
                                + 40 * Math.log10(Math.abs(keller)),
                        within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.3})
    void aRoughPlateScattersLambertsShare(double tileM) {
        double legM = 100 / Math.sqrt(2);
        Paths paths = new RayTracer(
                new Scene(List.of(wall(0, -0.5, 0, 0.5, -0.5, 0.5, CONDUCTOR))),
                List.of(at(legM, legM, 0)),
                MHZ,
                limits(1, 0),
                new Roughness(0.3, 0.3, 0, tileM, 0));
        Map<Boolean, List<Ray>> rays =
                rays(paths, at(legM, -legM, 0)).stream().skip(1).collect(Collectors.partitioningBy(Ray::isScattered));

        assertThat(db(sum(rays.get(true), Radiator.ISOTROPIC).coherentGain())).isCloseTo(-141.77, within(0.05));
        assertThat(db(sum(rays.get(false), Radiator.ISOTROPIC).coherentGain()))
                .isCloseTo(friisDb(200) + db(1 - 0.09), within(0.01));
    }

    @Test
    void aRoughWallScattersItsShareOfWhatPassesThrough() {
        Material air = new Material("air", 1, 0, 0.1, true, true);
        Paths paths = new RayTracer(
                new Scene(List.of(wall(0, -0.5, 0, 0.5, -0.5, 0.5, air))),
                List.of(at(100, 0, 0)),
                MHZ,
                limits(0, 0),
                new Roughness(0, 0.3, 0, 1, 0));

        assertThat(db(sum(
                                rays(paths, at(-50, 50 * Math.sqrt(3), 0)).stream()
                                        .filter(Ray::isScattered)
                                        .toList(),
                                Radiator.ISOTROPIC)
                        .incoherentGain()))
                .isCloseTo(-141.77, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"0, 30", "1, 0", "4, 30", "4, 80", "15, 60"})
    void everyScatteringPatternHoldsAllThePower(int lobe, double angleDeg) {
        Roughness roughness = new Roughness(1, 0, lobe, 1, 0);
        Vec specular = Vec.polar(Math.toRadians(angleDeg), 0);

        double mean = Sphere.meanGain(
                out -> Field.THETA.times(
                        out.z() < 0 ? 0 : Math.sqrt(roughness.pattern(specular.z(), out.z(), specular.dot(out)))),
                100);

        assertThat(4 * Math.PI * mean).isCloseTo(1, within(1e-3));
    }

    @Test
    void theEmpiricalModelAddsItsThreeTerms() {
        Scene scene = new Scene(List.of(
                wall(5, -9, 5, 9, 0, 9, BRICK), wall(6, -9, 6, 9, 0, 9, CONDUCTOR), floor(-9, -9, 9, 9, 3, BRICK)));
        Paths paths = new DirectPaths(
                scene,
                List.of(at(0, 0, 1)),
                MHZ,
                LogDistance.curve(MHZ, 3, 1, Optional.empty()),
                0.5,
                wall -> wall.isLevel() ? 16 : 5);

        assertThat(db(sum(rays(paths, at(8, 0, 7)), Radiator.ISOTROPIC).incoherentGain()))
                .isCloseTo(friisDb(1) - 30 - 5 - 26, within(1e-3));
    }
}
