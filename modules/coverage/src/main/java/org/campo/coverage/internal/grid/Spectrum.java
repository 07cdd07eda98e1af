package org.campo.coverage.internal.grid;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.campo.coverage.MatrixPixel;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The sizes of the extreme eigenvalues of stage 2's system, diag(y) a − I.
 *
 * @param least it falls to 0 at the edge of the domain
 * @param largest about 1
 */
record Spectrum(double least, double largest) {
    static Spectrum at(MatrixPixel pixel, double[] ratios) {
        DMatrixRMaj system = new DMatrixRMaj(pixel.size(), pixel.size());
        PowerSolver.fill(system, pixel, ratios);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(pixel.size(), false, false);
        if (!eigen.decompose(system)) {
            return new Spectrum(Double.NaN, Double.NaN);
        }
        DoubleSummaryStatistics sizes = IntStream.range(0, pixel.size())
                .mapToDouble(n -> eigen.getEigenvalue(n).getMagnitude())
                .summaryStatistics();
        return new Spectrum(sizes.getMin(), sizes.getMax());
    }

    /** As the reports define it. With one cell it is always 1. */
    double condition() {
        return largest / least;
    }
}
