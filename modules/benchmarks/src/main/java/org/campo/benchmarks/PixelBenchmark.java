package org.campo.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.method.Cancellation;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time for one pixel on one core, at the default tolerance, through the solver that the actors call. Pixels differ
 * in their cost, so each call takes all of a workload's.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(Workload.PIXELS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class PixelBenchmark {
    private static final Settings SETTINGS = Settings.forThresholdDb(Workload.THRESHOLD_DB);
    private static final int PIXELS_TO_WARM_UP = 64;

    @Param
    public Workload workload = Workload.EIGHT_CELLS;

    private final Solver vector = new Solver(SETTINGS, new Cancellation(), true);
    private final Solver scalar = new Solver(SETTINGS, new Cancellation(), false);
    private CellPixel[] pixels = new CellPixel[0];

    /** The baseline, which is checked against the solver once it has been timed. */
    @State(Scope.Thread)
    public static class Baseline {
        private @Nullable MonteCarlo method;
        private double[] counted = new double[0];

        @Setup
        public void warmUp(PixelBenchmark benchmark) {
            method = new MonteCarlo(benchmark.pixels[0].shadowing(), Workload.THRESHOLD_DB, SETTINGS.tolerance());
            count(Arrays.copyOf(benchmark.pixels, PIXELS_TO_WARM_UP));
        }

        void count(CellPixel[] pixels) {
            counted = Arrays.stream(pixels)
                    .mapToDouble(Objects.requireNonNull(method)::probability)
                    .toArray();
        }

        /** Each side may be out by the tolerance, and the baseline's standard error is a third of it. */
        @TearDown
        public void check(PixelBenchmark benchmark) {
            double[] misses = IntStream.range(0, counted.length)
                    .mapToDouble(n -> Math.abs(counted[n]
                            - benchmark.vector.solve(benchmark.pixels[n]).probability()))
                    .toArray();
            double worst = Arrays.stream(misses).max().orElseThrow();
            double rms = Math.sqrt(
                    Arrays.stream(misses).map(miss -> miss * miss).average().orElseThrow());
            String found = String.format(
                    Locale.ROOT, "Monte Carlo and auto differ by %.1e r.m.s., and %.1e at most", rms, worst);
            if (worst > 2 * SETTINGS.tolerance() || rms > 2 * SETTINGS.tolerance() / 3) {
                throw new IllegalStateException(found);
            }
            System.out.println(found);
        }
    }

    @Setup
    public void makePixels() {
        pixels = workload.pixels();
    }

    private double sumBy(Solver solver) {
        double sum = 0;
        for (CellPixel pixel : pixels) {
            sum += solver.solve(pixel).probability();
        }
        return sum;
    }

    @Benchmark
    public double auto() {
        return sumBy(vector);
    }

    @Benchmark
    public double scalar() {
        return sumBy(scalar);
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1, time = 3)
    public void monteCarlo(Baseline baseline) {
        baseline.count(pixels);
    }
}
