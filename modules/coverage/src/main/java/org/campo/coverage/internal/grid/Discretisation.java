package org.campo.coverage.internal.grid;

import java.util.stream.IntStream;
import org.campo.coverage.Grid;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Sampling;
import org.campo.coverage.internal.math.Decibels;

/** Stage 1: walks the midpoints of a grid over the ratios at which no link serves. */
final class Discretisation {
    private final Sampling sampling;
    private final int[] intervals;
    private final double[] tops;
    private final int[] position;
    private final double[] midpoints;
    private final double[] widths;
    private boolean finished;

    /** Axis n ends at γ, or at 1/a_nn if that is less, since no power takes the ratio past it. */
    Discretisation(MatrixPixel pixel, double threshold, Grid grid) {
        int axes = pixel.size();
        sampling = grid.sampling();
        intervals = IntStream.range(0, axes).map(grid::intervalsOn).toArray();
        tops = IntStream.range(0, axes)
                .mapToDouble(n -> Math.min(threshold, 1 / pixel.coupling(n, n)))
                .toArray();
        position = new int[axes];
        midpoints = new double[axes];
        widths = new double[axes];
        for (int axis = 0; axis < axes; axis++) {
            moveTo(axis, 0);
        }
    }

    /** Fills the batch with the next samples. Returns false if none was left. */
    boolean next(Samples samples) {
        for (samples.count = 0; samples.count < Samples.CAPACITY && !finished; samples.count++) {
            double volume = 1;
            for (int axis = 0; axis < position.length; axis++) {
                samples.ratios[samples.count][axis] = midpoints[axis];
                volume *= widths[axis];
            }
            samples.volumes[samples.count] = volume;
            advance();
        }
        return samples.count > 0;
    }

    private void advance() {
        for (int axis = 0; axis < position.length; axis++) {
            moveTo(axis, (position[axis] + 1) % intervals[axis]);
            if (position[axis] > 0) {
                return;
            }
        }
        finished = true;
    }

    private void moveTo(int axis, int interval) {
        double lower = edge(axis, interval);
        double upper = edge(axis, interval + 1);
        position[axis] = interval;
        midpoints[axis] = (lower + upper) / 2;
        widths[axis] = upper - lower;
    }

    private double edge(int axis, int index) {
        double share = (double) index / intervals[axis];
        return tops[axis] * (sampling == Sampling.UNIFORM ? share : Decibels.of(1 + 9 * share) / 10);
    }
}
