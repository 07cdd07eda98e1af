package org.campo.engine.internal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.engine.internal.work.ColumnCodec;
import org.campo.engine.internal.work.Shard;
import org.campo.engine.internal.work.ShardResult;
import org.campo.engine.internal.work.ShardSolver;
import org.campo.site.Scenario;
import org.campo.site.Site;

/** Tries a few pixels before a run, to say how long it will take and how much disk, and whether by the slow method. */
public final class Forecast {
    private static final int PIXELS = 32;
    private static final int LONGEST_SHARD = 64;
    private static final double LONGEST_ROUND_SECONDS = 1;
    private static final double LONGEST_TRIAL_SECONDS = 4;
    private static final double TRIAL_SHARE = 0.05;

    // A run is worth a forecast from so many solutions, seconds or bytes on.
    private static final long MANY_SOLUTIONS = 2_000_000;
    private static final double LONG_SECONDS = 30;
    private static final double MANY_BYTES = 1e8;

    /** What writing all the files adds for a pixel. */
    private static final double WRITING_SECONDS = 2e-6;

    /** The folder's size over the store's. Most of the rest is pixels.csv. */
    private static final double FILES_PER_STORE = 2.8;
    /** Steps of this share of a site spread evenly over it, however its rows fall. */
    private static final double GOLDEN_SHARE = 0.6180339887;

    private Forecast() {}

    /** The time and the disk that a run may take. */
    private record Costs(double seconds, double bytes) {}

    /** A line for the user, if the run will be long, or if {@code qmc} will stand in for the quick methods. */
    public static Optional<String> of(Scenario scenario, int workers) {
        List<Pixel> pixels = sample(scenario);
        Optional<String> obstacle = obstacleIn(pixels, scenario.settings());
        boolean mayBeLong = scenario.site().size() * scenario.thresholdsDb().size() >= MANY_SOLUTIONS
                || pixels.stream()
                        .anyMatch(pixel -> pixel instanceof CellPixel heard
                                && heard.cells().carriers().size() > 1);
        if (obstacle.isEmpty() && !mayBeLong) {
            return Optional.empty();
        }
        Costs costs = tryOut(scenario, workers);
        String expected = "expect " + inWords(costs.seconds);
        if (costs.bytes >= MANY_BYTES) {
            expected += String.format(Locale.ROOT, ", and about %.1f GB of disk with all files", costs.bytes / 1e9);
        }
        if (costs.seconds > LONG_SECONDS * 2 && (obstacle.isPresent() || costs.bytes < MANY_BYTES)) {
            expected += " (a larger tolerance or fewer pixels is quicker)";
        }
        if (obstacle.isPresent()) {
            return Optional.of(
                    scenario.settings().method().key() + " uses qmc, as " + obstacle.get() + "; " + expected);
        }
        return costs.seconds > LONG_SECONDS ? Optional.of("this is a long run; " + expected) : Optional.empty();
    }

    private static Optional<String> obstacleIn(List<Pixel> pixels, Settings settings) {
        if (!Set.of(Method.AUTO, Method.MOMENTS, Method.TRANSFORM).contains(settings.method())) {
            return Optional.empty();
        }
        Solver solver = new Solver(settings);
        return pixels.stream()
                .filter(pixel -> pixel.size() > 0)
                .flatMap(pixel -> solver.obstacleIn(pixel).stream())
                .findFirst();
    }

    /**
     * Solves short shards from all over the site, as the actors will, round after round. The first rounds pay for
     * compiling and for tables, so the quickest counts. It stops once the trial has cost a fair share of the run.
     */
    private static Costs tryOut(Scenario scenario, int workers) {
        long size = scenario.site().size();
        ShardSolver solver = new ShardSolver(scenario, new Cancellation());
        double parallel = Math.max(1, Math.min(workers, size));
        long started = System.nanoTime();
        Costs least = new Costs(Double.POSITIVE_INFINITY, 0);
        for (int length = 1; ; ) {
            double begun = secondsSince(started);
            long pixels = 0;
            long bytes = 0;
            for (int i = 0; i < Math.min(size, PIXELS) && secondsSince(started) - begun < LONGEST_ROUND_SECONDS; i++) {
                long first = spotOf(i, size);
                ShardResult result = solver.solve(new Shard(first, (int) Math.min(length, size - first)));
                pixels += result.shard().pixels();
                bytes += ColumnCodec.encode(result.columns()).length;
            }
            double spent = secondsSince(started) - begun;
            double seconds = size * (spent / pixels / parallel + WRITING_SECONDS);
            least = new Costs(Math.min(least.seconds, seconds), FILES_PER_STORE * size * bytes / pixels);
            if (secondsSince(started) > Math.min(LONGEST_TRIAL_SECONDS, TRIAL_SHARE * least.seconds)) {
                return least;
            }
            length = spent < LONGEST_ROUND_SECONDS / 4 ? Math.min(2 * length, LONGEST_SHARD) : length;
        }
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    private static long spotOf(long number, long size) {
        return (long) ((0.5 + number * GOLDEN_SHARE) % 1 * size);
    }

    /** Pixels from all over the site. */
    public static List<Pixel> sample(Scenario scenario) {
        Site site = scenario.site();
        return LongStream.range(0, Math.min(site.size(), PIXELS))
                .mapToObj(i -> site.pixel(spotOf(i, site.size())))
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
