package org.campo.coverage.internal.transform;

import java.util.Optional;
import java.util.Set;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.coverage.internal.method.SiteLevels;
import org.jspecify.annotations.Nullable;

/**
 * The fast path. Given the server's level, the other sites are independent, so the Laplace transform of the
 * interference is a product of tabulated factors. It is summed over servers and levels, and inverted.
 *
 * <p>An instance holds its tables and scratch arrays, and belongs to one thread.
 */
public final class TransformMethod {
    public static final Set<Feature> TAKES = Set.of(Feature.RATIO, Feature.LEVEL);

    /** The range of σ′ that the tables are good for. */
    private static final double LEAST_SIGMA_DB = 1;

    private static final double LARGEST_SIGMA_DB = 16;

    // Shares of the error that the tables leave over.
    private static final double FOLDING_SHARE = 0.3;
    private static final double SKIPPING_SHARE = 0.15;

    /** Interpolating takes nodes this much closer than summing does. */
    private static final double INTERPOLATION_SPACING = 0.45;

    // The least crowd to allow for, by the number of sites and by σ′²: the worst found, with a margin.
    private static final double HIDDEN_SHARE = 0.2;
    private static final double HIDDEN_PER_DB2 = 0.1;

    /** The largest of n levels needs nodes as close as a crowd of this times ln n does. */
    private static final double CROWD_PER_LOG_SERVERS = 4;

    /** The share of the remaining error that a pass may use when more passes follow. */
    private static final double PASS_SHARE = 0.6;

    /** Right at a kink, the rest of the series has been up to this many times its estimate. */
    private static final double AT_KINK = 3.2;

    private final double tolerance;
    private final Kernel kernel;
    private final Resolution resolution;
    private final TableCache cache;
    private final Folding folding = new Folding();
    private final Factors factors = new Factors();
    private final ServerGroups groups = new ServerGroups();
    private final GroupTransform group;
    private final EulerSum sum;

    /** For crowds of so many sites that the nodes would lie closer than the rows. */
    private @Nullable TransformMethod finer;

    /** {@code vectors} false forces the scalar path, which gives the same bits more slowly. */
    public TransformMethod(double tolerance, boolean vectors) {
        this(tolerance, vectors ? Kernel.fastest() : new ScalarKernel(), Resolution.forTolerance(tolerance));
    }

    private TransformMethod(double tolerance, Kernel kernel, Resolution resolution) {
        this.tolerance = tolerance;
        this.kernel = kernel;
        this.resolution = resolution;
        cache = new TableCache(resolution);
        group = new GroupTransform(kernel);
        sum = new EulerSum(resolution);
    }

    /** What keeps the method from pixels with this shadowing, in words. */
    public Optional<String> obstacleIn(Shadowing shadowing) {
        if (shadowing.ownSigmaDb() < LEAST_SIGMA_DB || shadowing.ownSigmaDb() > LARGEST_SIGMA_DB) {
            return Optional.of("sites whose own shadowing is under 1 dB or over 16 dB");
        }
        return tolerance < 1.5 * resolution.error() ? Optional.of("so small a tolerance") : Optional.empty();
    }

    /** The probability, or null if the method does not apply or cannot meet the tolerance. */
    public @Nullable Estimate solve(SiteLevels sites, Shadowing shadowing, CostMeter costs) {
        return solve(sites, shadowing, tolerance, costs);
    }

    /** As that, within an error that may be somewhat under the tolerance. */
    public @Nullable Estimate solve(SiteLevels sites, Shadowing shadowing, double mostError, CostMeter costs) {
        if (!sites.hasOneLevel()
                || !sites.hasOneShadowing()
                || !sites.hasNearThresholds()
                || obstacleIn(shadowing).isPresent()) {
            return null;
        }
        double least = resolution.error() + sites.crowdError();
        double spare = mostError - least;
        if (spare <= 0) {
            return null;
        }
        ShadowingTables tables = cache.tablesFor(shadowing);
        LevelAxis axis = tables.axis();
        double error = least + folding.fold(sites, axis, FOLDING_SHARE * spare, factors);
        error += groups.load(factors, axis, SKIPPING_SHARE * spare);
        int stride = stride(shadowing, axis, sites.count());
        if (stride < 1) {
            return resolution.equals(Resolution.FINE) ? null : finer().solve(sites, shadowing, mostError, costs);
        }
        costs.lapSetUp();

        double probability = 0;
        while (groups.nextGroup()) {
            group.plan(factors, groups, sites.level(0), tables, stride);
            double allowed = (mostError - error) * (groups.isLastGroup() ? 1 : PASS_SHARE);
            double slowness = groups.isAtKink(factors) ? AT_KINK : 1;
            sum.clear();
            do {
                sum.add(group.terms(tables.block(sum.blocks()), sum.blocks() == 0));
            } while (slowness * sum.error() > allowed && sum.blocks() < TermBlock.MOST);
            probability += sum.value();
            error += slowness * sum.error();
            costs.hold(sites.bytes() + group.bytes(sum.blocks()));
        }
        costs.lapEvaluation();
        return error <= mostError ? new Estimate(probability, error, Method.TRANSFORM) : null;
    }

    private TransformMethod finer() {
        if (finer == null) {
            finer = new TransformMethod(tolerance, kernel, Resolution.FINE);
        }
        return finer;
    }

    /**
     * The rows between nodes. A crowd's interference varies less than one site's, which sharpens the integrand. The
     * noise's weights interpolate it, which takes closer nodes than summing it does, unless common shadowing blurs
     * them.
     */
    private int stride(Shadowing shadowing, LevelAxis axis, int sites) {
        // Under deep shadowing a strong rival can fade away, and uncover a crowd far below it.
        double hidden = Math.min(sites * HIDDEN_SHARE, HIDDEN_PER_DB2 * axis.sigmaDb() * axis.sigmaDb());
        // The largest of many signals varies little too, even where their sites are idle.
        double others = factors.contenders() - 1;
        double servers = Math.min(others, CROWD_PER_LOG_SERVERS * Decibels.log(others + 1));
        double widthDb = axis.sigmaDb() / Math.sqrt(Math.max(Math.max(factors.crowd(), hidden), servers) + 2);
        double commonDb = shadowing.commonSigmaDb();
        double blurredDb = INTERPOLATION_SPACING * Math.sqrt(widthDb * widthDb * 2 + commonDb * commonDb);
        double spacingDb = resolution.spacing() * Math.min(widthDb, blurredDb);
        return Math.min((int) (spacingDb / axis.rowDb()), resolution.rowsPerSigma());
    }
}
