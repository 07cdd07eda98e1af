package org.campo.coverage.internal.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.campo.coverage.Grid;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Method;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.coverage.internal.method.Covariance;
import org.campo.coverage.internal.method.Estimate;
import org.campo.coverage.internal.method.SiteLevels;
import org.campo.coverage.internal.qmc.QmcMethod;
import org.jspecify.annotations.Nullable;

/**
 * The model as first published: discretise the ratios, solve for the powers, find the density, and integrate.
 *
 * <p>For strong signals the density is a ridge too thin for any grid, and finer grids agree with each other while all
 * are wrong. So the error is the distance from {@code qmc}'s answer, whose time counts in neither t_dis nor t_int.
 */
public final class GridMethod {
    private final Grid grid;
    private final QmcMethod check;
    private final Cancellation cancellation;

    public GridMethod(Grid grid, double tolerance, Cancellation cancellation) {
        this.grid = grid;
        this.check = new QmcMethod(tolerance / 4, cancellation);
        this.cancellation = cancellation;
    }

    /** A site's cells fade as one and so have no joint density. Merged, each site takes one axis. */
    public static MatrixPixel bySite(SiteLevels sites, Shadowing shadowing) {
        int size = sites.count();
        double[] weights = IntStream.range(0, size)
                .mapToDouble(n -> sites.interference(n) / sites.signal(n))
                .toArray();
        double[] levelsDb = IntStream.range(0, size)
                .mapToDouble(n -> Decibels.of(sites.signal(n)))
                .toArray();
        double[][] coupling = new double[size][];
        double[] noise = new double[size];
        double[][] covariance = new double[size][size];
        double variance = shadowing.sigmaDb() * shadowing.sigmaDb();
        for (int n = 0; n < size; n++) {
            coupling[n] = weights;
            noise[n] = 1;
            Arrays.fill(covariance[n], variance * shadowing.correlation());
            covariance[n][n] = variance;
        }
        return MatrixPixel.of(levelsDb, coupling, noise, covariance);
    }

    /** The probability at the ratio {@code threshold}, or null if the covariance is singular. */
    public @Nullable Estimate solve(MatrixPixel pixel, double threshold, CostMeter costs) {
        Covariance covariance = Covariance.of(pixel);
        if (covariance.isSingular()) {
            return null;
        }
        Samples samples = new Samples(pixel.size());
        Discretisation discretisation = new Discretisation(pixel, threshold, grid);
        Solution solution = new Solution(pixel);
        Density density = new Density(pixel, covariance);
        Integration integration = new Integration();
        costs.hold(samples.bytes() + solution.bytes() + density.bytes());
        while (discretisation.next(samples)) {
            costs.lapSetUp();
            solution.apply(samples);
            density.apply(samples);
            integration.apply(samples);
            costs.lapEvaluation();
            cancellation.check();
        }
        double probability = integration.probability();
        Estimate other = check.solve(pixel, threshold, new CostMeter());
        return new Estimate(probability, Math.abs(probability - other.probability()) + other.error(), Method.GRID);
    }
}
