package org.campo.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.campo.coverage.Grid;
import org.campo.coverage.Settings;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.engine.internal.CostStudy;
import org.campo.engine.internal.Curve;
import org.campo.engine.internal.GridSize;
import org.campo.engine.internal.Locator;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.study.CostReport;
import org.campo.report.internal.study.MapStudy;
import org.campo.report.internal.study.ReportsStudy;
import org.campo.site.Scenario;
import org.campo.site.internal.input.Numbers;
import org.campo.site.internal.input.Range;
import org.campo.site.internal.input.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code campo study}. */
@Command(
        name = "study",
        description = "Varies one setting, and writes a table, a plot and a panel of maps.",
        sortOptions = false,
        footer = {"%nExample:", "  campo study threshold config/examples/town.yaml --values -16:-9:1"})
final class StudyCommand implements Callable<Integer> {
    private static final Range INTERVALS = new Range(1, Grid.MOST_INTERVALS, false, true);

    private enum Kind {
        CELLS,
        PROBABILITY,
        THRESHOLD,
        HANDOVER,
        COST,
        REPORTS,
        TECHNIQUES
    }

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "cells, probability, threshold, handover, cost, reports or techniques.")
    private String kindName = "";

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(
            names = "--values",
            paramLabel = "LIST",
            description = "The values to try, as A,B,C or FROM:TO:STEP; for cost, of N.")
    private @Nullable String values;

    @Option(names = "--at", paramLabel = "X,Y", description = "For cost: a point in the pixel (default: the middle).")
    private @Nullable String at;

    @Option(
            names = "--intervals",
            paramLabel = "LIST",
            description = "For cost: the grid's M (default: 25,50,100,200).")
    private String intervals = "25,50,100,200";

    @Option(names = "--tolerances", paramLabel = "LIST", description = "For cost (default: 0.0001,0.001,0.01).")
    private String tolerances = "0.0001,0.001,0.01";

    @Option(names = "--repeats", paramLabel = "N", description = "For cost: timings of each trial (default: 5).")
    private String repeats = "5";

    @Mixin
    private TechniqueOptions techniques = new TechniqueOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    private boolean somePixelsFailed;

    @Override
    public Integer call() {
        Flags flags = new Flags(spec);
        Kind kind = flags.choice("KIND", kindName, Kind.class);
        refuseUnless(kind == Kind.COST, "--at", "--intervals", "--tolerances", "--repeats");
        refuseUnless(kind != Kind.REPORTS && kind != Kind.TECHNIQUES, "--values");
        refuseUnless(kind == Kind.TECHNIQUES, TechniqueOptions.NAMES.toArray(String[]::new));
        Scenario scenario = input.read(spec);
        Outputs outputs = new Outputs(engine.folderFor(scenario), scenario.files());
        ResultTable table = switch (kind) {
            case CELLS ->
                eachRun(MapStudy.Kind.CELLS, "solver.max_cells", values(Range.COUNT, () -> counts(scenario)), scenario)
                        .write(outputs);
            case HANDOVER ->
                eachRun(
                                MapStudy.Kind.HANDOVER,
                                "handover.active_set",
                                values(Range.COUNT, () -> List.of(1.0, 2.0, 3.0)),
                                scenario)
                        .write(outputs);
            case PROBABILITY -> probabilities(scenario).write(outputs);
            case THRESHOLD -> thresholds(scenario).write(outputs);
            case COST -> cost(scenario, flags, outputs);
            case TECHNIQUES ->
                techniques.study(
                        scenario,
                        input,
                        engine,
                        flags,
                        outputs,
                        spec.commandLine().getErr());
            case REPORTS ->
                ReportsStudy.write(
                        scenario,
                        outputs,
                        warnings -> Errors.warn(spec.commandLine().getErr(), warnings));
        };
        if (!engine.isQuiet()) {
            PrintWriter out = spec.commandLine().getOut();
            out.print(Words.printable(scenario.name()) + "\n" + table.toText());
            ClosingSummary.printEnd(
                    out, kind == Kind.TECHNIQUES ? techniques.defaults() : scenario.defaults(), Optional.of(outputs));
        }
        return somePixelsFailed ? EngineOptions.SOME_PIXELS_FAILED : CommandLine.ExitCode.OK;
    }

    private void refuseUnless(boolean allowed, String... names) {
        for (String name : names) {
            if (!allowed && spec.commandLine().getParseResult().hasMatchedOption(name)) {
                throw new Flags(spec).error(name + " does not apply to the study " + kindName);
            }
        }
    }

    private List<Double> values(Range range, Supplier<List<Double>> usual) {
        return values == null ? usual.get() : new Flags(spec).values("--values", values, range);
    }

    private static List<Double> counts(Scenario scenario) {
        double heard = Math.max(1, CostStudy.cellsHeardIn(scenario));
        return DoubleStream.of(1, 2, 3, 4, 8, 16, 32, heard)
                .filter(count -> count <= heard)
                .distinct()
                .boxed()
                .toList();
    }

    private MapStudy eachRun(MapStudy.Kind kind, String key, List<Double> settings, Scenario scenario) {
        List<Scenario> variants = settings.stream()
                .map(value -> input.readWith(Map.of(key, Numbers.plain(value))))
                .toList();
        variants.forEach(GridSize::check);
        MapStudy study = new MapStudy(kind, scenario, settings.size());
        try (Campo campo = engine.builder().build()) {
            CostStudy.warmUpFor(variants.get(variants.size() - 1));
            for (int i = 0; i < variants.size(); i++) {
                try (CoverageMap map = engine.run(campo, variants.get(i))) {
                    add(study, settings.get(i), map);
                }
            }
        }
        return study;
    }

    private MapStudy probabilities(Scenario scenario) {
        List<Double> required = values(Range.SHARE, () -> List.of(0.5, 0.7, 0.8, 0.9, 0.95, 0.99));
        MapStudy study = new MapStudy(MapStudy.Kind.PROBABILITY, scenario, required.size());
        try (Campo campo = engine.builder().build();
                CoverageMap map = engine.runStored(campo, scenario)) {
            required.forEach(probability -> add(study, probability, map));
        }
        return study;
    }

    private MapStudy thresholds(Scenario scenario) {
        double ownDb = scenario.settings().thresholdDb() == Settings.ANY
                ? 0
                : scenario.settings().thresholdDb();
        List<Double> thresholdsDb = values(
                Range.THRESHOLD_DB,
                () -> Curve.evenly(ownDb - 4, ownDb + 3, 8).stream()
                        .filter(Range.THRESHOLD_DB::contains)
                        .toList());
        MapStudy study = new MapStudy(MapStudy.Kind.THRESHOLD, scenario, thresholdsDb.size());
        try (Campo campo = engine.builder().build();
                CoverageMap maps = engine.run(campo, scenario.withThresholdsDb(thresholdsDb))) {
            maps.atEachThreshold().forEach(map -> add(study, map.settings().thresholdDb(), map));
        }
        return study;
    }

    private void add(MapStudy study, double value, CoverageMap map) {
        study.add(value, map);
        somePixelsFailed |= map.summary().failed() > 0;
    }

    private ResultTable cost(Scenario scenario, Flags flags, Outputs outputs) {
        List<Integer> grids = flags.values("--intervals", intervals, INTERVALS).stream()
                .map(Double::intValue)
                .toList();
        List<Double> errors = flags.values("--tolerances", tolerances, Range.TOLERANCE);
        long index = Locator.find(scenario, flags.position("--at", at));
        CostStudy study = new CostStudy(
                scenario, index, (int) flags.number("--repeats", repeats, new Range(1, 1000, false, true)));
        List<Integer> counts = study.counts(
                values(Range.COUNT, List::of).stream().map(Double::intValue).toList());
        study.warmUp(counts, grids, errors);
        List<CostStudy.Trial> trials = new ArrayList<>();
        for (int cells : counts) {
            if (!engine.isQuiet()) {
                spec.commandLine().getErr().println("Timing N = " + cells);
            }
            trials.addAll(study.run(cells, grids, errors));
        }
        return CostReport.write(
                trials,
                scenario.name() + ", pixel at " + Numbers.pair(scenario.site().position(index)),
                outputs);
    }
}
