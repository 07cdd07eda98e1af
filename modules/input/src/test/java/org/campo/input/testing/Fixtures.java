package org.campo.input.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the tests of every module share: the checkout, and the files and programs that may be absent. */
public final class Fixtures {
    public static final Path ROOT = Path.of(System.getProperty("campo.root"));

    private Fixtures() {}

    public static Path example(String name) {
        return ROOT.resolve("config/examples/" + name + ".yaml");
    }

    /** A real file of other people's. Without it a test is skipped, or fails in CI. */
    public static Path realData(String name) {
        Path file = Path.of(System.getProperty("campo.data"), name);
        if (!"true".equals(System.getenv("CI"))) {
            assumeTrue(Files.exists(file), "needs " + file);
        }
        assertThat(file).exists();
        return file;
    }

    /** Another project's program. Without it a test is skipped, or fails in CI. */
    public static Path program(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        if (!"true".equals(System.getenv("CI"))) {
            assumeTrue(found.isPresent(), "needs " + name);
        }
        return found.orElseThrow(() -> new AssertionError("needs " + name));
    }

    /** A table's rows by header. No field may hold a comma. */
    public static List<Map<String, String>> rows(Path table) throws IOException {
        List<String[]> lines = Files.readAllLines(table).stream()
                .map(line -> line.split(",", -1))
                .toList();
        String[] header = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(fields -> IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> header[i], i -> fields[i])))
                .toList();
    }

    public static double[] column(Path table, String name) throws IOException {
        return rows(table).stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }
}
