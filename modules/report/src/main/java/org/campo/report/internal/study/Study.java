package org.campo.report.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.campo.coverage.Grid;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.engine.CoverageMap;
import org.campo.engine.internal.GridSize;
import org.campo.input.internal.Flags;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.study.MapSweepReport.Kind;
import org.campo.scenario.internal.keys.ServiceKeys;
import org.campo.scenario.internal.keys.SolverKeys;
import org.campo.site.Scenario;
import org.campo.studies.internal.CostStudy;
import org.campo.studies.internal.PixelLocator;

/** Carries out a study of any kind. */
public final class Study {
    private static final Range INTERVALS = new Range(1, Grid.MOST_INTERVALS, false, true);
    private static final Flags FLAGS = new Flags("study");

    private final StudyKind kind;
    private final Map<StudyOption, String> options;

    /** Its table, and the defaults that shaped it. */
    public record Findings(ResultTable table, Map<String, String> defaults) {}

    /** Refuses an unknown kind, and an option that does not suit it. */
    public Study(String kindName, Map<StudyOption, String> options) {
        kind = FLAGS.choice("KIND", kindName, StudyKind.class);
        this.options = options;
        for (StudyOption option : options.keySet()) {
            if (!option.suits(kind)) {
                throw FLAGS.error(option.flag() + " does not apply to the study " + Words.of(kind));
            }
        }
    }

    public StudyKind kind() {
        return kind;
    }

    public Findings carryOut(Scenario scenario, StudyHost host, Outputs outputs) {
        Function<ResultTable, Findings> found = table -> new Findings(table, scenario.defaults());
        Function<MapSweepReport, Findings> swept = sweep -> found.apply(sweep.write(outputs));
        return switch (kind) {
            case CELLS -> swept.apply(eachRun(Kind.CELLS, () -> counts(scenario), scenario, host));
            case HANDOVER -> swept.apply(eachRun(Kind.HANDOVER, () -> List.of(1.0, 2.0, 3.0), scenario, host));
            case PROBABILITY -> swept.apply(probabilities(scenario, host));
            case THRESHOLD -> swept.apply(thresholds(scenario, host));
            case COST -> found.apply(cost(scenario, host, outputs));
            case REPORTS -> found.apply(ReportsStudy.write(scenario, outputs, host::warn));
            case TECHNIQUES -> new TechniqueSweep(options, FLAGS).carryOut(scenario, host, outputs);
        };
    }

    private List<Double> values(Range range, Supplier<List<Double>> usual) {
        return options.containsKey(StudyOption.VALUES) ? listed(StudyOption.VALUES, range) : usual.get();
    }

    private List<Double> listed(StudyOption option, Range range) {
        return FLAGS.values(option.flag(), option.in(options), range);
    }

    private static List<Double> counts(Scenario scenario) {
        double heard = Math.max(1, CostStudy.cellsHeardIn(scenario));
        return DoubleStream.of(1, 2, 3, 4, 8, 16, 32, heard)
                .filter(count -> count <= heard)
                .distinct()
                .boxed()
                .toList();
    }

    private MapSweepReport eachRun(Kind varied, Supplier<List<Double>> usual, Scenario scenario, StudyHost host) {
        List<Double> settings = values(Range.COUNT, usual);
        List<Scenario> variants = settings.stream()
                .map(value -> host.readWith(Map.of(varied.key, Numbers.plain(value))))
                .toList();
        variants.forEach(GridSize::check);
        MapSweepReport study = new MapSweepReport(varied, scenario, settings.size());
        CostStudy.warmUpFor(variants.get(variants.size() - 1));
        for (int i = 0; i < variants.size(); i++) {
            try (CoverageMap map = host.run(variants.get(i))) {
                study.add(settings.get(i), map);
            }
        }
        return study;
    }

    private MapSweepReport probabilities(Scenario scenario, StudyHost host) {
        List<Double> required = values(Range.SHARE, () -> List.of(0.5, 0.7, 0.8, 0.9, 0.95, 0.99));
        MapSweepReport study = new MapSweepReport(Kind.PROBABILITY, scenario, required.size());
        try (CoverageMap map = host.runStored(scenario)) {
            required.forEach(probability -> study.add(probability, map));
        }
        return study;
    }

    private MapSweepReport thresholds(Scenario scenario, StudyHost host) {
        double ownDb = Criterion.of(scenario.settings()).has(Feature.RATIO)
                ? scenario.settings().thresholdDb()
                : 0;
        List<Double> thresholdsDb = values(
                ServiceKeys.THRESHOLD_DB.range(),
                () -> Numbers.evenly(ownDb - 4, ownDb + 3, 8).stream()
                        .filter(ServiceKeys.THRESHOLD_DB.range()::contains)
                        .toList());
        MapSweepReport study = new MapSweepReport(Kind.THRESHOLD, scenario, thresholdsDb.size());
        try (CoverageMap maps = host.run(scenario.withThresholdsDb(thresholdsDb))) {
            maps.atEachThreshold().forEach(map -> study.add(map.settings().thresholdDb(), map));
        }
        return study;
    }

    private ResultTable cost(Scenario scenario, StudyHost host, Outputs outputs) {
        List<Integer> grids = listed(StudyOption.INTERVALS, INTERVALS).stream()
                .map(Double::intValue)
                .toList();
        List<Double> errors = listed(StudyOption.TOLERANCES, SolverKeys.TOLERANCE.range());
        long index = PixelLocator.find(scenario, FLAGS.position("--at", options.get(StudyOption.AT)));
        CostStudy study = new CostStudy(scenario, index, (int)
                FLAGS.number("--repeats", StudyOption.REPEATS.in(options), new Range(1, 1000, false, true)));
        List<Integer> counts = study.counts(
                values(Range.COUNT, List::of).stream().map(Double::intValue).toList());
        study.warmUp(counts, grids, errors);
        List<CostStudy.Trial> trials = new ArrayList<>();
        for (int cells : counts) {
            host.announce("Timing N = " + cells);
            trials.addAll(study.run(cells, grids, errors));
        }
        return CostReport.write(
                trials,
                scenario.name() + ", pixel at " + Numbers.pair(scenario.site().position(index)),
                outputs);
    }
}
