package org.campo.server.internal.jobs;

import java.time.Duration;
import java.util.Locale;
import org.campo.engine.internal.GridSize;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.site.Scenario;
import org.campo.site.Site;

/**
 * What one server takes.
 *
 * @param uploadBytes of one request
 * @param pixels of one job
 * @param links a job's work: its pixels, times the cells that they hear, times its thresholds
 * @param time for which a job may run at a stretch
 * @param queue the jobs that have not ended
 * @param longJobs how many may run beyond their first turn
 */
public record Limits(long uploadBytes, long pixels, double links, Duration time, int queue, int longJobs) {
    public static final KeyGroup KEYS = new KeyGroup();
    private static final Key<Double> UPLOAD_MB = limit("upload_mb", Range.above(0, 1e6), 256, "A request's size.");
    private static final Key<Double> PIXELS = limit("pixels", Range.from(1, 1e10), 25e6, "A job's pixels.");
    private static final Key<Double> LINKS = limit("links", Range.from(1, 1e18), 1e10, "A job's work.");
    private static final Key<Double> HOURS = limit("hours", Range.above(0, 1e5), 24, "A job's time at a stretch.");
    private static final Key<Double> QUEUE = limit("queue", Range.COUNT, 200, "Jobs that have not ended.");
    private static final Key<Double> LONG_JOBS = limit("long_jobs", Range.COUNT, 2, "Jobs past their first turn.");

    /** A shard's results are held in the heap. */
    private static final int MOST_SHARD_PIXELS = 1 << 14;

    private static Key<Double> limit(String name, Range range, double usual, String meaning) {
        return KEYS.number(name, range, meaning).orElse(usual);
    }

    public static Limits read(Section keys) {
        return new Limits(
                (long) (1e6 * keys.get(UPLOAD_MB)),
                keys.get(PIXELS).longValue(),
                keys.get(LINKS),
                Duration.ofMillis((long) (3.6e6 * keys.get(HOURS))),
                keys.get(QUEUE).intValue(),
                keys.get(LONG_JOBS).intValue());
    }

    void check(Scenario scenario) {
        Site site = scenario.site();
        refuseOver((double) site.size(), (double) pixels, "pixels", "limits.pixels");
        refuseOver(scenario.shardPixels().orElse(1), MOST_SHARD_PIXELS, "pixels in a shard", "solver.shard_pixels");
        refuseOver(
                (double) site.size()
                        * site.pixel(site.size() / 2).size()
                        * scenario.thresholdsDb().size(),
                links,
                "links between a pixel and a cell",
                "limits.links");
        GridSize.check(scenario);
    }

    private static void refuseOver(double amount, double most, String what, String key) {
        if (amount > most) {
            throw new Refusal(
                    413,
                    String.format(
                            Locale.ROOT,
                            "the job has %,.0f %s, and this server takes %,.0f (%s)",
                            amount,
                            what,
                            most,
                            key));
        }
    }
}
