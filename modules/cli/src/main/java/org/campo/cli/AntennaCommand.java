package org.campo.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.indoor.internal.building.ArrayKeys;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.ValueType;
import org.campo.radio.internal.array.Element;
import org.campo.radio.internal.field.Mount;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.study.ArrayReport;
import org.campo.report.internal.study.PatternReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code campo antenna}. A flag's value is checked like the scenario's key that it stands for. */
@Command(
        name = "antenna",
        description = "Designs an array, or shows a pattern file: its figures and pictures.",
        footer = {
            "%nExample:",
            "  campo antenna --elements 1x8 --taper chebyshev --side-lobe-db 30 --steer 20,0 --out array"
        })
final class AntennaCommand extends Subcommand implements Runnable {
    private static final String PLACE = "antenna";

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "An MSI, NSMA or .ant pattern, in place of an array.")
    private @Nullable Path file;

    @Option(names = "--elements", paramLabel = "ROWSxCOLUMNS", description = "The array's size, as in 4x4.")
    private @Nullable String elements;

    @Option(names = "--element", paramLabel = "E", description = "isotropic (default), dipole or patch.")
    private @Nullable String element;

    @Option(
            names = "--spacing",
            paramLabel = "D[,D]",
            description = "In wavelengths, or between rows and between columns (default: 0.5).")
    private @Nullable String spacing;

    @Option(names = "--taper", paramLabel = "T", description = "uniform (default) or chebyshev.")
    private @Nullable String taper;

    @Option(
            names = "--side-lobe-db",
            paramLabel = "DB",
            description = "For chebyshev: how far under the peak (default: 30).")
    private @Nullable String sideLobe;

    @Option(names = "--steer", paramLabel = "AZ,EL", description = "The beam's direction, in degrees from broadside.")
    private @Nullable String steer;

    @Option(names = "--null", paramLabel = "AZ,EL", description = "A direction to send nothing in. It may be repeated.")
    private List<String> nulls = new ArrayList<>();

    @Option(names = "--angles", paramLabel = "X,Y,Z", description = "Turns the array about x, y and z, for the files.")
    private String angles = "0,0,0";

    @Option(names = "--frequency-mhz", paramLabel = "F", description = "For the files (default: 2600).")
    private String frequency = "2600";

    @Option(names = "--bandwidth-mhz", paramLabel = "B", description = "Also draw the response across this band.")
    private @Nullable String bandwidth;

    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Write the cuts, the pattern and antenna.ant here.")
    private @Nullable Path out;

    @Override
    public void run() {
        Notes notes = new Notes();
        Optional<Outputs> outputs = Optional.ofNullable(out)
                .map(folder -> new Outputs(folder, Stream.ofNullable(file).toList()));
        String text = file == null ? array(notes, outputs) : pattern(file, notes, outputs);
        warn(notes.warnings());
        if (json || outputs.isEmpty()) {
            print(text);
        } else {
            print(text, Map.of(), outputs);
        }
    }

    private String pattern(Path given, Notes notes, Optional<Outputs> outputs) {
        if (spec.commandLine().getParseResult().matchedOptions().stream()
                .anyMatch(option -> !List.of("--json", "--out").contains(option.longestName()))) {
            throw flags().error("a pattern file takes only --json and --out");
        }
        PatternReport report = new PatternReport(given, notes);
        outputs.ifPresent(report::write);
        return json ? report.toJson() : report.toText();
    }

    private String array(Notes notes, Optional<Outputs> outputs) {
        Map<String, Node> keys = new LinkedHashMap<>();
        put(keys, "elements", elements);
        put(keys, "element", element);
        put(keys, "spacing", spacing);
        put(keys, "taper", taper);
        put(keys, "side_lobe_db", sideLobe);
        put(keys, "steer_deg", steer == null || steer.contains(",") ? steer : steer + ",0");

        if (!nulls.isEmpty()) {
            keys.put(
                    "nulls_deg",
                    new Node.Items(
                            PLACE,
                            nulls.stream()
                                    .map(text -> valueOf(text.contains(",") ? text : text + ",0"))
                                    .toList()));
        }
        List<Double> turn = new ValueType.Tuple(Range.from(-360, 360), List.of("x", "y", "z"))
                .read(valueOf(angles), "angles_deg", notes);
        double frequencyMhz = flags().number("--frequency-mhz", frequency, Range.from(10, 300_000));
        double bandwidthMhz = flags().optional("--bandwidth-mhz", bandwidth, Range.above(0, frequencyMhz));
        ArrayReport report = new ArrayReport(new ArrayKeys(
                Section.of(new Node.Mapping(PLACE, keys), PLACE, ArrayKeys.KEYS, notes), Element.ISOTROPIC));
        outputs.ifPresent(folder ->
                report.write(folder, new Mount(turn.get(0), turn.get(1), turn.get(2)), frequencyMhz, bandwidthMhz));
        return json ? report.toJson() : report.toText();
    }

    private static void put(Map<String, Node> keys, String key, @Nullable String text) {
        if (text != null) {
            keys.put(key, valueOf(text));
        }
    }

    private static Node valueOf(String text) {
        List<Node> parts = Arrays.stream(text.split(",", -1))
                .<Node>map(part -> new Node.Scalar(PLACE, part.strip()))
                .toList();
        return parts.size() == 1 ? parts.get(0) : new Node.Items(PLACE, parts);
    }
}
