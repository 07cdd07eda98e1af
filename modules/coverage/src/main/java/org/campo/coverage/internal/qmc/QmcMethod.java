package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.FastFading;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.coverage.internal.math.Decibels;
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

    private static final int SCRAMBLES = SobolPoints.SCRAMBLES;
    private static final int MOST_FIRST_POINTS = 256;
    private static final int MOST_POINTS = 1 << 23;

    /** Student's t with 15 degrees of freedom lies within this 99.9 % of the time. */
    private static final double STANDARD_ERRORS = 4.07;

    /**
     * An event that n points all miss has a chance under this over n, 99 % of the time. Their spread cannot show it.
     */
    private static final double UNSEEN_POINTS = 4.6;

    /**
     * The error of folding a carrier's weakest sites, over their chance of outdoing the strongest. It is calibrated.
     */
    private static final double FOLDING_ERROR = 0.005;

    private static final double FOLDING_SHARE = 0.3;

    /** The effect of interpolating the normal quantile, and of single precision. */
    private static final double SAMPLE_ERROR = 2e-6;

    /** The error of the logarithm in the closed form, in nepers, times the normal density's peak. */
    private static final double LOGARITHM_ERROR = 1.5e-6;

    /** A float's relative error. Taking a server's own power out of a total multiplies it by γ × load. */
    private static final double ROUNDING = 1e-7;

    private static final double CLOSED_FORM_ERROR = 10 * Normal.CDF_ERROR;

    private final double tolerance;
    private final Cancellation cancellation;

    private final Sampler sampler;
    private final int firstPoints;
    private @Nullable CarrierSamples carrierSamples;

    /** The error that the pixel in hand brings with it. */
    private double inherited;

    /** {@code vectors} false keeps the sampler on its scalar path. */
    public QmcMethod(double tolerance, @Nullable FastFading fading, Cancellation cancellation, boolean vectors) {
        sampler = new Sampler(Kernel.of(vectors), fading == null ? null : new FastFadingGains(fading));
        firstPoints = Math.max(
                SobolPoints.POINTS, Math.min(Integer.highestOneBit((int) (0.5 / tolerance)), MOST_FIRST_POINTS));
        this.tolerance = tolerance;
        this.cancellation = cancellation;
    }

    /** For a pixel that hears at least one cell. */
    public Estimate solve(Pixel pixel, Criterion criterion, CostMeter costs) {
        inherited = pixel instanceof CellPixel heard ? heard.crowdError() : 0;
        if (pixel instanceof CellPixel cells) {
            return solveCells(cells, criterion, costs);
        }
        Leaders leaders = Leaders.of(pixel.toMatrix());
        costs.hold(3L * pixel.size() * pixel.size() * Double.BYTES);
        if (needsNoSamples(leaders, criterion)) {
            return integrate(pixel, criterion, leaders, costs);
        }
        double rounding = roundingOfClosedForm(leaders.sigmaDb(), 0);
        return criterion.hasClosedForm() && isSmall(rounding)
                ? sample(new MatrixSamples(sampler, pixel.toMatrix(), leaders, criterion), 1, rounding, costs)
                        .get(0)
                : count(pixel, criterion, costs, criterion.threshold()).get(0);
    }

    private Estimate solveCells(CellPixel pixel, Criterion criterion, CostMeter costs) {
        if (pixel.cells().hasCarriers()) {
            return count(pixel, criterion, costs, criterion.threshold()).get(0);
        }
        if (criterion.threshold() == 0
                && criterion.hasClosedForm()
                && !sampler.fades()
                && pixel.hasOneShadowing()
                && pixel.shadowing().ownSigmaDb() > 0) {
            LevelIntegrand integrand = new LevelIntegrand(pixel, criterion.levelMw());
            costs.hold((long) pixel.cells().sites() * Double.BYTES);
            return integrate(integrand, integrand.isConstant(), costs);
        }
        int leader = pixel.cells().siteOf(Sampler.strongest(pixel));
        Optional<Leaders> few = Leaders.ofFew(pixel, leader).filter(leaders -> needsNoSamples(leaders, criterion));
        if (few.isPresent()) {
            return integrate(pixel, criterion, few.get(), costs);
        }
        boolean oneDenominator = pixel.cells().metric().countsOwnCell();
        double cancelled = oneDenominator
                ? 0
                : ROUNDING
                        * criterion.threshold()
                        * IntStream.range(0, pixel.size())
                                .mapToDouble(pixel.cells()::weight)
                                .max()
                                .orElse(0);
        if (criterion.has(Feature.LINK_TEST) || !isSmall(cancelled) || !(oneDenominator || criterion.hasClosedForm())) {
            return count(pixel, criterion, costs, criterion.threshold()).get(0);
        }
        double sigmaDb = SiteGains.shadowingOf(pixel, leader).ownSigmaDb();
        double rounding = roundingOfClosedForm(sigmaDb, cancelled);
        boolean closed = criterion.hasClosedForm() && isSmall(rounding);
        Samples samples = new SiteSamples(sampler, pixel, criterion, closed ? sigmaDb : 0);
        return sample(samples, 1, closed ? rounding : cancelled, costs).get(0);
    }

    /**
     * The chance that any of these carriers serves a pixel, or null if its links must be counted. The first carrier
     * should be the best, and each must be reachable.
     */
    public @Nullable Estimate solve(CellPixel pixel, List<SiteLevels> carriers, CostMeter costs) {
        double rounding = roundingOf(pixel, carriers);
        if (!isSmall(rounding)) {
            return null;
        }
        inherited = pixel.crowdError();
        carrierSamples().plan(pixel, carriers, null, 0, false);
        return sample(carrierSamples(), 1, rounding, costs).get(0);
    }

    /**
     * As that, beside a control whose probability is {@code known}, and with the weakest sites folded. {@code leftOut}
     * is the most that the pixel's other carriers could add.
     */
    public @Nullable Estimate solveBeside(
            CellPixel pixel,
            List<SiteLevels> carriers,
            SiteLevels control,
            Estimate known,
            double leftOut,
            CostMeter costs) {
        double rounding = roundingOf(pixel, carriers);
        if (!isSmall(rounding)) {
            return null;
        }
        CarrierSamples samples = carrierSamples();
        boolean byCommon = CarrierSamples.suitsCommon(carriers);
        double mostChance = pixel.hasOneShadowing() ? FOLDING_SHARE * tolerance / FOLDING_ERROR : 0;
        double folding = FOLDING_ERROR * samples.plan(pixel, carriers, control, mostChance, byCommon);
        ControlledSums controlled =
                new ControlledSums(known, folding, SAMPLE_ERROR + (byCommon ? 2 : 1) * rounding + leftOut);
        double[][] sums = new double[2][SCRAMBLES];
        costs.hold((long) samples.rows() * Kernel.SAMPLES * Float.BYTES);
        costs.lapSetUp();
        Estimate estimate;
        int points = 0;
        do {
            // A whole doubling would often draw far more than is needed.
            int goal = points + Math.max(Integer.highestOneBit(points) / 2, SobolPoints.POINTS);
            addBlocks(samples, points, goal, sums);
            points = goal;
            estimate = controlled.estimate(sums[0], sums[1], points);
        } while (estimate.error() > tolerance && points < MOST_POINTS);
        costs.lapEvaluation();
        return estimate;
    }

    private static double roundingOf(CellPixel pixel, List<SiteLevels> carriers) {
        return roundingOfClosedForm(
                pixel.shadowingOf(CarrierSamples.leaderOf(carriers)).ownSigmaDb(), 0);
    }

    private CarrierSamples carrierSamples() {
        if (carrierSamples == null) {
            carrierSamples = new CarrierSamples(sampler);
        }
        return carrierSamples;
    }

    private boolean needsNoSamples(Leaders leaders, Criterion criterion) {
        return !sampler.fades()
                && LinkIntegrand.takes(leaders)
                && (criterion.hasClosedForm() || leaders.sigmaDb() == 0);
    }

    private static double roundingOfClosedForm(double sigmaDb, double cancelled) {
        return (LOGARITHM_ERROR + cancelled) / (sigmaDb * Decibels.NEPERS);
    }

    private boolean isSmall(double rounding) {
        return rounding <= Math.max(tolerance, Settings.LEAST_TOLERANCE) / 4;
    }

    private Estimate integrate(Pixel pixel, Criterion criterion, Leaders leaders, CostMeter costs) {
        costs.hold(5L * pixel.size() * Double.BYTES);
        return integrate(new LinkIntegrand(pixel, criterion, leaders), leaders.componentsDb().length == 0, costs);
    }

    private Estimate integrate(DoubleUnaryOperator integrand, boolean constant, CostMeter costs) {
        costs.lapSetUp();
        Estimate estimate = constant
                ? new Estimate(integrand.applyAsDouble(0), CLOSED_FORM_ERROR, Method.QMC)
                : LineQuadrature.integrate(integrand, tolerance - inherited);
        costs.lapEvaluation();
        return new Estimate(estimate.probability(), estimate.error() + inherited, Method.QMC);
    }

    /** The probability at each of these thresholds, all counted from the same draws. */
    public List<Estimate> solveCurve(Pixel pixel, Criterion criterion, List<Double> thresholdsDb, CostMeter costs) {
        inherited = 0;
        return count(
                pixel,
                criterion,
                costs,
                thresholdsDb.stream().mapToDouble(Decibels::toRatio).toArray());
    }

    private List<Estimate> count(Pixel pixel, Criterion criterion, CostMeter costs, double... thresholds) {
        return sample(new CountedSamples(sampler, pixel, criterion, thresholds), thresholds.length, 0, costs);
    }

    /** {@code rounding} is an error that more points would not lessen. */
    private List<Estimate> sample(Samples samples, int thresholds, double rounding, CostMeter costs) {
        double[][] sums = new double[thresholds][SCRAMBLES];
        costs.hold((long) samples.rows() * Kernel.SAMPLES * Float.BYTES + (long) thresholds * SCRAMBLES * Double.BYTES);
        costs.lapSetUp();

        List<Estimate> estimates;
        int points = 0;
        do {
            int each = Math.max(2 * points, firstPoints);
            addBlocks(samples, points, each, sums);
            points = each;
            estimates = Arrays.stream(sums)
                    .map(row -> estimate(row, each, rounding + inherited))
                    .toList();
        } while (estimates.stream().anyMatch(estimate -> estimate.error() > tolerance) && points < MOST_POINTS);
        costs.lapEvaluation();
        return estimates;
    }

    /** Adds each scramble's points between two counts to a row of sums for each threshold. */
    private void addBlocks(Samples samples, int from, int to, double[][] sums) {
        for (int points = from; points < to; points += SobolPoints.POINTS) {
            cancellation.check();
            samples.draw(points / SobolPoints.POINTS);
            for (int threshold = 0; threshold < sums.length; threshold++) {
                add(samples.chances(threshold), sums[threshold]);
            }
        }
    }

    private void add(float[] chances, double[] sums) {
        sampler.kernel().sumByScramble(chances);
        for (int scramble = 0; scramble < SCRAMBLES; scramble++) {
            sums[scramble] += chances[scramble];
        }
    }

    private static Estimate estimate(double[] sums, int points, double rounding) {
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
        return new Estimate(mean, Math.sqrt(seen * seen + unseen * unseen) + SAMPLE_ERROR + rounding, Method.QMC);
    }
}
