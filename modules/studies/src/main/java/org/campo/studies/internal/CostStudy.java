package org.campo.studies.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.campo.coverage.Grid;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.grid.GridMethod;
import org.campo.engine.internal.Forecast;
import org.campo.input.internal.Numbers;
import org.campo.site.InputException;
import org.campo.site.Scenario;

/** What one pixel costs by each method, as N, M and the tolerance vary. It runs on one thread, to be measured alone. */
public final class CostStudy {
    public static final int MOST_GRID_CELLS = 8;

    private static final Duration WARM_UP = Duration.ofSeconds(1);
    /** A grid with more samples than this is not run. */
    private static final double MOST_SAMPLES = 2e6;
    /** The size of the grid that is run in its place. */
    private static final double TRIAL_SAMPLES = 1e5;

    private final Settings settings;
    private final Pixel pixel;
    private final int repeats;

    /**
     * One way to solve the pixel.
     *
     * @param settings with the method, M or tolerance
     * @param cells N
     * @param timing for an extrapolated grid, that of a smaller one
     * @param scale what that timing's times are multiplied by; 1 if they were measured
     */
    public record Trial(Settings settings, int cells, Timing timing, double scale) {
        public boolean isExtrapolated() {
            return scale != 1;
        }
    }

    private CostStudy(Settings settings, Pixel pixel, int repeats) {
        this.settings = settings;
        this.pixel = pixel;
        this.repeats = repeats;
    }

    public CostStudy(Scenario scenario, long index, int repeats) {
        this(
                scenario.settings(),
                scenario.site()
                        .pixel(index)
                        .strongest(scenario.settings().maxCells().orElse(Integer.MAX_VALUE)),
                repeats);
        if (pixel.size() == 0) {
            throw new InputException(
                    scenario.place(),
                    "the pixel at " + Numbers.pair(scenario.site().position(index))
                            + " hears no cell; choose another with --at");
        }
    }

    /** N: each of {@code wanted} that the pixel has, or by default a few and all. */
    public List<Integer> counts(List<Integer> wanted) {
        Stream<Integer> counts = wanted.isEmpty() ? Stream.of(1, 2, 3, 4, 6, 8, pixel.size()) : wanted.stream();
        return counts.map(count -> Math.min(count, pixel.size()))
                .distinct()
                .sorted()
                .toList();
    }

    /** Runs each trial once, so that no timing pays for compiling its code. */
    public void warmUp(List<Integer> counts, List<Integer> intervals, List<Double> tolerances) {
        counts.forEach(cells -> new CostStudy(settings, pixel, 1).run(cells, intervals, tolerances));
    }

    /** The trials at one N. A method that cannot take the pixel has none. */
    public List<Trial> run(int cells, List<Integer> intervals, List<Double> tolerances) {
        Pixel kept = pixel.strongest(cells);
        List<Trial> trials = new ArrayList<>();
        if (cells <= MOST_GRID_CELLS && Solver.obstacleTo(Method.GRID, settings).isEmpty()) {
            intervals.forEach(count -> trials.add(grid(kept, count)));
        }
        for (Method method : List.of(Method.QMC, Method.TRANSFORM, Method.MOMENTS)) {
            for (double tolerance : tolerances) {
                Settings tried = settings.withMethod(method).withTolerance(tolerance);
                Solver solver = new Solver(tried);
                if (solver.obstacleIn(kept).isEmpty()) {
                    trials.add(new Trial(tried, cells, Timing.of(solver, kept, repeats), 1));
                }
            }
        }
        trials.removeIf(trial -> trial.timing.estimate().method() != trial.settings.method());
        return trials;
    }

    private Trial grid(Pixel kept, int intervals) {
        Settings asked =
                settings.withMethod(Method.GRID).withGrid(settings.grid().withIntervals(List.of(intervals)));
        double samples = GridMethod.samplesFor(kept, asked.grid()).doubleValue();
        if (samples <= MOST_SAMPLES) {
            return new Trial(asked, kept.size(), Timing.of(new Solver(asked), kept, repeats), 1);
        }
        int fewer = (int) Math.max(1, intervals * Math.pow(TRIAL_SAMPLES / samples, 1.0 / GridMethod.axesOf(kept)));
        Grid smaller = asked.grid().withIntervals(List.of(fewer));
        Timing timing =
                Timing.of(new Solver(asked.withGrid(smaller).withTolerance(Settings.LARGEST_TOLERANCE)), kept, repeats);
        return new Trial(
                asked,
                kept.size(),
                timing,
                samples / GridMethod.samplesFor(kept, smaller).doubleValue());
    }

    /** Compiles the code that a scenario's pixels take, so that the first of several maps does not pay for it. */
    public static void warmUpFor(Scenario scenario) {
        Forecast.secondsEach(new Solver(scenario.settings()), Forecast.sample(scenario), WARM_UP);
    }

    /** The most cells that a few pixels from all over the site hear. */
    public static int cellsHeardIn(Scenario scenario) {
        return Forecast.sample(scenario).stream().mapToInt(Pixel::size).max().orElse(0);
    }
}
