package org.campo.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.engine.internal.TechniqueStudy;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.study.TechniqueReport;
import org.campo.site.Scenario;
import org.campo.site.internal.input.Numbers;
import org.campo.site.internal.input.Range;
import org.campo.site.internal.technique.Technique;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code campo study techniques}, and its sweep. */
final class TechniqueOptions {
    static final List<String> NAMES =
            List.of("--techniques", "--arrays", "--frequencies", "--material", "--conductivities", "--draws");

    @Option(
            names = "--techniques",
            paramLabel = "LIST",
            description = "For techniques (default: siso,maximum-ratio,switched,sdma,radial,rays,best), or all.")
    private String techniques = "siso,maximum-ratio,switched,sdma,radial,rays,best";

    @Option(names = "--arrays", paramLabel = "LIST", description = "For techniques: sizes to sweep, as in 2x2,4x4.")
    private @Nullable String arrays;

    @Option(names = "--frequencies", paramLabel = "LIST", description = "For techniques: carriers to sweep, in MHz.")
    private @Nullable String frequencies;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            description = "For techniques: the material whose conductivity is swept.")
    private @Nullable String material;

    @Option(names = "--conductivities", paramLabel = "LIST", description = "For techniques: its values, in S/m.")
    private @Nullable String conductivities;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "For techniques: draws of the interference (default: 20).")
    private String draws = "20";

    private final Map<String, String> defaults = new LinkedHashMap<>();

    /** Those that shaped the study; none before it has run. */
    Map<String, String> defaults() {
        return defaults;
    }

    ResultTable study(
            Scenario scenario,
            InputOptions input,
            EngineOptions engine,
            Flags flags,
            Outputs outputs,
            PrintWriter err) {
        List<Technique> compared = techniques.equalsIgnoreCase("all")
                ? List.of(Technique.values())
                : Arrays.stream(techniques.split(",", -1))
                        .map(name -> flags.choice("--techniques", name, Technique.class))
                        .distinct()
                        .toList();
        int drawCount = (int) flags.number("--draws", draws, new Range(1, 1000, false, true));
        if ((material == null) != (conductivities == null)) {
            throw flags.error("--material and --conductivities go together");
        }
        TechniqueReport report = new TechniqueReport();
        Set<String> warned = new HashSet<>(scenario.warnings());
        try (Campo campo = engine.builder().build()) {
            for (double frequencyMhz : swept(flags, "--frequencies", frequencies)) {
                for (double conductivity : swept(flags, "--conductivities", conductivities)) {
                    Map<String, String> step = new LinkedHashMap<>();
                    String setting = set(step, "building.frequency_mhz", frequencyMhz, " MHz")
                            + set(step, "building.conductivities." + material, conductivity, " S/m");
                    Scenario variant = step.isEmpty() ? scenario : input.readWith(step);
                    TechniqueStudy study = new TechniqueStudy(
                            variant, compared, arrays == null ? List.of() : List.of(arrays.split(",", -1)), drawCount);
                    defaults.putAll(study.site().notes().defaults());
                    Errors.warn(
                            err,
                            study.site().notes().warnings().stream()
                                    .filter(warned::add)
                                    .toList());
                    try (CoverageMap map = engine.run(campo, study.toRun())) {
                        report.add(
                                study.site(),
                                variant.settings().thresholdDb(),
                                conductivity,
                                setting,
                                study.resultsOf(map));
                    }
                }
            }
        }
        return report.write(outputs, scenario);
    }

    private static List<Double> swept(Flags flags, String flag, @Nullable String values) {
        return values == null ? List.of(Double.NaN) : flags.values(flag, values, Range.from(0, 1e20));
    }

    /** Returns the value in words. */
    private static String set(Map<String, String> step, String key, double value, String unit) {
        if (Double.isNaN(value)) {
            return "";
        }
        step.put(key, Numbers.plain(value));
        return ", " + Numbers.plain(value) + unit;
    }
}
