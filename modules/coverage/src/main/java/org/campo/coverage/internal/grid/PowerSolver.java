package org.campo.coverage.internal.grid;

import java.util.function.Supplier;
import org.campo.coverage.Grid;
import org.campo.coverage.MatrixPixel;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholder_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.ejml.dense.row.linsol.qr.LinearSolverQrHouse_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Stage 2: finds the powers that give each sample's ratios, from (diag(y) a − I) w = −y∘c. */
final class PowerSolver {
    private final MatrixPixel pixel;
    private final LinearSolverDense<DMatrixRMaj> solver;
    /** The packed factors, whose diagonal is that of U or of R. */
    private final Supplier<DMatrixRMaj> factors;

    private final DMatrixRMaj system;
    private final DMatrixRMaj rightSide;
    private final DMatrixRMaj powers;

    PowerSolver(MatrixPixel pixel, Grid.Decomposition decomposition) {
        this.pixel = pixel;
        if (decomposition == Grid.Decomposition.LU) {
            LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();
            solver = new LinearSolverLu_DDRM(lu);
            factors = lu::getLU;
        } else {
            solver = new LinearSolverQrHouse_DDRM();
            QRDecompositionHouseholder_DDRM qr = solver.getDecomposition();
            factors = qr::getQR;
        }
        system = new DMatrixRMaj(pixel.size(), pixel.size());
        rightSide = new DMatrixRMaj(pixel.size(), 1);
        powers = new DMatrixRMaj(pixel.size(), 1);
    }

    void apply(Samples samples) {
        for (int i = 0; i < samples.count; i++) {
            samples.determinants[i] = solve(samples.ratios[i], samples.powersMw[i]);
        }
    }

    /** Fills {@code powersMw} and returns the size of the system's determinant, or 0 unless every power is positive. */
    double solve(double[] ratios, double[] powersMw) {
        fill(system, pixel, ratios);
        for (int n = 0; n < ratios.length; n++) {
            rightSide.set(n, -ratios[n] * pixel.noiseMw(n));
        }
        if (!solver.setA(system)) {
            return 0;
        }
        solver.solve(rightSide, powers);
        double determinant = 1;
        for (int n = 0; n < ratios.length; n++) {
            determinant *= factors.get().unsafe_get(n, n);
            powersMw[n] = powers.get(n);
            if (!(powersMw[n] > 0 && powersMw[n] < Double.POSITIVE_INFINITY)) {
                return 0;
            }
        }
        return Math.abs(determinant);
    }

    /** Writes diag(y) a − I. */
    static void fill(DMatrixRMaj system, MatrixPixel pixel, double[] ratios) {
        for (int n = 0; n < ratios.length; n++) {
            for (int m = 0; m < ratios.length; m++) {
                system.unsafe_set(n, m, ratios[n] * pixel.coupling(n, m) - (n == m ? 1 : 0));
            }
        }
    }

    long bytes() {
        return 2L * (system.getNumElements() + powers.getNumElements()) * Double.BYTES;
    }
}
