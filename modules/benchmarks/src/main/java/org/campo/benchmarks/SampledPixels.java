package org.campo.benchmarks;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.campo.coverage.Estimate;
import org.campo.coverage.Estimator;
import org.campo.coverage.Pixel;
import org.campo.site.Scenario;

/**
 * Pixels of the town with soft handover and with Rayleigh fading, against the release whose jar the property
 * {@code release} names. Each side has a JVM of its own, and solves the same pixels again and again on one thread. The
 * least processor time counts.
 */
public final class SampledPixels {
    private static final int PIXELS = 100;
    private static final long NANOS = 3_000_000_000L;
    private static final int LEAST_PASSES = 2;

    private SampledPixels() {}

    /**
     * Takes a scenario, a key and its value. Prints a pixel's milliseconds, then each one's probability and error. It
     * uses only classes that the release has.
     */
    public static void main(String[] args) {
        Scenario scenario = Scenario.read(Path.of(args[0]), Map.of(args[1], args[2]));
        List<Pixel> pixels = new SplittableRandom(1)
                .longs(PIXELS, 0, scenario.site().size())
                .mapToObj(scenario.site()::pixel)
                .toList();
        Estimator estimator = new Estimator(scenario.settings());
        List<Estimate> estimates = List.of();
        long least = Long.MAX_VALUE;
        long end = cpuNanos() + NANOS;
        for (int pass = 0; pass < LEAST_PASSES || cpuNanos() < end; pass++) {
            long started = cpuNanos();
            estimates = pixels.stream().map(estimator::estimate).toList();
            least = Math.min(least, cpuNanos() - started);
        }
        System.out.println(least / 1e6 / PIXELS);
        estimates.forEach(estimate -> System.out.println(estimate.probability() + "\n" + estimate.error()));
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    static List<String> run() throws IOException, InterruptedException {
        String release = System.getProperty("release");
        if (release == null) {
            return List.of("sampler: skipped, as -Drelease=JAR names no release");
        }
        String own = String.join(
                File.pathSeparator,
                List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)).stream()
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .toList());
        String released = Path.of(release).toRealPath() + File.pathSeparator + own;
        List<String> lines = new ArrayList<>();
        for (List<String> option : List.of(List.of("handover.active_set", "3"), List.of("fading.model", "rayleigh"))) {
            double[] before = solve(released, option);
            double[] now = solve(own, option);
            double worst = 0;
            for (int i = 1; i < now.length; i += 2) {
                worst = Math.max(worst, Math.abs(now[i] - before[i]) / (now[i + 1] + before[i + 1]));
            }
            String name = String.join(": ", option);
            lines.add(String.format(
                    Locale.ROOT, "%s takes %.3f ms a pixel, and %.1f ms in the release", name, now[0], before[0]));
            lines.add(Speedups.ratio("release / now", before[0] / now[0]));
            lines.add(Speedups.ratio("largest difference / the two errors", worst));
        }
        return lines;
    }

    private static double[] solve(String classPath, List<String> option) throws IOException, InterruptedException {
        try (Commands commands = new Commands()) {
            return commands.output(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx1g",
                            "--add-modules=jdk.incubator.vector",
                            "--class-path=" + classPath,
                            SampledPixels.class.getName(),
                            Path.of("config/examples/town.yaml")
                                    .toAbsolutePath()
                                    .toString(),
                            option.get(0),
                            option.get(1))
                    .lines()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }
}
