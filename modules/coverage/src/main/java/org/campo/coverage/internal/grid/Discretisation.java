package org.campo.coverage.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.Grid;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.method.Covariance;
import org.campo.coverage.internal.method.Links;

/** Stage 1: walks the samples of a grid over the ratios at which no link serves. The first axis moves fastest. */
final class Discretisation {
    // So many draws reach about 3.4 σ, and widened they reach past 4.5 σ.
    private static final int NARROWING_DRAWS = 2048;
    private static final double NARROWING_SPREAD = 1.4;

    private final List<Axis> axes;
    private final int[] position;
    private final double[] ratios;
    private final double[] widths;
    private boolean finished;

    /** Axis n ends at γ, or at 1/a_nn if that is less, since no power takes the ratio past it. */
    Discretisation(MatrixPixel pixel, Covariance covariance, double threshold, Grid grid) {
        double[][] likely = grid.span() == Grid.Span.NARROW ? likelyRatios(pixel, covariance) : null;
        axes = IntStream.range(0, pixel.size())
                .mapToObj(n -> {
                    double top = Math.min(threshold, 1 / pixel.coupling(n, n));
                    return likely == null
                            ? new Axis(grid, n, 0, top)
                            : new Axis(grid, n, likely[n][0], Math.min(top, likely[n][1]));
                })
                .toList();
        position = new int[axes.size()];
        ratios = new double[axes.size()];
        widths = new double[axes.size()];
        finished = axes.stream().anyMatch(Axis::isEmpty);
        for (int axis = 0; axis < axes.size(); axis++) {
            moveTo(axis, 0);
        }
    }

    /** The least and the largest ratio of each link. */
    private static double[][] likelyRatios(MatrixPixel pixel, Covariance covariance) {
        double[][] likely = new double[pixel.size()][];
        Arrays.setAll(likely, n -> new double[] {Double.POSITIVE_INFINITY, 0});
        SplittableRandom random = new SplittableRandom(0);
        Links links = Links.atMeans(pixel);
        for (int draw = 0; draw < NARROWING_DRAWS; draw++) {
            Arrays.setAll(links.powersMw(), pixel::powerMw);
            for (double[] component : covariance.components()) {
                double z = NARROWING_SPREAD * Normal.quantile(random.nextDouble());
                Arrays.setAll(links.powersMw(), n -> links.powersMw()[n] * Decibels.toRatio(z * component[n]));
            }
            links.update();
            for (int n = 0; n < likely.length; n++) {
                likely[n][0] = Math.min(likely[n][0], links.ratio(n));
                likely[n][1] = Math.max(likely[n][1], links.ratio(n));
            }
        }
        return likely;
    }

    int samplesOn(int axis) {
        return axes.get(axis).samples();
    }

    /** Fills the batch with the next samples. Returns false if none was left. */
    boolean next(Samples samples) {
        for (samples.count = 0; samples.count < Samples.CAPACITY && !finished; samples.count++) {
            double volume = 1;
            for (int axis = 0; axis < position.length; axis++) {
                samples.ratios[samples.count][axis] = ratios[axis];
                volume *= widths[axis];
            }
            samples.volumes[samples.count] = volume;
            advance();
        }
        return samples.count > 0;
    }

    private void advance() {
        for (int axis = 0; axis < position.length; axis++) {
            moveTo(axis, (position[axis] + 1) % samplesOn(axis));
            if (position[axis] > 0) {
                return;
            }
        }
        finished = true;
    }

    private void moveTo(int axis, int sample) {
        position[axis] = sample;
        ratios[axis] = axes.get(axis).ratio(sample);
        widths[axis] = axes.get(axis).width(sample);
    }
}
