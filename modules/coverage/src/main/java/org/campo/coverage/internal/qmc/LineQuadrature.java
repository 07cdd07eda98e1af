package org.campo.coverage.internal.qmc;

import java.util.function.DoubleUnaryOperator;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.internal.math.Normal;

/**
 * Adaptive Simpson integration of a smooth integrand of one dimension, which needs far fewer points than sampling. A
 * panel's error is bounded by its third differences: at a kink the usual fourth difference can vanish by chance.
 */
final class LineQuadrature {
    private static final double REACH = 5;
    private static final int PANELS = 20;
    private static final double TAILS = 6e-7;
    /** A jump is hunted down to this width. */
    private static final double LEAST_WIDTH = 1e-7;

    private final DoubleUnaryOperator integrand;
    private final double errorPerWidth;
    /** It is taken out before weighting, so that a constant comes out exactly. */
    private final double middle;

    private double sum;
    private double error = TAILS;

    private LineQuadrature(DoubleUnaryOperator integrand, double tolerance) {
        this.integrand = integrand;
        errorPerWidth = (tolerance - 2 * TAILS) / (2 * REACH);
        middle = integrand.applyAsDouble(0);
    }

    static Estimate integrate(DoubleUnaryOperator integrand, double tolerance) {
        LineQuadrature line = new LineQuadrature(integrand, tolerance);
        double width = 2 * REACH / PANELS;
        double left = line.weighted(-REACH);
        for (int panel = 0; panel < PANELS; panel++) {
            double from = panel * width - REACH;
            double right = line.weighted(from + width);
            line.add(from, width, left, line.weighted(from + width / 2), right);
            left = right;
        }
        return new Estimate(line.middle + line.sum, line.error, Method.QMC);
    }

    private double weighted(double z) {
        return (integrand.applyAsDouble(z) - middle) * Normal.density(z);
    }

    private void add(double from, double width, double left, double centre, double right) {
        double step = width / 4;
        double first = weighted(from + step);
        double third = weighted(from + 3 * step);
        double bound = step
                * Math.max(
                        Math.abs(third - left + 3 * (first - centre)), Math.abs(right - first + 3 * (centre - third)));
        if (bound > errorPerWidth * width && width > LEAST_WIDTH) {
            add(from, width / 2, left, first, centre);
            add(from + width / 2, width / 2, centre, third, right);
        } else {
            sum += step / 3 * (left + 4 * first + 2 * centre + 4 * third + right);
            error += bound;
        }
    }
}
