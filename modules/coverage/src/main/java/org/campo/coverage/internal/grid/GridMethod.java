package org.campo.coverage.internal.grid;

import java.math.BigDecimal;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.Grid;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.coverage.internal.method.Covariance;
import org.campo.coverage.internal.method.Links;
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
    public static final Set<Feature> TAKES = Set.of(Feature.RATIO);

    private final Settings settings;
    private final QmcMethod check;
    private final Cancellation cancellation;

    public GridMethod(Settings settings, Cancellation cancellation) {
        this.settings = settings;
        this.check = new QmcMethod(settings.tolerance() / 4, null, cancellation, true);
        this.cancellation = cancellation;
    }

    /** The axes that a pixel takes: one for each site. */
    public static int axesOf(Pixel pixel) {
        return pixel instanceof CellPixel cells ? cells.cells().sites() : pixel.size();
    }

    /** The samples that a pixel takes at one threshold, which may be past the range of a double. */
    public static BigDecimal samplesFor(Pixel pixel, Grid grid) {
        return IntStream.range(0, axesOf(pixel))
                .mapToObj(axis -> BigDecimal.valueOf(new Axis(grid, axis, 0, 1).samples()))
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
    }

    /**
     * The condition number of stage 2's system at the mean powers, or at the grid's far corner if that is less. The
     * density lies within about its reciprocal of the domain's edge, as a share of an axis.
     */
    public static double conditionOf(Pixel heard, double thresholdDb) {
        double threshold = Decibels.toRatio(thresholdDb);
        MatrixPixel pixel = onAxes(heard, threshold);
        double[] means = IntStream.range(0, pixel.size())
                .mapToDouble(Links.atMeans(pixel)::ratio)
                .toArray();
        double[] corner =
                DoubleStream.generate(() -> threshold).limit(pixel.size()).toArray();
        boolean cornerInDomain =
                new PowerSolver(pixel, Grid.Decomposition.LU).solve(corner, new double[pixel.size()]) > 0;
        double atMeans = Spectrum.at(pixel, means).condition();
        return cornerInDomain ? Math.min(atMeans, Spectrum.at(pixel, corner).condition()) : atMeans;
    }

    private static MatrixPixel onAxes(Pixel pixel, double threshold) {
        return pixel instanceof CellPixel cells && axesOf(cells) < cells.size()
                ? bySite(new SiteLevels().load(cells, threshold))
                : pixel.toMatrix();
    }

    /** A site's cells fade as one and so have no joint density. Merged, each site takes one axis. */
    private static MatrixPixel bySite(SiteLevels sites) {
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
        for (int n = 0; n < size; n++) {
            coupling[n] = weights;
            noise[n] = 1;
            for (int m = 0; m < size; m++) {
                covariance[n][m] = covarianceDb2(sites.shadowingOf(n), sites.shadowingOf(m), n == m);
            }
        }
        return MatrixPixel.of(levelsDb, coupling, noise, covariance);
    }

    private static double covarianceDb2(Shadowing one, Shadowing other, boolean sameSite) {
        return one.sigmaDb() * other.sigmaDb() * (sameSite ? 1 : Math.sqrt(one.correlation() * other.correlation()));
    }

    /** The probability, or null if the covariance is singular. */
    public @Nullable Estimate solve(Pixel heard, double thresholdDb, CostMeter costs) {
        double threshold = Decibels.toRatio(thresholdDb);
        MatrixPixel pixel = onAxes(heard, threshold);
        Covariance covariance = Covariance.of(pixel);
        if (covariance.isSingular()) {
            return null;
        }
        Samples samples = new Samples(pixel.size());
        Discretisation discretisation = new Discretisation(pixel, covariance, threshold, settings.grid());
        PowerSolver solution = new PowerSolver(pixel, settings.grid().decomposition());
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
        Estimate other = check.solve(pixel, Criterion.of(settings, thresholdDb), new CostMeter());
        return new Estimate(probability, Math.abs(probability - other.probability()) + other.error(), Method.GRID);
    }
}
