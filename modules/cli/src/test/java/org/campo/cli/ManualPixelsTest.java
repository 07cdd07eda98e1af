package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The inputs that the manual shows, against a plain count of the model's definition with the manual's numbers. */
class ManualPixelsTest {
    private static final int DRAWS = 400_000;

    @TempDir
    Path folder;

    private static double milliwatts(double dbm) {
        return Math.pow(10, dbm / 10);
    }

    private static void assertCounted(JsonNode pixel, Predicate<Random> served) {
        Random random = new Random(1);
        double share = (double) IntStream.range(0, DRAWS)
                        .filter(any -> served.test(random))
                        .count()
                / DRAWS;

        assertThat(share).as("a pixel that can tell").isBetween(0.05, 0.95);
        assertThat(pixel.get("probability").asDouble())
                .isCloseTo(share, within(0.001 + 4 * Math.sqrt(share * (1 - share) / DRAWS)));
    }

    @Test
    void theScenarioOfAFirstMapGivesTheCountedProbability() throws IOException {
        Files.writeString(folder.resolve("cells.csv"), Manual.blocks("csv").get(0));
        Path scenario = Files.writeString(
                folder.resolve("first.yaml"),
                Manual.blocks("yaml").stream()
                        .filter(block -> block.contains("name: My network"))
                        .findFirst()
                        .orElseThrow());
        // At its own threshold this network serves nearly everywhere, which would tell nothing.
        JsonNode pixel = campo("pixel", scenario, "--at=664300,5103700", "--threshold=6", "--curve-points=2", "--json")
                .json();
        JsonNode cells = pixel.get("cells");
        double noiseMw = milliwatts(-173.975 + 70 + 7);

        assertThat(cells).hasSize(4);
        assertCounted(pixel, random -> {
            double common = random.nextGaussian();
            double[] bySite = {random.nextGaussian(), random.nextGaussian()};
            double[] mw = IntStream.range(0, 4)
                    .mapToDouble(n -> milliwatts(cells.get(n).get("power_dbm").asDouble()
                            + 7
                                    * Math.sqrt(0.5)
                                    * (common
                                            + bySite[
                                                    cells.get(n)
                                                                    .get("cell")
                                                                    .asText()
                                                                    .startsWith("North")
                                                            ? 0
                                                            : 1])))
                    .toArray();
            double best = Arrays.stream(mw).max().orElseThrow();
            return best > milliwatts(6) * (0.6 * (Arrays.stream(mw).sum() - best) + noiseMw);
        });
    }

    @Test
    void theRawPixelGivesTheCountedProbability() throws IOException {
        Path raw = Files.writeString(
                folder.resolve("raw.jsonl"),
                Manual.blocks("json").stream()
                        .filter(block -> block.contains("mean_dbm"))
                        .findFirst()
                        .orElseThrow());

        assertCounted(
                campo("pixel", raw, "--threshold=-7.5", "--curve-points=2", "--json")
                        .json(),
                random -> {
                    double first = milliwatts(-94 + Math.sqrt(8) * random.nextGaussian());
                    double second = milliwatts(-95 + Math.sqrt(8) * random.nextGaussian());
                    return Math.max(first / (3.6 * (first + second) + 1e-10), second / (3.5 * (first + second) + 1e-10))
                            > milliwatts(-7.5);
                });
    }
}
