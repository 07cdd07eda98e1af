package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.internal.Solver;
import org.campo.input.testing.Fixtures;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;

class AmsterdamTest {
    @Test
    void fiftyPixelsOfARealCityAgreeWithQmcOverAllItsCells() {
        Scenario city = Scenario.read(Fixtures.realData("cells/amsterdam.yaml"));
        List<Pixel> pixels = new SplittableRandom(1)
                .longs(50, 0, city.site().size())
                .mapToObj(city.site()::pixel)
                .toList();

        List<Estimate> qmc = pixels.parallelStream()
                .map(pixel -> new Solver(city.settings().withMethod(Method.QMC)).solve(pixel))
                .toList();

        assertThat(city.site().size()).isEqualTo(875_000);
        assertThat(pixels).extracting(Pixel::size).containsOnly(745);
        for (Method method : List.of(Method.MOMENTS, Method.TRANSFORM)) {
            Solver solver = new Solver(city.settings().withMethod(method));
            assertThat(pixels).zipSatisfy(qmc, (pixel, expected) -> {
                Estimate estimate = solver.solve(pixel);
                assertThat(estimate.method()).isEqualTo(method);
                assertThat(estimate.probability())
                        .isCloseTo(expected.probability(), within(estimate.error() + expected.error()));
            });
        }
    }
}
