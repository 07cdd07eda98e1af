package org.campo.coverage.internal.carriers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.method.CarrierCells;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.coverage.internal.method.SiteLevels;
import org.campo.coverage.internal.moments.MomentsMethod;
import org.campo.coverage.internal.qmc.QmcMethod;
import org.campo.coverage.internal.transform.TransformMethod;
import org.jspecify.annotations.Nullable;

/**
 * Gives a pixel of cells on carriers its probability. Each carrier's own comes first: the best is a lower bound, and
 * their sum an upper one. Where those are too far apart, what the other carriers add to the best is sampled.
 *
 * <p>An instance belongs to one thread.
 */
public final class CarrierSolver {
    /** The share of the tolerance that the control's error may take. It adds to the samples' as their squares do. */
    private static final double CONTROL_SHARE = 0.75;

    /** Carriers whose probabilities add up to under this share of the tolerance are not sampled. */
    private static final double NEGLIGIBLE_SHARE = 0.2;

    private final Settings settings;
    private final MomentsMethod moments;
    private final TransformMethod transform;
    private final QmcMethod qmc;
    private final SiteLevels withOneLevel = new SiteLevels();
    private final Limits limits = new Limits();
    private final CostMeter uncounted = new CostMeter();
    private final List<SiteLevels> sites = new ArrayList<>();
    private List<CarrierCells> carriers = List.of();
    private @Nullable Cells known;
    private @Nullable CellPixel loaded;
    private @Nullable Criterion loadedFor;

    /** Each loaded carrier's own probability, once it has been asked for. */
    private @Nullable Estimate[] alone = new Estimate[0];

    /** Likewise, or NaN. */
    private double[] margins = new double[0];

    public CarrierSolver(Settings settings, MomentsMethod moments, TransformMethod transform, QmcMethod qmc) {
        this.settings = settings;
        this.moments = moments;
        this.transform = transform;
        this.qmc = qmc;
    }

    @SuppressWarnings("ReferenceEquality")
    private void load(CellPixel pixel, Criterion criterion) {
        if (pixel.cells() != known) {
            carriers = CarrierCells.of(pixel.cells());
            known = pixel.cells();
        }
        for (int carrier = 0; carrier < carriers.size(); carrier++) {
            if (sites.size() == carrier) {
                sites.add(new SiteLevels());
            }
            sites.get(carrier).load(pixel, carriers.get(carrier), criterion.threshold(), criterion.levelMw());
        }
        alone = new Estimate[carriers.size()];
        margins = new double[carriers.size()];
        Arrays.fill(margins, Double.NaN);
        loaded = pixel;
        loadedFor = criterion;
    }

    /** Null if the pixel's links must be tested one by one. */
    public @Nullable Estimate solve(CellPixel pixel, Criterion criterion, CostMeter costs) {
        load(pixel, criterion);
        if (settings.method() == Method.QMC || settings.method() == Method.GRID) {
            return sampleAll(pixel, costs);
        }
        int best = best(costs);
        double mostAdded = mostAddedTo(best, costs);
        Estimate ofBest = alone(best, costs);
        boolean byName =
                settings.method() == Method.MOMENTS && carriers.size() == 1 && ofBest.method() == Method.MOMENTS;
        if (byName || (settings.method() != Method.TRANSFORM && isSettled(ofBest, mostAdded))) {
            return between(ofBest, mostAdded);
        }
        if (mostAdded < settings.tolerance() * (1 - CONTROL_SHARE) * 2
                && sites.get(best).reachable()) {
            Estimate finer = byTransform(sites.get(best), settings.tolerance() - mostAdded / 2, costs);
            if (finer != null) {
                return between(finer, mostAdded);
            }
        }
        return sample(pixel, criterion, best, costs);
    }

    private @Nullable Estimate sampleAll(CellPixel pixel, CostMeter costs) {
        List<SiteLevels> reachable = sites.subList(0, carriers.size()).stream()
                .filter(SiteLevels::reachable)
                .toList();
        return reachable.isEmpty() ? new Estimate(0, 0, Method.QMC) : qmc.solve(pixel, reachable, costs);
    }

    /** The most that the other carriers can add to one's probability. */
    private double mostAddedTo(int best, CostMeter costs) {
        Estimate ofBest = alone(best, costs);
        double rest = Math.min(1 - ofBest.probability() + ofBest.error(), 1);
        if (carriers.size() > 1 && isSettled(ofBest, rest)) {
            return rest;
        }
        double sum = 0;
        for (int carrier = 0; carrier < carriers.size(); carrier++) {
            sum += carrier == best ? 0 : atMost(alone(carrier, costs));
        }
        return Math.min(sum, rest);
    }

    private static double atMost(Estimate estimate) {
        return estimate.probability() + estimate.error();
    }

    private boolean isSettled(Estimate ofBest, double mostAdded) {
        return ofBest.error() + mostAdded / 2 <= settings.tolerance();
    }

    private static Estimate between(Estimate ofBest, double mostAdded) {
        return new Estimate(ofBest.probability() + mostAdded / 2, ofBest.error() + mostAdded / 2, ofBest.method());
    }

