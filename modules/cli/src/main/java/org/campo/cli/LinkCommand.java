package org.campo.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Range;
import org.campo.input.internal.ValueType;
import org.campo.input.internal.Words;
import org.campo.radio.Parameter;
import org.campo.radio.PropagationModel;
import org.campo.radio.internal.FreeSpace;
import org.campo.radio.internal.LinkBudget;
import org.campo.radio.internal.LogDistance;
import org.campo.radio.internal.Models;
import org.campo.report.internal.study.LinkReport;
import org.campo.scenario.internal.keys.ModelKeys;
import org.campo.scenario.internal.keys.ReceptionKeys;
import org.campo.scenario.internal.keys.ServiceKeys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** {@code campo link}. */
@Command(
        name = "link",
        description = "Works out a link budget: loss, outage, fade margin and range.",
        showDefaultValues = true,
        footer = {
            "%nExample:",
            "  campo link --frequency-mhz 900 --power-dbm 43 --tx-gain-dbi 17 \\",
            "    --distance-m 5000 --sensitivity-dbm -102"
        })
final class LinkCommand extends Subcommand implements Runnable {
    private static final Range GAIN_DBI = Range.from(-50, 100);
    private static final Range HEIGHT_M = Range.from(0.1, 10_000);
    private static final Range DISTANCE_M = Range.from(1, 1e12);

    @Option(names = "--frequency-mhz", paramLabel = "F", description = "The carrier.")
    private @Nullable String frequency;

    @Option(names = "--power-dbm", paramLabel = "P", description = "The power sent.")
    private @Nullable String powerDbm;

    @Option(names = "--power-w", paramLabel = "P", description = "The same in watts.")
    private @Nullable String powerW;

    @Option(names = "--tx-gain-dbi", paramLabel = "G", description = "The transmitter's gain.")
    private String txGain = "0";

    @Option(names = "--rx-gain-dbi", paramLabel = "G", description = "The receiver's gain, if not 0.")
    private @Nullable String rxGain;

    @Option(names = "--rx-area-m2", paramLabel = "A", description = "The receiver's area, in place of its gain.")
    private @Nullable String rxArea;

    @Option(names = "--efficiency", paramLabel = "E", description = "The effective share of that area.")
    private String efficiency = "1";

    @Option(names = "--loss-db", paramLabel = "L", description = "Cables and other losses.")
    private String loss = "0";

    @Option(names = "--distance-m", paramLabel = "D", description = "The length of the path.")
    private @Nullable String distance;

