package org.campo.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.campo.scenario.internal.ScenarioFile;
import org.campo.site.FileResolver;
import org.campo.site.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input, and the flags that replace its values. A flag's value is checked like the key that it stands for. */
final class InputOptions {
    @Parameters(
            index = "+",
            paramLabel = "INPUT",
            description = "A scenario (YAML or JSON), or a table of predictions or cells.")
    private Path file = Path.of("");

    @Option(names = "--threshold", paramLabel = "DB", description = "The ratio that a link must exceed.")
    private @Nullable String threshold;

    @Option(names = "--probability", paramLabel = "P", description = "The probability above which a pixel is covered.")
    private @Nullable String probability;

    @Option(names = "--method", paramLabel = "M", description = "auto, moments, transform, qmc, grid or mean.")
    private @Nullable String method;

    @Option(names = "--tolerance", paramLabel = "E", description = "The largest error allowed in a probability.")
    private @Nullable String tolerance;

    @Option(names = "--max-cells", paramLabel = "N", description = "Drop all but each pixel's strongest N cells.")
    private @Nullable String maxCells;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Replace any value, as in shadowing.sigma_db=6.")
    private Map<String, String> set = new LinkedHashMap<>();

    /** Reads the scenario, and prints its warnings. */
    Scenario read(Subcommand command) {
        Scenario scenario = Scenario.read(file, overrides());
        command.warn(scenario.warnings());
        return scenario;
    }

    /** Reads it again with more values replaced. */
    Scenario readWith(Map<String, String> more) {
        Map<String, String> overrides = overrides();
        overrides.putAll(more);
        return Scenario.read(file, overrides);
    }

    /** For a command that needs only a part of a scenario. */
    ScenarioFile open() {
        return new ScenarioFile(file, overrides(), FileResolver.RELATIVE);
    }

    private Map<String, String> overrides() {
        Map<String, String> overrides = new LinkedHashMap<>(set);
        putGiven(overrides, "coverage.threshold_db", threshold);
        putGiven(overrides, "coverage.probability", probability);
        putGiven(overrides, "solver.method", method);
        putGiven(overrides, "solver.tolerance", tolerance);
        putGiven(overrides, "solver.max_cells", maxCells);
        return overrides;
    }

    private static void putGiven(Map<String, String> overrides, String key, @Nullable String value) {
        if (value != null) {
            overrides.put(key, value);
        }
    }
}
