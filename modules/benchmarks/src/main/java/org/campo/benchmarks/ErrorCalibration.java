package org.campo.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.reference.Quadrature;
import org.jspecify.annotations.Nullable;

/**
 * Holds a method's stated error against {@link Quadrature}, over {@link HardPixels}. The system properties
 * {@code pixels}, {@code seed}, {@code method} and {@code tolerance} choose the search. A larger search with the same
 * seed begins with the same pixels.
 *
 * <p>"Covered" is the share of pixels whose stated error is at least their miss. "Over error" and "over tolerance"
 * count those where even the reference's own error cannot explain the excess.
 */
final class ErrorCalibration {
    /** A method builds tables for each shadowing, so a batch of pixels shares one. Each is this much larger. */
    private static final int FIRST_BATCH = 10;

    private static final int LARGEST_BATCH = 250;

    /** The reference stops once it has decided. For one pixel in so many, it is also refined to its end. */
    private static final int AUDIT_EVERY = 100;

    private static final double LEVEL_DBM = -90;

    private static final String ROW = "%-15s %-40s %8s %10s %9s %14s %9s %13s  %s";

    private record Trial(
            String name, Estimate estimate, Quadrature.Result reference, Quadrature.@Nullable Result audit) {
        double miss() {
            return Math.abs(estimate.probability() - reference.probability());
        }

        /** What the reference's own error cannot explain. */
        double leastMiss() {
            return miss() - reference.error();
        }

        boolean failsAudit() {
            return audit != null
                    && Math.abs(audit.probability() - reference.probability()) > audit.error() + reference.error();
        }

        boolean isUndecided() {
            return Math.abs(miss() - estimate.error()) < reference.error();
        }
    }

    private ErrorCalibration() {}

