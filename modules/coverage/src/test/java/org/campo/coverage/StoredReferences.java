package org.campo.coverage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Expected values that take too long to compute in every build. With {@code -Dcampo.regenerate=true} they are computed
 * afresh, and stored when the test class ends.
 */
final class StoredReferences implements AfterAllCallback {
    private static final boolean REGENERATING = Boolean.getBoolean("campo.regenerate");

    private final Path file;
    private final String source;
    private final Map<String, double[]> byCase = new ConcurrentSkipListMap<>();

    /** {@code source} heads the file, and says what computed the values. */
    StoredReferences(String name, String source) {
        file = Path.of("src/test/resources", name);
        this.source = source;
        try {
            for (String line : REGENERATING ? List.<String>of() : Files.readAllLines(file)) {
                if (!line.startsWith("#")) {
                    String[] fields = line.split(": ", 2);
                    byCase.put(
                            fields[0],
                            Arrays.stream(fields[1].split(" "))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double[] of(String name, Supplier<double[]> computation) {
        if (REGENERATING) {
            byCase.put(name, computation.get());
        }
        return Objects.requireNonNull(byCase.get(name), name + " is not stored; run with -Dcampo.regenerate=true");
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        if (REGENERATING) {
            List<String> lines =
                    new ArrayList<>(List.of("# " + source, "# docs/validation.md says how to regenerate."));
            byCase.forEach((name, values) -> lines.add(Arrays.stream(values)
                    .mapToObj(value -> String.format(Locale.ROOT, "%.7f", value))
                    .collect(Collectors.joining(" ", name + ": ", ""))));
            Files.write(file, lines);
        }
    }
}
