package org.campo.coverage.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.carriers.CarrierSolver;
import org.campo.coverage.internal.carriers.Limit;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.coverage.internal.grid.GridMethod;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.coverage.internal.method.Crowds;
import org.campo.coverage.internal.method.Links;
import org.campo.coverage.internal.method.SiteLevels;
import org.campo.coverage.internal.moments.MomentsMethod;
import org.campo.coverage.internal.qmc.QmcMethod;
import org.campo.coverage.internal.transform.TransformMethod;
import org.jspecify.annotations.Nullable;

/**
 * Gives pixels their probability by the method that the settings ask for. {@code auto} tries {@code moments}, then
 * {@code transform}, then {@code qmc}. A pixel that any other method cannot take goes to {@code qmc}, and its estimate
 * says so.
 *
 * <p>A result depends only on the settings and the pixel. An instance keeps tables, and belongs to one thread.
 */
public final class Solver {
    private static final Set<Feature> RATIO_ALONE = Set.of(Feature.RATIO);

    private final Settings settings;
    private final Criterion own;
    private final SiteLevels sites = new SiteLevels();
    private final CostMeter costs = new CostMeter();
    private final MomentsMethod moments;
    private final TransformMethod transform;
    private final QmcMethod qmc;
    private final GridMethod grid;
    private final CarrierSolver carriers;

    public Solver(Settings settings) {
        this(settings, new Cancellation(), true);
    }

    /** {@code vectors} false keeps every method on its scalar path. */
    public Solver(Settings settings, Cancellation cancellation, boolean vectors) {
        this.settings = settings;
        own = Criterion.of(settings);
        moments = new MomentsMethod(settings.tolerance(), vectors);
        transform = new TransformMethod(settings.tolerance(), vectors);
        qmc = new QmcMethod(settings.tolerance(), settings.fading().orElse(null), cancellation, vectors);
        grid = new GridMethod(settings, cancellation);
        carriers = new CarrierSolver(settings, moments, transform, qmc);
    }

    /** What keeps a method from the settings' criterion, in words. */
    public static Optional<String> obstacleTo(Method method, Settings settings) {
        return switch (method) {
            case MOMENTS -> Criterion.of(settings).obstacleTo(MomentsMethod.TAKES);
            case TRANSFORM -> Criterion.of(settings).obstacleTo(TransformMethod.TAKES);
            case GRID -> Criterion.of(settings).obstacleTo(GridMethod.TAKES);
            case AUTO, QMC, MEAN -> Optional.empty();
        };
    }

    /** Why {@code qmc} stands in for the quick methods that the settings ask for, as a clause. */
    public Optional<String> obstacleIn(Pixel pixel) {
        Method method = settings.method();
        if (pixel instanceof CellPixel cells && cells.cells().hasCarriers()) {
            return obstacleOnCarriers(cells);
        }
        return switch (method) {
            case MOMENTS, TRANSFORM ->
                obstacleIn(pixel, method).map(obstacle -> method.key() + " cannot take " + obstacle);
            case AUTO -> obstacleIn(pixel, Method.TRANSFORM).flatMap(obstacle -> obstacleToBoth(pixel, obstacle));
            case QMC, GRID, MEAN -> Optional.empty();
        };
    }

    private Optional<String> obstacleOnCarriers(CellPixel pixel) {
        return switch (settings.method()) {
            case AUTO, MOMENTS, TRANSFORM ->
                own.obstacleTo(MomentsMethod.TAKES)
                        .or(() -> MomentsMethod.obstacleIn(pixel))
                        .map(obstacle -> "moments and transform cannot take " + obstacle);
            case GRID -> Optional.of("grid cannot take LTE or NR cells");
            case QMC, MEAN -> Optional.empty();
        };
    }

    private Optional<String> obstacleToBoth(Pixel pixel, String toTransform) {
        Optional<String> toMoments = obstacleIn(pixel, Method.MOMENTS);
        if (toMoments.isPresent()) {
            return Optional.of("moments and transform cannot take " + toMoments.get());
        }
        return sites.reachable() && byMoments() == null
                ? Optional.of("moments misses the tolerance in places, and transform cannot take " + toTransform)
                : Optional.empty();
    }

    /** For {@code moments} or {@code transform}. It loads the sites of a pixel that has them. */
    private Optional<String> obstacleIn(Pixel pixel, Method method) {
        Optional<String> inCriterion = obstacleTo(method, settings);
        if (inCriterion.isPresent()) {
            return inCriterion;
        }
        if (!(pixel instanceof CellPixel cells)) {
            return Optional.of("raw pixels, these beams, or cells that differ in noise, or within a site in sigma_db");
        }
        sites.load(cells, own.threshold(), own.levelMw());
        if (method == Method.MOMENTS) {
            return MomentsMethod.obstacleIn(cells);
        }
        if (!cells.hasOneShadowing()) {
            return Optional.of("sites that differ in sigma_db");
        }
        return sites.isExact()
                ? transform.obstacleIn(cells.shadowing())
                : Optional.of("a level together with SINR and mixed loads");
    }

    /** For the loaded sites. Null if {@code auto} must look further. */
    private @Nullable Estimate byMoments() {
        if (settings.method() == Method.MOMENTS) {
            return moments.solve(sites, costs);
        }
        if (settings.method() != Method.AUTO || !moments.mayHold(sites)) {
            return null;
        }
        Estimate estimate = moments.solve(sites, costs);
        return estimate.error() <= settings.tolerance() ? estimate : null;
    }

