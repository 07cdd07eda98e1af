package org.campo.benchmarks;

import java.util.Collection;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs {@link PixelBenchmark} once, and prints its results as ratios. */
public final class Speedups {
    private Speedups() {}

    public static void main(String[] args) throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(PixelBenchmark.class.getName())
                        .build())
                .run();
        System.out.printf("%n%-12s %22s %16s%n", "Workload", "Monte Carlo / vector", "scalar / vector");
        for (Workload workload : Workload.values()) {
            double vector = microseconds(results, "vector", workload);
            System.out.printf(
                    Locale.ROOT,
                    "%-12s %,22.0f %16.1f%n",
                    workload,
                    microseconds(results, "monteCarlo", workload) / vector,
                    microseconds(results, "scalar", workload) / vector);
        }
    }

    private static double microseconds(Collection<RunResult> results, String benchmark, Workload workload) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + benchmark))
                .filter(result -> result.getParams().getParam("workload").equals(workload.name()))
                .mapToDouble(result -> result.getPrimaryResult().getScore())
                .findAny()
                .orElseThrow();
    }
}
