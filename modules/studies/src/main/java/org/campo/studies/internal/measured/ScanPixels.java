package org.campo.studies.internal.measured;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;

/**
 * Pixels that are learnt from a scanner's log alone. A square's cells are those heard in half of its scans or more, at
 * their mean levels. Their share of all that is received stands for the pilot fraction, so it holds the load, the other
 * cells and the noise. σ and ρ are pooled over all the squares.
 */
final class ScanPixels {
    private static final double NO_NOISE_DBM = -200;

    private double squares;
    private double freedoms;
    private double products;
    private double pairFreedoms;

    /** Takes in the spread of a square's scans. */
    void learn(List<Scan> scans) {
        List<String> cells = cellsOf(scans);
        for (int a = 0; a < cells.size(); a++) {
            for (int b = a; b < cells.size(); b++) {
                List<String> pair = List.of(cells.get(a), cells.get(b));
                List<Scan> both = scans.stream()
                        .filter(scan -> pair.stream().allMatch(cell -> levelsDbm(List.of(scan), cell).length > 0))
                        .toList();
                double[] one = centred(levelsDbm(both, pair.get(0)));
                double[] other = centred(levelsDbm(both, pair.get(1)));
                double sum = IntStream.range(0, one.length)
                        .mapToDouble(i -> one[i] * other[i])
                        .sum();
                if (a == b) {
                    squares += sum;
                    freedoms += one.length - 1;
                } else {
                    products += sum;
                    pairFreedoms += Math.max(0, one.length - 1);
                }
            }
        }
    }

    Shadowing shadowing() {
        double variance = freedoms > 0 ? squares / freedoms : 0;
        double correlation = variance > 0 && pairFreedoms > 0 ? products / pairFreedoms / variance : 0;
        return new Shadowing(
                Math.min(Math.sqrt(variance), Shadowing.LARGEST_SIGMA_DB), Math.max(0, Math.min(correlation, 1)));
    }

    CellPixel pixelOf(List<Scan> scans) {
        List<String> cells = cellsOf(scans);
        double share = scans.stream()
                .mapToDouble(scan -> scan.pilots().stream()
                        .filter(pilot -> cells.contains(pilot.cell()))
                        .mapToDouble(pilot -> Decibels.toRatio(pilot.ratioDb()))
                        .sum())
                .average()
                .orElseThrow();
        return CellPixel.ofDbm(
                new Cells(
                        Metric.ECIO,
                        cells.stream()
                                .map(cell -> new Cell(cell, cell, Math.min(share, 1), Cell.DEFAULT_LOAD))
                                .toList()),
                cells.stream()
                        .mapToDouble(cell ->
                                Arrays.stream(levelsDbm(scans, cell)).average().orElseThrow())
                        .toArray(),
                NO_NOISE_DBM,
                shadowing());
    }

    private static List<String> cellsOf(List<Scan> scans) {
        return scans.stream()
                .flatMap(scan -> scan.pilots().stream())
                .map(Scan.Pilot::cell)
                .distinct()
                .sorted()
                .filter(cell -> 2 * levelsDbm(scans, cell).length >= scans.size())
                .toList();
    }

    private static double[] levelsDbm(List<Scan> scans, String cell) {
        return scans.stream()
                .flatMap(scan -> scan.pilots().stream()
                        .filter(pilot -> pilot.cell().equals(cell))
                        .limit(1))
                .mapToDouble(Scan.Pilot::powerDbm)
                .toArray();
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
