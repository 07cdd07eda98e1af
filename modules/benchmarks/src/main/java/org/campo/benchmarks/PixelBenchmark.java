package org.campo.benchmarks;

import java.util.concurrent.TimeUnit;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.method.Cancellation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time for one pixel on one core, at the default tolerance, through the solver that the actors call. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class PixelBenchmark {
    private static final Settings SETTINGS =
            Settings.forThresholdDb(Workload.THRESHOLD_DB).withMethod(Method.TRANSFORM);

    @Param
    public Workload workload = Workload.EIGHT_CELLS;

    private final Solver vector = new Solver(SETTINGS, new Cancellation(), true);
    private final Solver scalar = new Solver(SETTINGS, new Cancellation(), false);
    private final MonteCarlo baseline = new MonteCarlo();
    private CellPixel[] pixels = new CellPixel[0];
    private int next;

    @Setup
    public void makePixels() {
        pixels = workload.pixels();
    }

    private CellPixel nextPixel() {
        next = (next + 1) % Workload.PIXELS;
        return pixels[next];
    }

    @Benchmark
    public Estimate vector() {
        return vector.solve(nextPixel());
    }

    @Benchmark
    public Estimate scalar() {
        return scalar.solve(nextPixel());
    }

    @Benchmark
    public double monteCarlo() {
        return baseline.probability(nextPixel(), Workload.THRESHOLD_DB);
    }
}
