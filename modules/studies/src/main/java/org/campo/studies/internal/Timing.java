package org.campo.studies.internal;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.campo.coverage.Estimate;
import org.campo.coverage.Pixel;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.engine.Cost;

/**
 * What one pixel costs once the code and the tables are warm.
 *
 * @param estimate its probability
 * @param median the repeat whose t_tot is the median
 * @param least the least t_tot
 * @param most the largest t_tot
 */
public record Timing(Estimate estimate, Cost median, Duration least, Duration most) {
    /** The code needs far longer than this to be compiled at first, but only once. */
    private static final Duration WARM_UP = Duration.ofMillis(60);

    private static final Duration REPEAT = Duration.ofMillis(5);

    /** Runs the solver for a while, and at least once. */
    static Estimate warmUp(Solver solver, Pixel pixel, Duration time) {
        long end = System.nanoTime() + time.toNanos();
        Estimate estimate;
        do {
            estimate = solver.solve(pixel);
        } while (System.nanoTime() < end);
        return estimate;
    }

    static Timing of(Solver solver, Pixel pixel, int repeats) {
        Estimate estimate = warmUp(solver, pixel, WARM_UP);
        List<Cost> costs = Stream.generate(() -> repeat(solver, pixel))
                .limit(repeats)
                .sorted(Comparator.comparing(Cost::total))
                .toList();
        return new Timing(
                estimate,
                costs.get(repeats / 2),
                costs.get(0).total(),
                costs.get(repeats - 1).total());
    }

    /** A quick pixel is solved many times, since one solution is near the clock's resolution. */
    private static Cost repeat(Solver solver, Pixel pixel) {
        CostMeter meter = solver.costs();
        meter.reset();
        long end = System.nanoTime() + REPEAT.toNanos();
        int times = 0;
        do {
            solver.solve(pixel);
            times++;
        } while (System.nanoTime() < end);
        return new Cost(
                Duration.ofNanos(meter.setUpNanos() / times),
                Duration.ofNanos(meter.evaluationNanos() / times),
                meter.memoryBytes());
    }
}
