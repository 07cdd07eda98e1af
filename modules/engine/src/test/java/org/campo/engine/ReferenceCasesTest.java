package org.campo.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.coverage.Method;
import org.campo.input.testing.Fixtures;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The expected values count how often the model's definition holds over scrambled Sobol points, in NumPy. */
class ReferenceCasesTest {
    private static final Path CASES = Fixtures.ROOT.resolve("modules/engine/src/test/resources/cases");
    private static final Path RAW = CASES.resolve("general");

    private static Campo campo;

    /**
     * A pixel at one threshold.
     *
     * @param name its file, place and threshold
     * @param miss how far it lies from the expected value, beyond that value's own uncertainty
     * @param error what it states
     */
    private record Case(String name, double miss, double error) {}

    @BeforeAll
    static void start() {
        campo = Campo.builder().build();
    }

    @AfterAll
    static void close() {
        campo.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "MOMENTS", "QMC"})
    void everyCaseIsWithinItsErrorAndUnlessMomentsIsForcedTheTolerance(Method method) throws IOException {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> families = Files.list(CASES)) {
            for (Path family : families.toList()) {
                rowsByThreshold(family)
                        .forEach((thresholdDb, rows) -> cases.addAll(solve(family, method, thresholdDb, rows)));
            }
        }

        assertThat(cases).hasSizeGreaterThan(200);
        assertThat(cases).filteredOn(one -> one.miss > one.error).hasSizeLessThanOrEqualTo(cases.size() / 100);
        if (method != Method.MOMENTS) {
            assertThat(cases).filteredOn(one -> one.miss > 0.001).isEmpty();
        }
    }

    private static Map<Double, List<double[]>> rowsByThreshold(Path family) throws IOException {
        return Files.readAllLines(family.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .collect(Collectors.groupingBy(row -> row[2]));
    }

    private static List<Case> solve(Path family, Method method, Double thresholdDb, List<double[]> rows) {
        String threshold =
                family.getFileName().toString().startsWith("lte") ? "coverage.sinr_db" : "coverage.threshold_db";
        Map<String, String> keys = Map.of(threshold, thresholdDb.toString(), "solver.method", method.key());
        try (CoverageMap map = campo.start(Scenario.read(family.resolve("scenario.yaml"), keys))
                .await()) {
            if (method == Method.MOMENTS && !family.endsWith("lte-two-carriers")) {
                assertThat(map.summary().methods())
                        .as("%s", family)
                        .containsOnlyKeys(family.equals(RAW) ? Method.QMC : Method.MOMENTS);
            }
            Map<Position, PixelResult> pixels =
                    map.pixels().collect(Collectors.toMap(PixelResult::position, pixel -> pixel));
            return rows.stream()
                    .map(row -> {
                        PixelResult pixel = pixels.get(new Position(row[0], row[1]));
                        // The file gives six decimals.
                        double allowance = 3 * row[4] + 1e-6;
                        assertThat(pixel.probability()).isBetween(0.0, 1.0);
                        return new Case(
                                family.getFileName() + " " + Arrays.toString(row),
                                Math.abs(pixel.probability() - row[3]) - allowance,
                                pixel.error());
                    })
                    .toList();
        }
    }
}
