package org.campo.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks that are named, or all of them, and prints their results as ratios. */
public final class Speedups {
    private static final Map<String, Suite> SUITES = new TreeMap<>(Map.ofEntries(
            suite("pixel", Speedups::pixel),
            suite("numpy", City::againstNumPy),
            suite("city", City::wholeCommands),
            suite("lte", Carriers::run),
            suite("start", StartUp::run),
            suite("curve", Speedups::curve),
            suite("sampler", SampledPixels::run),
            suite("overhead", Speedups::overhead),
            suite("scale", Scale::pixels),
            suite("table", Scale::table),
            suite("ceiling", Scale::ceiling),
            suite("tracer", Speedups::tracer),
            suite("soak", Soak::run),
            suite("calibration", ErrorCalibration::run),
            suite("terrain", AgainstSplat::run),
            suite("reading", () -> List.of(ratio(times(ReadingBenchmark.class), "fastCsv", "campo"))),
            suite("beam", () -> List.of(ratio(times(BeamBenchmark.class), "traced", "stored")))));

    private interface Suite {
        List<String> run() throws Exception;
    }

    private Speedups() {}

    private static Map.Entry<String, Suite> suite(String name, Suite suite) {
        return Map.entry(name, suite);
    }

    public static void main(String[] args) throws Exception {
        List<String> lines = new ArrayList<>();
        for (String name : args.length == 0 ? SUITES.keySet() : List.of(args)) {
            lines.addAll(Objects.requireNonNull(SUITES.get(name), "expected one of " + SUITES.keySet())
                    .run());
        }
        System.out.println("\n" + String.join("\n", lines));
    }

    private static List<String> pixel() throws RunnerException {
        Map<String, Double> times = times(PixelBenchmark.class);
        return Arrays.stream(Workload.values())
                .flatMap(workload -> Stream.of(
                        ratio(times, "monteCarlo " + workload, "auto " + workload),
                        ratio(times, "scalar " + workload, "auto " + workload)))
                .toList();
    }

    private static List<String> curve() throws RunnerException {
        return List.of(ratio(times(CurveBenchmark.class), "grid", "auto"));
    }

    private static List<String> overhead() throws RunnerException {
        Map<String, Double> times = times(OverheadBenchmark.class);
        return List.of(ratio(times, "actors 1", "threads 1"), ratio(times, "actors 2", "threads 2"));
    }

    private static List<String> tracer() throws RunnerException, IOException, InterruptedException {
        Map<String, Double> times = times(TracerBenchmark.class);
        try (Commands commands = new Commands()) {
            return List.of(
                    ratio(times, "enumeration", "search"),
                    String.format(
                            Locale.ROOT,
                            "%.0f receivers a second, with their fields",
                            1000 / Objects.requireNonNull(times.get("trace"))),
                    Scale.describe("Nine cells", commands.run("-Xmx1g", "config/examples/nine-cells.yaml")));
        }
    }

    /** Each result under its method's name and its parameters. */
    private static Map<String, Double> times(Class<?> benchmark) throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(benchmark.getName())
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            String parameters = result.getParams().getParamsKeys().stream()
                    .map(key -> " " + result.getParams().getParam(key))
                    .collect(Collectors.joining());
            times.put(
                    result.getPrimaryResult().getLabel() + parameters,
                    result.getPrimaryResult().getScore());
        }
        return times;
    }

    private static String ratio(Map<String, Double> times, String slow, String fast) {
        return ratio(
                slow + " / " + fast, Objects.requireNonNull(times.get(slow)) / Objects.requireNonNull(times.get(fast)));
    }

    static String ratio(String what, double ratio) {
        return String.format(Locale.ROOT, "%-50s %,12.2f", what, ratio);
    }
}
