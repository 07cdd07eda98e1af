package org.campo.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.campo.input.internal.Notes;
import org.campo.report.internal.Outputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that {@code calibrate} and {@code validate} share. */
final class MeasurementOptions {
    @Parameters(paramLabel = "FILE", description = "A table of measurements.")
    private Path file = Path.of("");

    @Option(names = "--scenario", paramLabel = "INPUT", description = "The scenario that they were made in.")
    private @Nullable Path scenario;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Replace any of the scenario's values.")
    private Map<String, String> set = new LinkedHashMap<>();

    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Write plots and tables here.")
    private @Nullable Path out;

    Path file() {
        return file;
    }

    /** {@code alone} are the flags that apply only without one. */
    Optional<Path> scenario(Subcommand command, String... alone) {
        for (String flag : scenario == null ? new String[] {"--set"} : alone) {
            if (command.isGiven(flag)) {
                throw command.flags()
                        .error(flag + " does not apply " + (scenario == null ? "without" : "with") + " --scenario");
            }
        }
        return Optional.ofNullable(scenario);
    }

    Map<String, String> overrides() {
        return new LinkedHashMap<>(set);
    }

    void report(Subcommand command, Notes notes, String asText, String asJson, Consumer<Outputs> files) {
        Optional<Outputs> outputs = Optional.ofNullable(out)
                .map(folder -> new Outputs(folder, List.of(file, Objects.requireNonNullElse(scenario, file))));
        outputs.ifPresent(files);
        if (json) {
            command.print(asJson);
        } else {
            command.print(asText, notes.defaults(), outputs);
        }
    }
}
