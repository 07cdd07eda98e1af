package org.campo.studies.internal.drivetest;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How often each value stands in a column of decibels, which tells a logger's codes for no reading from readings. */
final class ValueCounts {
    private static final double GAP_DB = 10;
    private static final int LEAST_DISTINCT = 10;
    private static final int LEAST_REPEATS = 3;
    private static final double LARGEST = 1e4;

    private final NavigableMap<Double, Long> counts = new TreeMap<>();

    /** Values are kept to a tenth, and the largest together, so that memory is bounded. */
    void add(double value) {
        counts.merge(rounded(Math.max(-LARGEST, Math.min(value, LARGEST))), 1L, Long::sum);
    }

    private static double rounded(double value) {
        return Math.rint(10 * value) / 10 + 0.0;
    }

    long rows(Predicate<Double> which) {
        return where(which).values().stream().mapToLong(Long::longValue).sum();
    }

    NavigableMap<Double, Long> where(Predicate<Double> which) {
        NavigableMap<Double, Long> kept = new TreeMap<>(counts);
        kept.keySet().removeIf(which.negate());
        return kept;
    }

    /** Whether too many different values are impossible for them to be codes. */
    boolean isOnAnotherScale(Predicate<Double> possible) {
        return where(possible.negate()).size() > LEAST_DISTINCT && 10 * rows(possible.negate()) > rows(any -> true);
    }

    /**
     * The codes among the possible values: whole numbers that stand far under all the readings. One that is not
     * repeated must stand twice as far.
     */
    Set<Double> codesUnder(Predicate<Double> possible) {
        NavigableMap<Double, Long> rest = where(possible);
        Set<Double> lowest = new HashSet<>();
        Set<Double> codes = new HashSet<>();
        long rows = 0;
        while (rest.size() > LEAST_DISTINCT && lowest.size() < LEAST_REPEATS && rest.firstKey() % 1 == 0) {
            Map.Entry<Double, Long> first = rest.pollFirstEntry();
            lowest.add(first.getKey());
            rows += first.getValue();
            if (rest.firstKey() - first.getKey()
                    >= (rows >= (long) LEAST_REPEATS * lowest.size() ? GAP_DB : 2 * GAP_DB)) {
                codes.addAll(lowest);
            }
        }
        return codes;
    }

    /** The lowest or highest reading, if it is far commoner than those beside it: a receiver's limit, or a code. */
    List<Map.Entry<Double, Long>> piles(Predicate<Double> readings) {
        NavigableMap<Double, Long> kept = where(readings);
        long least = Math.max(LEAST_DISTINCT, rows(readings) / 50);
        return Stream.of(kept, kept.descendingMap())
                .filter(from ->
                        from.size() > LEAST_DISTINCT && from.firstEntry().getValue() >= least)
                .filter(from -> from.firstEntry().getValue()
                        > from.values().stream()
                                .skip(1)
                                .limit(3)
                                .mapToLong(Long::longValue)
                                .sum())
                .map(NavigableMap::firstEntry)
                .toList();
    }
}
