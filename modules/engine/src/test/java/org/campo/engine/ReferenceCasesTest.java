package org.campo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values count how often the model's definition holds over scrambled Sobol points, in NumPy. */
class ReferenceCasesTest {
    private static final Path CASES = Path.of("src", "test", "resources", "cases");

    @ParameterizedTest
    @ValueSource(strings = {"auto", "qmc"})
    void everyCaseIsWithinTheToleranceAndItsError(String method) throws IOException {
        List<Boolean> covered = new ArrayList<>();
        try (Campo campo = Campo.builder().build();
                Stream<Path> families = Files.list(CASES)) {
            for (Path family : families.toList()) {
                Files.readAllLines(family.resolve("expected.csv")).stream()
                        .skip(1)
                        .map(line -> Arrays.stream(line.split(","))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .collect(Collectors.groupingBy(row -> row[2]))
                        .forEach((thresholdDb, rows) -> {
                            Map<String, String> keys =
                                    Map.of("coverage.threshold_db", thresholdDb.toString(), "solver.method", method);
                            covered.addAll(check(campo, Scenario.read(family.resolve("scenario.yaml"), keys), rows));
                        });
            }
        }
        assertThat(covered).hasSizeGreaterThan(200);
        assertThat(Collections.frequency(covered, false)).isLessThanOrEqualTo(covered.size() / 100);
    }

    /** Returns, for each row, whether the pixel's own error covers the difference. */
    private static List<Boolean> check(Campo campo, Scenario scenario, List<double[]> rows) {
        try (CoverageMap map = campo.start(scenario).await()) {
            Map<Position, PixelResult> pixels =
                    map.pixels().collect(Collectors.toMap(PixelResult::position, pixel -> pixel));
            return rows.stream()
                    .map(row -> {
                        PixelResult pixel = pixels.get(new Position(row[0], row[1]));
                        // The file gives six decimals.
                        double allowance = 3 * row[4] + 1e-6;
                        assertThat(pixel.probability())
                                .as("%s %s", scenario.files(), Arrays.toString(row))
                                .isCloseTo(row[3], within(0.001 + allowance));
                        return Math.abs(pixel.probability() - row[3]) <= pixel.error() + allowance;
                    })
                    .toList();
        }
    }
}
