package org.campo.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Powers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The model in full: any coupling matrix, a noise for each link, and any positive semi-definite covariance. */
public final class MatrixPixel implements Pixel {
    /** Share of the largest variance that a covariance may be out by, since files hold rounded numbers. */
    private static final double ROUNDING = 1e-4;

    private final List<String> names;
    private final double[] meanDbm;
    private final double[][] coupling;
    private final double[] noiseMw;
    private final double[][] covarianceDb2;

    private MatrixPixel(
            List<String> names, double[] meanDbm, double[][] coupling, double[] noiseMw, double[][] covarianceDb2) {
        int size = names.size();
        if (meanDbm.length != size || noiseMw.length != size) {
            throw new IllegalArgumentException(
                    meanDbm.length + " means and " + noiseMw.length + " noises for " + size + " cells");
        }
        for (int n = 0; n < size; n++) {
            Powers.checked(Decibels.toRatio(meanDbm[n]), "a mean power");
            Powers.checked(noiseMw[n], "a noise");
        }
        this.names = names;
        this.meanDbm = meanDbm.clone();
        this.coupling = coupling;
        this.noiseMw = noiseMw.clone();
        this.covarianceDb2 = covarianceDb2;
    }

    /**
     * A pixel from the model's own terms. Its cells are named 1 to N.
     *
     * @param meanDbm μ, the mean level of each cell
     * @param coupling a, with a row for each link; no entry is negative
     * @param noiseMw c, the noise of each link
     * @param covarianceDb2 Σ, symmetric and positive semi-definite
     */
    public static MatrixPixel of(double[] meanDbm, double[][] coupling, double[] noiseMw, double[][] covarianceDb2) {
        int size = meanDbm.length;
        double[][] a = checkedCoupling(coupling, size);
        double[][] covariance = square(covarianceDb2, size, "the covariance");
        checkCovariance(covariance);
        List<String> names =
                IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
        return new MatrixPixel(names, meanDbm, a, noiseMw, covariance);
    }

    /** A pixel of a network whose cells differ in noise or σ. {@code correlation} holds between sites. */
    public static MatrixPixel of(
            Cells cells, double[] meanDbm, double[] noiseMw, double[] sigmaDb, double correlation) {
        int size = cells.size();
        if (sigmaDb.length != size) {
            throw new IllegalArgumentException(sigmaDb.length + " values of σ for " + size + " cells");
        }
        return ofCells(cells, meanDbm, noiseMw, n -> new Shadowing(sigmaDb[n], correlation));
    }

    static MatrixPixel ofCells(Cells cells, double[] meanDbm, double[] noiseMw, IntFunction<Shadowing> ofCell) {
        int size = cells.size();
        List<Shadowing> shadowing = IntStream.range(0, size).mapToObj(ofCell).toList();
        double[][] a = new double[size][size];
        double[][] covariance = new double[size][size];
        for (int n = 0; n < size; n++) {
            for (int m = 0; m < size; m++) {
                double shared = cells.siteOf(n) == cells.siteOf(m)
                        ? 1
                        : Math.sqrt(shadowing.get(n).correlation()
                                * shadowing.get(m).correlation());
                a[n][m] = cells.coupling(n, m);
                covariance[n][m] = shadowing.get(n).sigmaDb() * shadowing.get(m).sigmaDb() * shared;
            }
        }
        List<String> names =
                IntStream.range(0, size).mapToObj(n -> cells.get(n).name()).toList();
        return new MatrixPixel(names, meanDbm, a, noiseMw, covariance);
    }

    private static double[][] checkedCoupling(double[][] coupling, int size) {
        double[][] a = square(coupling, size, "the matrix a");
        if (Arrays.stream(a).flatMapToDouble(Arrays::stream).anyMatch(entry -> entry < 0)) {
            throw new IllegalArgumentException("the matrix a must have no negative entry");
        }
        return a;
    }

