package org.campo.coverage;

import java.util.List;

/**
 * The discretisation that the {@code grid} method uses.
 *
 * @param intervals M for each axis, in the order of the pixel's cells; the last value serves any further axis
 * @param sampling how the intervals are spaced
 */
public record Grid(List<Integer> intervals, Sampling sampling) {
    public static final int MOST_INTERVALS = 1_000_000;
    public static final Grid DEFAULT = new Grid(List.of(200), Sampling.UNIFORM);

    public Grid {
        intervals = List.copyOf(intervals);
        if (intervals.isEmpty() || intervals.stream().anyMatch(m -> m < 1 || m > MOST_INTERVALS)) {
            throw new IllegalArgumentException("intervals must be from 1 to " + MOST_INTERVALS + ": " + intervals);
        }
    }

    /** M for an axis, counted from 0. */
    public int intervalsOn(int axis) {
        return intervals.get(Math.min(axis, intervals.size() - 1));
    }
}