    static List<String> run() {
        Settings settings = Settings.forThresholdDb(0)
                .withMethod(Method.valueOf(System.getProperty("method", "auto").toUpperCase(Locale.ROOT)))
                .withTolerance(Double.parseDouble(System.getProperty("tolerance", "0.001")));
        int pixels = Integer.parseInt(System.getProperty("pixels", "5000"));
        if (pixels < 1) {
            throw new IllegalArgumentException("pixels must be at least 1: " + pixels);
        }
        int[] starts = batchStarts((pixels - 1) / HardPixels.values().length + 1);
        int batches = starts.length - 1;
        SplittableRandom seeds = new SplittableRandom(Long.parseLong(System.getProperty("seed", "1")));
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                ROW,
                "family",
                "answered by",
                "covered",
                "over error",
                "undecided",
                "over tolerance",
                "worst",
                "of its error",
                "worst pixel"));
        List<Trial> all = new ArrayList<>();
        for (HardPixels family : HardPixels.values()) {
            long[] batchSeeds = seeds.split().longs(batches).toArray();
            List<Trial> trials = IntStream.range(0, batches)
                    .parallel()
                    .mapToObj(batch -> batch(
                            family,
                            starts[batch],
                            starts[batch + 1],
                            new SplittableRandom(batchSeeds[batch]),
                            settings))
                    .flatMap(List::stream)
                    .toList();
            lines.add(row(family.name().toLowerCase(Locale.ROOT).replace('_', ' '), trials, settings));
            all.addAll(trials);
        }
        lines.add(row("all", all, settings));
        double[] errors =
                all.stream().mapToDouble(one -> one.reference.error()).sorted().toArray();
        lines.add(String.format(
                Locale.ROOT,
                "The reference's own error: median %.1e, largest %.1e",
                errors[errors.length / 2],
                errors[errors.length - 1]));
        lines.add(String.format(
                Locale.ROOT,
                "Refined to its end on %d pixels, it left its error on %d",
                all.stream().filter(one -> one.audit != null).count(),
                all.stream().filter(Trial::failsAudit).count()));
        return lines;
    }

    /** The number of each batch's first pixel, and then the count. */
    private static int[] batchStarts(int pixels) {
        IntStream.Builder starts = IntStream.builder();
        int size = 0;
        for (int start = 0; start < pixels; start += size) {
            starts.add(start);
            size = Math.min(size + FIRST_BATCH, LARGEST_BATCH);
        }
        return starts.add(pixels).build().toArray();
    }

    private static List<Trial> batch(HardPixels family, int from, int to, SplittableRandom random, Settings settings) {
        Solver solver = new Solver(settings.withLevelDbm(LEVEL_DBM));
        Solver withoutLevel = new Solver(settings);
        Shadowing shadowing = family.shadowing(random);
        List<Trial> trials = new ArrayList<>();
        for (int number = from; number < to; number++) {
            HardPixels.Case one = family.draw(random, shadowing);
            Estimate estimate = one.levelDbm() == Settings.ANY
                    ? withoutLevel.solve(one.pixel(), one.thresholdDb())
                    : solver.solve(raised(one.pixel(), LEVEL_DBM - one.levelDbm()), one.thresholdDb());
            Quadrature.Result reference = Quadrature.until(
                    one.pixel(), one.thresholdDb(), one.levelDbm(), found -> decides(found, estimate, settings));
            Quadrature.Result audit =
                    number % AUDIT_EVERY == 0 ? Quadrature.of(one.pixel(), one.thresholdDb(), one.levelDbm()) : null;
            trials.add(new Trial(nameOf(number, one), estimate, reference, audit));
        }
        return trials;
    }

    /** A solver has one level, so the powers and the noise move to meet it. */
    private static CellPixel raised(CellPixel pixel, double gainDb) {
        double gain = Math.pow(10, gainDb / 10);
        return CellPixel.ofMw(pixel.cells(), n -> gain * pixel.powerMw(n), gain * pixel.noiseMw(), pixel.shadowing());
    }

    /** Whether the miss is plainly within the stated error and the tolerance. Any other pixel is refined to the end. */
    private static boolean decides(Quadrature.Result reference, Estimate estimate, Settings settings) {
        double miss = Math.abs(estimate.probability() - reference.probability());
        return miss + reference.error() < Math.min(estimate.error(), settings.tolerance());
    }

    private static String nameOf(int number, HardPixels.Case one) {
        return String.format(
                Locale.ROOT,
                "no. %d: %s, %d sites, sigma %.1f dB, rho %.2f, %.2f dB%s",
                number,
                one.pixel().cells().metric().key(),
                one.pixel().cells().sites(),
                one.pixel().shadowing().sigmaDb(),
                one.pixel().shadowing().correlation(),
                one.thresholdDb(),
                one.levelDbm() == Settings.ANY ? "" : String.format(Locale.ROOT, ", %.2f dBm", one.levelDbm()));
    }

    private static String row(String family, List<Trial> trials, Settings settings) {
        Trial worst =
                trials.stream().max(Comparator.comparingDouble(Trial::miss)).orElseThrow();
        long covered = trials.stream()
                .filter(one -> one.miss() <= one.estimate.error())
                .count();
        String methods = trials.stream()
                .collect(Collectors.groupingBy(one -> one.estimate.method(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getKey().key() + " " + count.getValue())
                .collect(Collectors.joining(", "));
        return String.format(
                Locale.ROOT,
                ROW,
                family,
                methods,
                String.format(Locale.ROOT, "%.2f %%", 100.0 * covered / trials.size()),
                trials.stream()
                        .filter(one -> one.leastMiss() > one.estimate.error())
                        .count(),
                trials.stream().filter(Trial::isUndecided).count(),
                trials.stream()
                        .filter(one -> one.leastMiss() > settings.tolerance())
                        .count(),
                String.format(Locale.ROOT, "%.1e", worst.miss()),
                String.format(Locale.ROOT, "%.2f", worst.miss() / worst.estimate.error()),
                worst.name);
    }
}
