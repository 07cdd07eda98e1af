package org.campo.coverage.internal.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.campo.coverage.MatrixPixel;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A covariance in dB² and its principal components. It may be singular. */
public final class Covariance {
    /** A component with less than this share of the largest variance is rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    private final DMatrixRMaj matrix;
    private final double floorDb2;
    private final double[][] components;

    private Covariance(DMatrixRMaj matrix, double floorDb2) {
        this.matrix = matrix;
        this.floorDb2 = floorDb2;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(matrix.numRows, true, true);
        if (!eigen.decompose(matrix.copy())) {
            throw new ArithmeticException("the covariance's eigenvalues cannot be found");
        }
        components = IntStream.range(0, matrix.numRows)
                .filter(k -> eigen.getEigenvalue(k).real > floorDb2)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k).real))
                .map(k -> Arrays.stream(Objects.requireNonNull(eigen.getEigenVector(k)).data)
                        .map(entry -> entry * Math.sqrt(eigen.getEigenvalue(k).real))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The covariance of a pixel that hears at least one cell. */
    public static Covariance of(MatrixPixel pixel) {
        DMatrixRMaj matrix = new DMatrixRMaj(pixel.size(), pixel.size());
        for (int n = 0; n < pixel.size(); n++) {
            for (int m = 0; m < pixel.size(); m++) {
                matrix.set(n, m, pixel.covarianceDb2(n, m));
            }
        }
        return new Covariance(matrix, NEGLIGIBLE * CommonOps_DDRM.trace(matrix));
    }

    /** Each principal component, largest first, as the shift of every cell's level for one standard deviation. */
    public double[][] components() {
        return components;
    }

    public boolean isSingular() {
        return components.length < matrix.numRows;
    }

    /**
     * The largest variance of a fading that moves just these cells, equally, and is independent of the remainder. With
     * u their indicator it is 1 / (u'Σ⁺u), or 0 if u lies outside Σ's range.
     */
    public double separableVariance(boolean[] cells) {
        double outside = IntStream.range(0, cells.length).filter(n -> cells[n]).count();
        double precision = 0;
        for (double[] component : components) {
            double variance = 0;
            double along = 0;
            for (int n = 0; n < cells.length; n++) {
                variance += component[n] * component[n];
                along += cells[n] ? component[n] : 0;
            }
            outside -= along * along / variance;
            precision += along * along / (variance * variance);
        }
        return outside < 1e-9 ? 1 / precision : 0;
    }

    /** What remains when such a fading is taken out. */
    public Covariance without(boolean[] cells, double varianceDb2) {
        DMatrixRMaj rest = matrix.copy();
        for (int n = 0; n < cells.length; n++) {
            for (int m = 0; m < cells.length; m++) {
                rest.add(n, m, cells[n] && cells[m] ? -varianceDb2 : 0);
            }
        }
        return new Covariance(rest, floorDb2);
    }
}