    private @Nullable Estimate byTransform(SiteLevels heard, double mostError, CostMeter costs) {
        return transform.solve(heard, heard.shadowing(), mostError, costs);
    }

    /**
     * {@code transform} takes one level, so its control may be the best carrier with the level of its strongest site.
     */
    private @Nullable Estimate sample(CellPixel pixel, Criterion criterion, int best, CostMeter costs) {
        List<SiteLevels> sampled = new ArrayList<>();
        double negligible = NEGLIGIBLE_SHARE * settings.tolerance() / carriers.size();
        double leftOut = 0;
        for (int carrier = 0; carrier < carriers.size(); carrier++) {
            if (carrier != best && atMost(alone(carrier, costs)) <= negligible) {
                leftOut += atMost(alone(carrier, costs));
            } else if (sites.get(carrier).reachable()) {
                sampled.add(carrier == best ? 0 : sampled.size(), sites.get(carrier));
            }
        }
        if (sampled.isEmpty()) {
            return between(alone(best, costs), leftOut);
        }
        SiteLevels control = sites.get(best);
        double mostError = CONTROL_SHARE * settings.tolerance();
        Estimate known = alone(best, costs);
        if (!control.reachable()) {
            known = null;
        } else if (known.error() > mostError || settings.method() == Method.TRANSFORM) {
            if (!control.hasOneLevel()) {
                control = withOneLevel
                        .load(pixel, carriers.get(best), criterion.threshold(), criterion.levelMw())
                        .withLevelOfStrongest();
            }
            known = byTransform(control, mostError, costs);
        }
        return known == null
                ? sampleAll(pixel, costs)
                : qmc.solveBeside(pixel, sampled, control, known, leftOut, costs);
    }

    /** By {@code moments}. Where that cannot take the carrier, it is 1 or 0 at the mean powers, with an error of 1. */
    private Estimate alone(int carrier, CostMeter costs) {
        Estimate estimate = alone[carrier];
        if (estimate == null) {
            SiteLevels heard = sites.get(carrier);
            if (!heard.reachable()) {
                estimate = new Estimate(0, 0, Method.MOMENTS);
            } else if (settings.method() != Method.MEAN && MomentsMethod.takes(heard)) {
                estimate = moments.solve(heard, costs);
            } else {
                estimate = new Estimate(margin(carrier) > 1 ? 1 : 0, 1, Method.MEAN);
            }
            alone[carrier] = estimate;
        }
        return estimate;
    }

    /** The lesser of the strongest site's two margins at the mean powers, as a ratio. */
    private double margin(int carrier) {
        if (Double.isNaN(margins[carrier])) {
            margins[carrier] = marginOf(sites.get(carrier));
        }
        return margins[carrier];
    }

    private static double marginOf(SiteLevels heard) {
        int top = heard.strongest();
        double others = 1;
        for (int site = 0; site < heard.count(); site++) {
            others += site == top ? 0 : heard.copies(site) * heard.interference(site);
        }
        return Math.min(heard.headroom(top) / others, heard.signal(top) / heard.level(top));
    }

    /** The carrier that most often serves. Of those that seldom fail or seldom serve, the margins decide. */
    private int best(CostMeter costs) {
        int best = 0;
        for (int carrier = 1; carrier < carriers.size(); carrier++) {
            best = margin(carrier) > margin(best) ? carrier : best;
        }
        if (rankOf(alone(best, costs)) == 1 - settings.tolerance() / 2) {
            return best;
        }
        for (int carrier = 0; carrier < carriers.size(); carrier++) {
            double lead = rankOf(alone(carrier, costs)) - rankOf(alone(best, costs));
            if (lead > 0 || (lead == 0 && margin(carrier) > margin(best))) {
                best = carrier;
            }
        }
        return best;
    }

    private double rankOf(Estimate estimate) {
        double tail = settings.tolerance() / 2;
        return Math.max(tail, Math.min(estimate.probability(), 1 - tail));
    }

    /** The limit of the best carrier. It costs little for the pixel that was solved last. */
    public Limit limitOf(CellPixel pixel, Criterion criterion) {
        loadUnlessLast(pixel, criterion);
        return limitOn(best(uncounted), pixel, criterion);
    }

    /** In the order of {@link Cells#carriers}. */
    public List<Limit> limitsOf(CellPixel pixel, Criterion criterion) {
        loadUnlessLast(pixel, criterion);
        List<Limit> all = new ArrayList<>();
        for (int carrier = 0; carrier < carriers.size(); carrier++) {
            all.add(limitOn(carrier, pixel, criterion));
        }
        return all;
    }

    @SuppressWarnings("ReferenceEquality")
    private void loadUnlessLast(CellPixel pixel, Criterion criterion) {
        if (pixel != loaded || criterion != loadedFor) {
            load(pixel, criterion);
        }
    }

    private Limit limitOn(int carrier, CellPixel pixel, Criterion criterion) {
        Estimate estimate = alone(carrier, uncounted);
        boolean fades = settings.method() != Method.MEAN && estimate.method() != Method.MEAN;
        return limits.of(pixel, sites.get(carrier), criterion, estimate.probability(), fades);
    }
}
