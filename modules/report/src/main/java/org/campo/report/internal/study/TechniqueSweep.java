package org.campo.report.internal.study;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.campo.engine.CoverageMap;
import org.campo.indoor.internal.technique.Technique;
import org.campo.input.internal.Flags;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.report.internal.Outputs;
import org.campo.site.Scenario;
import org.campo.studies.internal.TechniqueStudy;

/** Compares techniques at each frequency and conductivity that is asked for. */
final class TechniqueSweep {
    private final Map<StudyOption, String> options;
    private final Flags flags;

    TechniqueSweep(Map<StudyOption, String> options, Flags flags) {
        this.options = options;
        this.flags = flags;
    }

    Study.Findings carryOut(Scenario scenario, StudyHost host, Outputs outputs) {
        String techniques = StudyOption.TECHNIQUES.in(options);
        List<Technique> compared = techniques.equalsIgnoreCase("all")
                ? List.of(Technique.values())
                : Arrays.stream(techniques.split(",", -1))
                        .map(name -> flags.choice("--techniques", name, Technique.class))
                        .distinct()
                        .toList();
        List<String> arrays = options.containsKey(StudyOption.ARRAYS)
                ? List.of(StudyOption.ARRAYS.in(options).split(",", -1))
                : List.of();
        int draws = (int) flags.number("--draws", StudyOption.DRAWS.in(options), new Range(1, 1000, false, true));
        if (options.containsKey(StudyOption.MATERIAL) != options.containsKey(StudyOption.CONDUCTIVITIES)) {
            throw flags.error("--material and --conductivities go together");
        }
        TechniqueReport report = new TechniqueReport();
        Map<String, String> defaults = new LinkedHashMap<>();
        Set<String> warned = new HashSet<>(scenario.warnings());
        for (double frequencyMhz : swept(StudyOption.FREQUENCIES)) {
            for (double conductivity : swept(StudyOption.CONDUCTIVITIES)) {
                Map<String, String> step = new LinkedHashMap<>();
                String setting = set(step, "building.frequency_mhz", frequencyMhz, " MHz")
                        + set(
                                step,
                                "building.conductivities." + StudyOption.MATERIAL.in(options),
                                conductivity,
                                " S/m");
                Scenario variant = step.isEmpty() ? scenario : host.readWith(step);
                TechniqueStudy study = new TechniqueStudy(variant, compared, arrays, draws);
                defaults.putAll(study.site().notes().defaults());
                host.warn(study.site().notes().warnings().stream()
                        .filter(warned::add)
                        .toList());
                try (CoverageMap map = host.run(study.toRun())) {
                    report.add(
                            study.site(),
                            variant.settings().thresholdDb(),
                            conductivity,
                            setting,
                            study.resultsOf(map));
                }
            }
        }
        return new Study.Findings(report.write(outputs, scenario), defaults);
    }

    private List<Double> swept(StudyOption option) {
        return options.containsKey(option)
                ? flags.values(option.flag(), option.in(options), Range.from(0, 1e20))
                : List.of(Double.NaN);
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
