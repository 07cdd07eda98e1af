package org.campo.coverage.internal.grid;

import java.util.Arrays;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Covariance;

/**
 * Stage 3: the joint density of the ratios, p_y = p_x(10 log10 w) / |det(J_T J_E)|.
 *
 * <p>With d = a w + c, J_T = diag(1/d) (I − diag(y) a) and J_E = diag(w ln10/10). As w/d = y, the determinant is the
 * system's own times the product of y ln10/10. Everything is added in decibels, since the factors apart can overflow.
 */
final class Density {
    private final MatrixPixel pixel;

    /** Each principal component over its variance: it turns deviations in dB into standard normal values. */
    private final double[][] whitening;

    private final double[] deviationsDb;
    private final double peakDb;

    /** {@code covariance} must not be singular. */
    Density(MatrixPixel pixel, Covariance covariance) {
        this.pixel = pixel;
        whitening = new double[pixel.size()][];
        deviationsDb = new double[pixel.size()];
        double peak = 0;
        for (int k = 0; k < whitening.length; k++) {
            double[] component = covariance.components()[k];
            double variance = Arrays.stream(component).reduce(0, (sum, entry) -> sum + entry * entry);
            whitening[k] =
                    Arrays.stream(component).map(entry -> entry / variance).toArray();
            peak -= Decibels.of(2 * Math.PI * variance) / 2;
        }
        peakDb = peak;
    }

    void apply(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            samples.densities[i] = at(samples.ratios[i], samples.powersMw[i], samples.determinants[i]);
        }
    }

    /** p_y, from the results of {@link PowerSolver#solve}. */
    double at(double[] ratios, double[] powersMw, double determinant) {
        if (determinant == 0) {
            return 0;
        }
        double jacobianDb = Decibels.of(determinant);
        for (int n = 0; n < ratios.length; n++) {
            jacobianDb += Decibels.of(ratios[n] * Decibels.NEPERS);
        }
        return Decibels.toRatio(ofLevelsDb(powersMw) - jacobianDb);
    }

    /** p_x at the levels of these powers. */
    double ofLevels(double[] powersMw) {
        return Decibels.toRatio(ofLevelsDb(powersMw));
    }

    private double ofLevelsDb(double[] powersMw) {
        for (int n = 0; n < powersMw.length; n++) {
            deviationsDb[n] = Decibels.of(powersMw[n]) - pixel.meanDbm(n);
        }
        double squares = 0;
        for (double[] row : whitening) {
            double z = 0;
            for (int n = 0; n < row.length; n++) {
                z += row[n] * deviationsDb[n];
            }
            squares += z * z;
        }
        return peakDb - squares / (2 * Decibels.NEPERS);
    }

    long bytes() {
        return (whitening.length + 1L) * whitening.length * Double.BYTES;
    }
}
