package org.campo.engine.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.site.Scenario;
import org.campo.site.Site;

/** Tries a few pixels before a run, to say that it will take the slow method, and for how long. */
public final class Forecast {
    private static final int PIXELS = 32;
    private static final Duration TRIAL = Duration.ofMillis(600);
    /** Steps of this share of a site spread evenly over it, however its rows fall. */
    private static final double GOLDEN_SHARE = 0.6180339887;

    private Forecast() {}

    /** A line for the user, if {@code qmc} will stand in for the quick methods. */
    public static Optional<String> of(Scenario scenario, int workers) {
        Settings settings = scenario.settings();
        if (!Set.of(Method.AUTO, Method.MOMENTS, Method.TRANSFORM).contains(settings.method())) {
            return Optional.empty();
        }
        Solver solver = new Solver(settings);
        List<Pixel> pixels = sample(scenario);
        return pixels.stream()
                .filter(pixel -> pixel.size() > 0)
                .flatMap(pixel -> solver.obstacleIn(pixel).stream())
                .findFirst()
                .map(obstacle -> {
                    long solutions =
                            scenario.site().size() * scenario.thresholdsDb().size();
                    double seconds = secondsEach(solver, pixels, TRIAL)
                            * solutions
                            / Math.max(1, Math.min(workers, scenario.site().size()));
                    return settings.method().key() + " uses qmc, as " + obstacle + "; expect "
                            + inWords(seconds)
                            + (seconds > 60 ? " (a larger tolerance or fewer pixels is quicker)" : "");
                });
    }

    /** Pixels from all over the site. */
    public static List<Pixel> sample(Scenario scenario) {
        Site site = scenario.site();
        return LongStream.range(0, Math.min(site.size(), PIXELS))
                .mapToObj(i -> site.pixel((long) ((0.5 + i * GOLDEN_SHARE) % 1 * site.size())))
                .map(pixel -> pixel.strongest(scenario.settings().maxCells().orElse(Integer.MAX_VALUE)))
                .toList();
    }

    /** Goes round the pixels for about so long. Only the later half is timed, since the start pays for compiling. */
    public static double secondsEach(Solver solver, List<Pixel> pixels, Duration trial) {
        int next = 0;
        double seconds = 0;
        for (int half = 0; half < 2; half++) {
            long started = System.nanoTime();
            int done = 0;
            do {
                solver.solve(pixels.get(next++ % pixels.size()));
                done++;
            } while (System.nanoTime() - started < trial.toNanos() / 2);
            seconds = (System.nanoTime() - started) / 1e9 / done;
        }
        return seconds;
    }

    private static String inWords(double seconds) {
        if (seconds < 10) {
            return "a few seconds at most";
        }
        return "about "
                + (seconds < 120
                        ? Math.round(seconds) + " s"
                        : seconds < 7200 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h");
    }
}
