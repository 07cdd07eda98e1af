package org.campo.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.campo.input.internal.Flags;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.report.internal.Outputs;
import org.campo.studies.internal.drivetest.LevelScale;
import org.campo.studies.internal.drivetest.LogOptions;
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

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADER",
            description = "The header that holds one of Campo's columns, as in power_dbm=Pegel.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--carrier",
            paramLabel = "NAME",
            split = ",",
            description = "Keep these carriers of the log, or all (default: the scenario's).")
    private List<String> carriers = new ArrayList<>();

    @Option(
            names = "--level-scale",
            paramLabel = "S",
            description =
                    "For levels that are not in dBm: gsm-asu, umts-asu, lte-asu, nr-index, rxlev or unsigned-dbm.")
    private @Nullable String scale;

    @Option(
            names = "--subcarriers",
            paramLabel = "N",
            description = "For RSRP, if the scenario has no technology: how many share a cell's power.")
    private @Nullable String subcarriers;

    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Write plots and tables here.")
    private @Nullable Path out;

    Path file() {
        return file;
    }

    /** {@code alone} are the flags that apply only without one. */
    Optional<Path> scenario(Subcommand command, String... alone) {
        for (String flag : scenario == null ? new String[] {"--set", "--subcarriers"} : alone) {
            if (command.isGiven(flag)) {
                throw command.flags()
                        .error(flag + " does not apply " + (scenario == null ? "without" : "with") + " --scenario");
            }
        }
        return Optional.ofNullable(scenario);
    }

    LogOptions log(Flags flags) {
        return new LogOptions(
                columns,
                carriers.stream()
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList(),
                Optional.ofNullable(scale).map(name -> flags.choice("--level-scale", name, LevelScale.class)),
                subcarriers == null
                        ? OptionalInt.empty()
                        : OptionalInt.of((int) flags.number("--subcarriers", subcarriers, Range.whole(1, 3300))));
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
