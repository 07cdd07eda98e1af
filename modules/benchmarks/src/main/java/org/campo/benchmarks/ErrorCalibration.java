package org.campo.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.reference.Quadrature;

/**
 * Holds a method's stated error against {@link Quadrature}, over {@link HardPixels}. The system properties
 * {@code pixels}, {@code seed}, {@code method} and {@code tolerance} choose the search. A larger search with the same
 * seed begins with the same pixels.
 */
final class ErrorCalibration {
    /** A method builds tables for each shadowing, so this many pixels share one. */
    private static final int BATCH = 10;

    private static final String ROW = "%-15s %-28s %10s %9s %14s %9s %13s  %s";

    private record Trial(String name, Estimate estimate, Quadrature.Result reference) {
        double miss() {
            return Math.abs(estimate.probability() - reference.probability());
        }

        /** What the reference's own error cannot explain. */
        double leastMiss() {
            return miss() - reference.error();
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
        int batches = (pixels - 1) / (BATCH * HardPixels.values().length) + 1;
        SplittableRandom seeds = new SplittableRandom(Long.parseLong(System.getProperty("seed", "1")));
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                ROW,
                "family",
                "answered by",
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
                    .mapToObj(batch -> batch(family, batch, new SplittableRandom(batchSeeds[batch]), settings))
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
        return lines;
    }

    private static List<Trial> batch(HardPixels family, int number, SplittableRandom random, Settings settings) {
        Solver solver = new Solver(settings);
        Shadowing shadowing = family.shadowing(random);
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < BATCH; i++) {
            HardPixels.Case one = family.draw(random, shadowing);
            String name = String.format(
                    Locale.ROOT,
                    "no. %d: %s, %d sites, sigma %.1f dB, rho %.2f, %.2f dB",
                    number * BATCH + i,
                    one.pixel().cells().metric().key(),
                    one.pixel().size(),
                    shadowing.sigmaDb(),
                    shadowing.correlation(),
                    one.thresholdDb());
            trials.add(new Trial(
                    name, solver.solve(one.pixel(), one.thresholdDb()), Quadrature.of(one.pixel(), one.thresholdDb())));
        }
        return trials;
    }

    private static String row(String family, List<Trial> trials, Settings settings) {
        Trial worst =
                trials.stream().max(Comparator.comparingDouble(Trial::miss)).orElseThrow();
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
