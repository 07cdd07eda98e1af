package org.campo.benchmarks;

import java.util.concurrent.TimeUnit;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The curve of the reports' two-cell pixel at 101 thresholds, by {@code auto} and by a grid of M = 200 for each. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class CurveBenchmark {
    private static final int THRESHOLDS = 101;

    private final MatrixPixel pixel = MatrixPixel.of(
            new double[] {-94.06, -95.26},
            new double[][] {{3.6058, 3.6058}, {3.4754, 3.4754}},
            new double[] {9.798e-11, 9.797e-11},
            new double[][] {{8, 0}, {0, 8}});
    private final Solver auto = new Solver(Settings.forThresholdDb(0));
    /** The loose tolerance makes the grid's check of its own error, which the reports lack, cost next to nothing. */
    private final Solver grid =
            new Solver(Settings.forThresholdDb(0).withMethod(Method.GRID).withTolerance(Settings.LARGEST_TOLERANCE));

    @Benchmark
    public void auto(Blackhole results) {
        curve(auto, results);
    }

    @Benchmark
    public void grid(Blackhole results) {
        curve(grid, results);
    }

    /** From −10 dB to −5 dB, over which it falls from 1 to 0. */
    private void curve(Solver solver, Blackhole results) {
        for (int i = 0; i < THRESHOLDS; i++) {
            results.consume(solver.solve(pixel, -10 + 5.0 * i / (THRESHOLDS - 1)));
        }
    }
}
