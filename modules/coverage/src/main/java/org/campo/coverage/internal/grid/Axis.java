package org.campo.coverage.internal.grid;

import java.util.List;
import org.campo.coverage.Grid;
import org.campo.coverage.internal.math.Decibels;

/** The ratios at which the grid samples one link, and the width that each stands for. */
final class Axis {
    private static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);

    private final Grid.Sampling sampling;
    private final int intervals;
    private final int perInterval;
    private final double from;
    private final double length;

    /** Axis {@code number} of the grid, cut to the ratios between {@code least} and {@code most}. */
    Axis(Grid grid, int number, double least, double most) {
        sampling = grid.sampling();
        intervals = on(number, grid.intervals());
        perInterval = grid.rule() == Grid.Rule.GAUSS ? 2 : 1;
        from = Math.max(least, on(number, grid.lowerLimits()));
        length = Math.max(most - from, 0);
    }

    private static <T> T on(int axis, List<T> values) {
        return values.get(Math.min(axis, values.size() - 1));
    }

    boolean isEmpty() {
        return length == 0;
    }

    int samples() {
        return intervals * perInterval;
    }

    double ratio(int sample) {
        int interval = sample / perInterval;
        double share = perInterval == 1 ? 0.5 : sample % 2 == 0 ? 0.5 - GAUSS_OFFSET : 0.5 + GAUSS_OFFSET;
        return edge(interval) * (1 - share) + edge(interval + 1) * share;
    }

    double width(int sample) {
        return (edge(sample / perInterval + 1) - edge(sample / perInterval)) / perInterval;
    }

    private double edge(int index) {
        double share = (double) index / intervals;
        return from + length * (sampling == Grid.Sampling.UNIFORM ? share : Decibels.of(1 + 9 * share) / 10);
    }
}
