package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.FastFading;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.coverage.internal.method.SiteLevels;
import org.jspecify.annotations.Nullable;

/**
 * Randomised quasi-Monte Carlo integration. Independent scrambles of a Sobol sequence each give an estimate, their
 * spread gives the error, and the points double until it is within the tolerance. The seeds are fixed.
 *
 * <p>It takes every criterion.
 */
public final class QmcMethod {
    /** The features under which the cells of a site fade as one and are judged alone. */
    public static final Set<Feature> TAKES_BY_SITE = Set.of(Feature.RATIO, Feature.LEVEL);

    private static final int SCRAMBLES = 16;
    private static final int LEAST_BATCH = 32;
    private static final int LARGEST_BATCH = 256;
    private static final int MOST_POINTS = 1 << 23;

    /** Student's t with 15 degrees of freedom lies within this 99.9 % of the time. */
    private static final double STANDARD_ERRORS = 4.07;

    /**
     * An event that n points all miss has a chance under this over n, 99 % of the time. Their spread cannot show it.
     */
    private static final double UNSEEN_POINTS = 4.6;

    /** The effect of interpolating the normal quantile. */
    private static final double INTERPOLATION_ERROR = 1e-6;

    private static final double CLOSED_FORM_ERROR = 10 * Normal.CDF_ERROR;

    private final double tolerance;
    private final Cancellation cancellation;

    private final @Nullable FastFadingGains fastGains;
    private final int batch;

    public QmcMethod(double tolerance, @Nullable FastFading fading, Cancellation cancellation) {
        fastGains = fading == null ? null : new FastFadingGains(fading);
        batch = Math.max(LEAST_BATCH, Math.min(Integer.highestOneBit((int) (0.5 / tolerance)), LARGEST_BATCH));
        this.tolerance = tolerance;
        this.cancellation = cancellation;
    }

    /** {@code level} is the least signal that can serve, in units of the noise. */
    public Estimate solve(SiteLevels sites, Shadowing shadowing, double level, CostMeter costs) {
        return integrate(new SiteIntegrand(sites, shadowing, level), costs);
    }

    /** For a pixel that hears at least one cell. */
    public Estimate solve(Pixel pixel, Criterion criterion, CostMeter costs) {
        if (criterion.threshold() == 0
                && criterion.hasClosedForm()
                && fastGains == null
                && pixel instanceof CellPixel cells
                && cells.shadowing().ownSigmaDb() > 0) {
            return integrate(new LevelIntegrand(cells, criterion.levelMw()), costs);
        }
        return integrate(new LinkIntegrand(pixel, criterion, fastGains), costs);
    }

    private Estimate integrate(Integrand integrand, CostMeter costs) {
        double[] point = new double[integrand.dimensions()];
        if (point.length == 0 || (point.length == 1 && integrand.isSmooth())) {
            costs.lapSetUp();
            costs.hold(integrand.bytes());
            Estimate unsampled = point.length == 0
                    ? new Estimate(integrand.at(point), CLOSED_FORM_ERROR, Method.QMC)
                    : LineQuadrature.integrate(integrand, tolerance);
            costs.lapEvaluation();
            return unsampled;
        }
        return sample(point.length, integrand.bytes(), 1, (at, sums) -> sums[0] += integrand.at(at), costs)
                .get(0);
    }

    /** The probability at each of these rising thresholds, all counted from the same draws. */
    public List<Estimate> solveCurve(Pixel pixel, Criterion criterion, List<Double> thresholdsDb, CostMeter costs) {
        LinkSampler sampler = new LinkSampler(pixel, fastGains, true);
        return sample(
                sampler.dimensions(),
                sampler.bytes(),
                thresholdsDb.size(),
                new CountedCurve(sampler, criterion, thresholdsDb)::add,
                costs);
    }

    /** {@code adder} adds the value of each of so many integrands at a point to its sum. */
    private List<Estimate> sample(
            int dimensions, long bytes, int integrands, BiConsumer<double[], double[]> adder, CostMeter costs) {
        double[] point = new double[dimensions];
        SobolPoints[] scrambles = new SobolPoints[SCRAMBLES];
        Arrays.setAll(scrambles, seed -> new SobolPoints(dimensions, seed));
        double[][] sums = new double[SCRAMBLES][integrands];
        costs.hold(
                bytes + SCRAMBLES * scrambles[0].bytes() + (dimensions + (long) SCRAMBLES * integrands) * Double.BYTES);
        costs.lapSetUp();

        List<Estimate> estimates;
        int points = 0;
        do {
            for (int goal = Math.max(2 * points, batch); points < goal; points += batch) {
                cancellation.check();
                for (int i = 0; i < SCRAMBLES * batch; i++) {
                    scrambles[i / batch].next(point);
                    adder.accept(point, sums[i / batch]);
                }
            }
            int each = points;
            estimates = IntStream.range(0, integrands)
                    .mapToObj(n -> estimate(
                            Arrays.stream(sums).mapToDouble(row -> row[n]).toArray(), each))
                    .toList();
        } while (estimates.stream().anyMatch(estimate -> estimate.error() > tolerance) && points < MOST_POINTS);
        costs.lapEvaluation();
        return estimates;
    }

    private static Estimate estimate(double[] sums, int points) {
        double mean = 0;
        for (double sum : sums) {
            mean += sum / points / SCRAMBLES;
        }
        double squares = 0;
        for (double sum : sums) {
            squares += (sum / points - mean) * (sum / points - mean);
        }
        double seen = STANDARD_ERRORS * Math.sqrt(squares / (SCRAMBLES - 1) / SCRAMBLES);
        double unseen = UNSEEN_POINTS / points / SCRAMBLES;
        return new Estimate(mean, Math.sqrt(seen * seen + unseen * unseen) + INTERPOLATION_ERROR, Method.QMC);
    }
}
