package org.campo.coverage.internal.moments;

import java.util.Optional;
import java.util.Set;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.coverage.internal.method.SiteLevels;

/**
 * The fastest method. Given the level of the second strongest site, the interference is a sum of bounded terms, whose
 * cumulants add up over the sites. The server is free above that level, so its chance is closed form.
 *
 * <p>It always answers, with an error that may pass the tolerance. An instance belongs to one thread.
 */
public final class MomentsMethod {
    public static final Set<Feature> TAKES = Set.of(Feature.RATIO, Feature.LEVEL);

    private static final double LEAST_SIGMA_DB = 0.25;
    private static final double LARGEST_SIGMA_DB = 16;

    /** A common shadowing under this share of the own one is too narrow for the nodes. */
    private static final double LEAST_COMMON_SHARE = 0.2;

    // The nodes over the common shadowing, where it cannot move onto the noise: their reach and their longest step, in
    // its σ, and their step in the own σ.
    private static final double COMMON_REACH = 4.3;
    private static final double COMMON_STEP = 1.3;
    private static final double COMMON_STEP_OWN = 0.5;

    /** The coarseness of a second folding, where the first made too much of the error. */
    private static final double FINER = 0.1;

    private static final int FEW_SITES = 8;

    private final double tolerance;
    private final Tables.Cache cache = new Tables.Cache();
    private final Rivals rivals = new Rivals();
    private final RunnerUpIntegral integral;

    private double probability;
    private double error;
    private double foldingError;

    /** {@code vectors} false forces the scalar path, which gives the same bits more slowly. */
    public MomentsMethod(double tolerance, boolean vectors) {
        this.tolerance = tolerance;
        integral = new RunnerUpIntegral(rivals, vectors);
    }

    /** What keeps the method from a pixel, in words. */
    public static Optional<String> obstacleIn(CellPixel pixel) {
        boolean takes = takes(pixel.shadowing());
        for (int site = 0; !pixel.hasOneShadowing() && site < pixel.cells().sites(); site++) {
            takes &= takes(pixel.shadowingOf(site));
        }
        return takes ? Optional.empty() : Optional.of("sites whose own shadowing is under 0.25 dB or over 16 dB");
    }

    /** Whether it can take a carrier's sites. */
    public static boolean takes(SiteLevels sites) {
        boolean takes = sites.hasNearThresholds() && takes(sites.shadowing());
        for (int site = 0; !sites.hasOneShadowing() && site < sites.count(); site++) {
            takes &= takes(sites.shadowingOf(site));
        }
        return takes;
    }

    private static boolean takes(Shadowing shadowing) {
        return shadowing.ownSigmaDb() >= LEAST_SIGMA_DB && shadowing.ownSigmaDb() <= LARGEST_SIGMA_DB;
    }

    /**
     * Whether it is worth trying before {@code transform}. The interference of a few rivals is far from normal,
     * and such a pixel costs that method no more.
     */
    public boolean mayHold(SiteLevels sites) {
        boolean few = sites.count() > 1 && sites.count() <= FEW_SITES && sites.hasOneShadowing() && sites.hasOneLevel();
        return tolerance > 2 * Doubts.LEAST && !few;
    }

    /** For sites with no {@linkplain #obstacleIn obstacle}. */
    public Estimate solve(SiteLevels sites, CostMeter costs) {
        Estimate lower = byStrongest(sites, costs);
        if (sites.isExact()) {
            return lower;
        }
        // The truth lies much nearer the lower bound, since it takes a near tie to part them.
        Estimate upper = byStrongest(sites.withLeastLevels(), costs);
        double gap = Math.abs(upper.probability() - lower.probability());
        return new Estimate(lower.probability(), Math.max(lower.error(), upper.error()) + gap, Method.MOMENTS);
    }

    private Estimate byStrongest(SiteLevels sites, CostMeter costs) {
        if (sites.count() == 1) {
            costs.lapSetUp();
            return new Estimate(chanceAlone(sites), 10 * Normal.CDF_ERROR, Method.MOMENTS);
        }
        Tables tables = cache.of(sites.shadowing());
        rivals.fold(sites, 1);
        costs.lapSetUp();
        integrate(tables, sites.crowdError());
        if (error > tolerance && error - foldingError < tolerance) {
            rivals.fold(sites, FINER);
            integrate(tables, sites.crowdError());
        }
        costs.hold(sites.bytes() + integral.bytes());
        costs.lapEvaluation();
        return new Estimate(probability, error, Method.MOMENTS);
    }

    private static double chanceAlone(SiteLevels sites) {
        double lead = Math.min(sites.headroom(0), sites.signal(0) / sites.level(0));
        return lead > 0 ? Normal.cdf(Decibels.of(lead) / sites.shadowingOf(0).sigmaDb()) : 0;
    }

    private void integrate(Tables tables, double inherited) {
        double leastOwn = tables.sigma;
        double mostCommon = 0;
        boolean oneCommon = true;
        for (int entry = 0; entry < rivals.count; entry++) {
            leastOwn = rivals.sigma[entry] < leastOwn ? rivals.sigma[entry] : leastOwn;
            mostCommon = rivals.commonSigma[entry] > mostCommon ? rivals.commonSigma[entry] : mostCommon;
            oneCommon &= Math.abs(rivals.commonSigma[entry] - tables.noiseSigma) < 1e-6;
        }
        probability = 0;
        error = Doubts.LEAST + inherited;
        foldingError = 0;
        if (mostCommon == 0) {
            integral.givenCommonShadowing(tables, 0);
            add(1);
        } else if (oneCommon && mostCommon >= LEAST_COMMON_SHARE * tables.sigma) {
            integral.withFadingNoise(tables);
            add(1);
        } else {
            overCommonShadowing(tables, Math.min(COMMON_STEP, COMMON_STEP_OWN * leastOwn / mostCommon));
        }
    }

    private void overCommonShadowing(Tables tables, double step) {
        int last = (int) (COMMON_REACH / step);
        double total = 0;
        for (int node = -last; node <= last; node++) {
            total += Normal.density(node * step);
        }
        for (int node = -last; node <= last; node++) {
            integral.givenCommonShadowing(tables, node * step);
            add(Normal.density(node * step) / total);
        }
    }

    private void add(double weight) {
        probability += weight * integral.probability;
        error += weight * integral.error;
        foldingError += weight * integral.foldingError;
    }
}
