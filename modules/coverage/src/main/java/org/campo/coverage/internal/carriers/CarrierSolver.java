package org.campo.coverage.internal.carriers;

import java.util.ArrayList;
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
import org.campo.coverage.internal.transform.TransformMethod;
import org.jspecify.annotations.Nullable;

/**
 * Gives a pixel of cells on carriers its probability. Each carrier's own comes first: the best is a lower bound, and
 * their sum an upper one. Where those are too far apart, what the other carriers add to the best is sampled.
 *
 * <p>An instance belongs to one thread.
 */
public final class CarrierSolver {
    private final Settings settings;
    private final MomentsMethod moments;
    private final TransformMethod transform;
    private final Limits limits = new Limits();
    private final CostMeter uncounted = new CostMeter();
    private final List<SiteLevels> sites = new ArrayList<>();
    private List<CarrierCells> carriers = List.of();
    private @Nullable Cells known;
    private @Nullable CellPixel loaded;
    private @Nullable Criterion loadedFor;

    /** Each loaded carrier's own probability, once it has been asked for. */
    private @Nullable Estimate[] alone = new Estimate[0];

    public CarrierSolver(Settings settings, MomentsMethod moments, TransformMethod transform) {
        this.settings = settings;
        this.moments = moments;
        this.transform = transform;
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
        loaded = pixel;
        loadedFor = criterion;
    }

    /** Null if the pixel's links must be tested one by one. */
    public @Nullable Estimate solve(CellPixel pixel, Criterion criterion, CostMeter costs) {
        load(pixel, criterion);
        if (carriers.size() > 1 || settings.method() == Method.QMC) {
            return null;
        }
        Estimate estimate = alone(0, costs);
        return estimate.error() <= settings.tolerance()
                ? estimate
                : transform.solve(sites.get(0), sites.get(0).shadowing(), costs);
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
                estimate = new Estimate(margin(heard) > 1 ? 1 : 0, 1, Method.MEAN);
            }
            alone[carrier] = estimate;
        }
        return estimate;
    }

    /** The lesser of the strongest site's two margins at the mean powers, as a ratio. */
    private static double margin(SiteLevels heard) {
        int top = heard.strongest();
        double others = 1;
        for (int site = 0; site < heard.count(); site++) {
            others += site == top ? 0 : heard.interference(site);
        }
        return Math.min(heard.headroom(top) / others, heard.signal(top) / heard.level(top));
    }

    /** The carrier that most often serves. Of those that seldom fail or seldom serve, the margins decide. */
    private int best(CostMeter costs) {
        int best = 0;
        for (int carrier = 1; carrier < carriers.size(); carrier++) {
            double lead = rankOf(alone(carrier, costs)) - rankOf(alone(best, costs));
            if (lead > 0 || (lead == 0 && margin(sites.get(carrier)) > margin(sites.get(best)))) {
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