    /** The costs of the pixels solved since the meter was last reset. */
    public CostMeter costs() {
        return costs;
    }

    public Estimate solve(Pixel heard) {
        return solve(heard, settings.thresholdDb());
    }

    /** The probability at another threshold than the settings'. */
    public Estimate solve(Pixel heard, double thresholdDb) {
        costs.start();
        Pixel pixel = heard.strongest(settings.maxCells().orElse(Integer.MAX_VALUE));
        Criterion criterion = thresholdDb == settings.thresholdDb() ? own : Criterion.of(settings, thresholdDb);
        if (settings.method() == Method.MEAN || pixel.size() == 0) {
            return solveAtMeans(pixel, criterion, thresholdDb);
        }
        Estimate estimate = null;
        if (pixel instanceof CellPixel cells && cells.cells().hasCarriers()) {
            estimate = criterion.isWithin(QmcMethod.TAKES_BY_SITE) ? carriers.solve(cells, criterion, costs) : null;
        } else if (settings.method() == Method.GRID && criterion.isWithin(GridMethod.TAKES)) {
            estimate = grid.solve(pixel, thresholdDb, costs);
        } else if (pixel instanceof CellPixel cells && criterion.isWithin(QmcMethod.TAKES_BY_SITE)) {
            estimate = solveSites(cells, criterion);
        }
        return estimate != null ? estimate : qmc.solve(forSampling(pixel), criterion, costs);
    }

    /**
     * The carrier that most often serves a pixel, with its strongest cell and what limits it; nothing unless the pixel
     * hears cells on carriers. It costs little straight after {@link #solve(Pixel)} of the same pixel. Fast fading and
     * {@code maxCells} play no part, so the cell's number is that in {@code pixel}.
     */
    public Optional<Limit> limitOf(Pixel pixel) {
        return limitOf(pixel, settings.thresholdDb());
    }

    /** As that, at another threshold than the settings'. */
    public Optional<Limit> limitOf(Pixel pixel, double thresholdDb) {
        Criterion criterion = thresholdDb == settings.thresholdDb() ? own : Criterion.of(settings, thresholdDb);
        return hasCarriers(pixel) ? Optional.of(carriers.limitOf((CellPixel) pixel, criterion)) : Optional.empty();
    }

    /** The same for each carrier that the pixel hears, by rising frequency. */
    public List<Limit> limitsOf(Pixel pixel) {
        return hasCarriers(pixel) ? carriers.limitsOf((CellPixel) pixel, own) : List.of();
    }

    private static boolean hasCarriers(Pixel pixel) {
        return pixel instanceof CellPixel cells && cells.cells().hasCarriers();
    }

    private static Pixel forSampling(Pixel pixel) {
        return pixel instanceof CellPixel cells && cells.hasCrowds() ? Crowds.writtenOut(cells) : pixel;
    }

    /** For a ratio alone, the verdict is that of the best server, whose ratio a map shows beside it. */
    private Estimate solveAtMeans(Pixel pixel, Criterion criterion, double thresholdDb) {
        boolean byBestServer = criterion.isWithin(RATIO_ALONE) && !hasCarriers(pixel);
        boolean served = byBestServer
                ? pixel.bestServer()
                        .filter(best -> best.ratioDb() > thresholdDb)
                        .isPresent()
                : criterion.serverAmong(Links.atMeans(pixel)) != Criterion.NO_SERVER;
        costs.hold((byBestServer ? 1L : 3L) * pixel.size() * Double.BYTES);
        costs.lapEvaluation();
        return new Estimate(served ? 1 : 0, 0, Method.MEAN);
    }

    /** The probability at each of these rising thresholds. */
    public List<Estimate> solveCurve(Pixel heard, List<Double> thresholdsDb) {
        if (own.isWithin(QmcMethod.TAKES_BY_SITE) || settings.method() == Method.MEAN || heard.size() == 0) {
            return thresholdsDb.stream()
                    .map(thresholdDb -> solve(heard, thresholdDb))
                    .toList();
        }
        costs.start();
        Pixel pixel = heard.strongest(settings.maxCells().orElse(Integer.MAX_VALUE));
        return qmc.solveCurve(pixel, Criterion.of(settings, thresholdsDb.get(0)), thresholdsDb, costs);
    }

    /** Null if the pixel is left to {@code qmc}. */
    private @Nullable Estimate solveSites(CellPixel pixel, Criterion criterion) {
        Method method = settings.method();
        sites.load(pixel, criterion.threshold(), criterion.levelMw());
        if (!sites.reachable()) {
            costs.lapSetUp();
            return new Estimate(0, 0, method == Method.QMC || method == Method.TRANSFORM ? method : Method.MOMENTS);
        }
        Estimate quickest = MomentsMethod.obstacleIn(pixel).isEmpty() ? byMoments() : null;
        if (quickest != null) {
            return quickest;
        }
        if (!sites.isExact() || !pixel.hasOneShadowing()) {
            return null;
        }
        Estimate estimate = null;
        // For one site, qmc is a closed form.
        if (criterion.isWithin(TransformMethod.TAKES)
                && (method == Method.TRANSFORM || (method == Method.AUTO && sites.count() > 1))) {
            estimate = transform.solve(sites, pixel.shadowing(), costs);
        }
        return estimate;
    }
}