    @Option(
            names = "--model",
            paramLabel = "M",
            description = "Any outdoor model; by default free-space, log-distance, and hata or cost231.")
    private @Nullable String model;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Gives any of the model's parameters.",
            showDefaultValue = Visibility.NEVER)
    private Map<String, String> set = new LinkedHashMap<>();

    @Option(names = "--reference-m", paramLabel = "D", description = "For log-distance: where free space ends.")
    private String reference = "100";

    @Option(names = "--exponent", paramLabel = "N", description = "For log-distance: the exponent past that.")
    private String exponent = "3.5";

    @Option(names = "--height-m", paramLabel = "H", description = "The transmitter's height.")
    private String mast = "30";

    @Option(names = "--receiver-height-m", paramLabel = "H", description = "The receiver's height.")
    private String receiver = "1.5";

    @Option(names = "--environment", paramLabel = "E", description = "urban, suburban or open.")
    private String environment = "urban";

    @Option(names = "--city", paramLabel = "C", description = "medium or large.")
    private String city = "medium";

    @Option(names = "--received-dbm", paramLabel = "P", description = "A known mean power, in place of all the above.")
    private @Nullable String received;

    @Option(names = "--sensitivity-dbm", paramLabel = "S", description = "The power under which the link is out.")
    private @Nullable String sensitivity;

    @Option(names = "--sigma-db", paramLabel = "S", description = "The shadowing's standard deviation.")
    private String sigma = "8";

    @Option(names = "--k-factor", paramLabel = "K", description = "Adds Rice fading with this K, as a ratio.")
    private @Nullable String kFactor;

    @Option(names = "--reliability", paramLabel = "R", description = "The chance of service to leave a margin for.")
    private String reliability = "0.9";

    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Override
    public void run() {
        LinkReport report = new LinkReport(
                flags().number("--sigma-db", sigma, ReceptionKeys.SIGMA_DB.range()),
                kFactor == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(flags().number("--k-factor", kFactor, ServiceKeys.K_FACTOR.range())),
                flags().number("--reliability", reliability, Range.from(0.001, 0.999_999)),
                flags().optional("--sensitivity-dbm", sensitivity, Range.POWER_DBM));
        if (received == null) {
            addModels(report);
        } else if (Stream.of(frequency, powerDbm, powerW, distance, model).anyMatch(Objects::nonNull)) {
            throw flags().error("--received-dbm is given with a path to work it out from; expected one or the other");
        } else {
            report.addReceived(flags().number("--received-dbm", received, Range.POWER_DBM));
        }
        warn(report.warnings());
        print(json ? report.toJson() : report.toText());
    }

    private void addModels(LinkReport report) {
        if (frequency == null || (powerDbm == null) == (powerW == null) || (distance == null && sensitivity == null)) {
            throw flags().error("expected --frequency-mhz, one of --power-dbm and --power-w, and --distance-m or"
                    + " --sensitivity-dbm; or else --received-dbm");
        }
        if (rxGain != null && rxArea != null) {
            throw flags().error("--rx-gain-dbi is given with --rx-area-m2; expected one or the other");
        }
        double frequencyMhz = flags().number("--frequency-mhz", frequency, Range.from(10, 300_000));
        double sentDbm = powerW == null
                ? flags().optional("--power-dbm", powerDbm, Range.POWER_DBM)
                : Decibels.of(flags().number("--power-w", powerW, Range.above(0, 1e7))) + 30;
        double receiverDbi = rxArea == null
                ? flags().number("--rx-gain-dbi", Objects.requireNonNullElse(rxGain, "0"), GAIN_DBI)
                : LinkBudget.gainDbiOf(
                        flags().number("--rx-area-m2", rxArea, Range.above(0, 1e6))
                                * flags().number("--efficiency", efficiency, Range.above(0, 1)),
                        frequencyMhz);
        LinkBudget link = new LinkBudget(
                sentDbm
                        + flags().number("--tx-gain-dbi", txGain, GAIN_DBI)
                        + receiverDbi
                        - flags().number("--loss-db", loss, Range.from(0, 200)),
                flags().number("--height-m", mast, HEIGHT_M));
        double receiverM = flags().number("--receiver-height-m", receiver, HEIGHT_M);
        List<PropagationModel> models = model == null
                ? List.of(new FreeSpace(), new LogDistance(), Models.usualAt(frequencyMhz))
                : List.of(ModelKeys.named(flags().value("--model", model, new ValueType.Choice<>(ModelKeys.names()))));
        refuseUnknownParameters(models);
        models.forEach(one -> report.addModel(
                ModelKeys.pathLoss(one, valuesFor(one), frequencyMhz, receiverM, spec.name()),
                link,
                flags().optional("--distance-m", distance, DISTANCE_M)));
    }

    private void refuseUnknownParameters(List<PropagationModel> models) {
        List<String> known = models.stream()
                .flatMap(one -> one.parameters().stream().map(Parameter::name))
                .toList();
        set.keySet().stream().filter(key -> !known.contains(key)).findFirst().ifPresent(key -> {
            throw flags().error("unknown parameter " + Words.quoted(key) + "; "
                    + (known.isEmpty() ? "the model has none" : Words.hint(key, known)));
        });
    }

    /** Four parameters also have flags, whose defaults are for the built-in models alone. */
    private Map<String, Object> valuesFor(PropagationModel one) {
        Map<String, String> flagged =
                Map.of("reference_m", reference, "exponent", exponent, "environment", environment, "city", city);
        Map<String, Object> values = new HashMap<>();
        for (Parameter<?> parameter : one.parameters()) {
            String name = parameter.name();
            String flag = "--" + name.replace('_', '-');
            ValueType<?> type = ModelKeys.keyOf(parameter).type();
            if (set.containsKey(name)) {
                values.put(name, flags().value(name, set.get(name), type));
            } else if (one instanceof LogDistance && name.equals("reference_m")) {
                // A link may be far longer than any path of a map.
                values.put(name, flags().number(flag, reference, DISTANCE_M));
            } else if (flagged.containsKey(name) && isGiven(flag)) {
                values.put(name, flags().value(flag, flagged.get(name), type));
            }
        }
        return values;
    }
}