    private static double[][] square(double[][] matrix, int size, String what) {
        if (matrix.length != size || Arrays.stream(matrix).anyMatch(row -> row.length != size)) {
            throw new IllegalArgumentException(
                    what + " must be " + size + " × " + size + ", as there are " + size + " means");
        }
        if (!Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(what + " must hold finite numbers");
        }
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    private static void checkCovariance(double[][] covariance) {
        int size = covariance.length;
        if (size == 0) {
            return;
        }
        double largest = IntStream.range(0, size)
                .mapToDouble(n -> Math.abs(covariance[n][n]))
                .max()
                .orElse(0);
        if (largest > Shadowing.LARGEST_SIGMA_DB * Shadowing.LARGEST_SIGMA_DB) {
            throw new IllegalArgumentException(
                    "the covariance holds a variance of " + largest + " dB², above (40 dB)²");
        }
        for (int n = 0; n < size; n++) {
            for (int m = 0; m < n; m++) {
                if (Math.abs(covariance[n][m] - covariance[m][n]) > ROUNDING * largest) {
                    throw new IllegalArgumentException(
                            "the covariance must be symmetric, but row %d, column %d holds %s and its mirror %s"
                                    .formatted(n + 1, m + 1, covariance[n][m], covariance[m][n]));
                }
                covariance[m][n] = covariance[n][m];
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, true);
        if (!eigen.decompose(new DMatrixRMaj(covariance))) {
            throw new IllegalArgumentException("the covariance's eigenvalues cannot be found");
        }
        for (int n = 0; n < size; n++) {
            double value = eigen.getEigenvalue(n).real;
            if (value < -ROUNDING * largest) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "the covariance must be positive semi-definite, but has the eigenvalue %.4g",
                        value));
            }
        }
    }

    @Override
    public String nameOf(int cell) {
        return names.get(cell);
    }

    @Override
    public double powerMw(int cell) {
        return Decibels.toRatio(meanDbm[cell]);
    }

    public double meanDbm(int cell) {
        return meanDbm[cell];
    }

    /** a_nm: the weight of {@code cell} in the denominator of {@code link}. */
    public double coupling(int link, int cell) {
        return coupling[link][cell];
    }

    public double noiseMw(int link) {
        return noiseMw[link];
    }

    public double covarianceDb2(int cell, int other) {
        return covarianceDb2[cell][other];
    }

    @Override
    public int size() {
        return meanDbm.length;
    }

    @Override
    public Optional<Server> bestServer() {
        double[] powersMw = Arrays.stream(meanDbm).map(Decibels::toRatio).toArray();
        Server best = null;
        for (int n = 0; n < size(); n++) {
            double interference = noiseMw[n];
            for (int m = 0; m < size(); m++) {
                interference += coupling[n][m] * powersMw[m];
            }
            double ratioDb = Decibels.of(powersMw[n] / interference);
            if (best == null || ratioDb > best.ratioDb()) {
                best = new Server(names.get(n), meanDbm[n], ratioDb);
            }
        }
        return Optional.ofNullable(best);
    }

    @Override
    public MatrixPixel strongest(int count) {
        if (count >= size()) {
            return this;
        }
        return only(Powers.strongest(meanDbm, count));
    }

    /** This pixel with another matrix a. */
    public MatrixPixel withCoupling(double[][] other) {
        return new MatrixPixel(names, meanDbm, checkedCoupling(other, size()), noiseMw, covarianceDb2);
    }

    /** This pixel with just these cells, in this order. */
    public MatrixPixel only(int... kept) {
        return new MatrixPixel(
                Arrays.stream(kept).mapToObj(names::get).toList(),
                Powers.select(meanDbm, kept),
                select(coupling, kept),
                Powers.select(noiseMw, kept),
                select(covarianceDb2, kept));
    }

    private static double[][] select(double[][] matrix, int[] kept) {
        return Arrays.stream(kept).mapToObj(n -> Powers.select(matrix[n], kept)).toArray(double[][]::new);
    }

    @Override
    public MatrixPixel toMatrix() {
        return this;
    }
}
