package org.campo.coverage.internal;

import java.util.List;
import java.util.Optional;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.grid.GridMethod;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.coverage.internal.method.Links;
import org.campo.coverage.internal.method.Service;
import org.campo.coverage.internal.method.SiteLevels;
import org.campo.coverage.internal.qmc.QmcMethod;
import org.campo.coverage.internal.transform.TransformMethod;

/**
 * Gives pixels their probability by the method that the settings ask for. A pixel that {@code transform} or
 * {@code grid} cannot take goes to {@code qmc}, and its estimate says so.
 *
 * <p>A result depends only on the settings and the pixel. An instance keeps tables, and belongs to one thread.
 */
public final class Solver {
    private final Settings settings;
    private final boolean extended;
    private final SiteLevels sites = new SiteLevels();
    private final CostMeter costs = new CostMeter();
    private final TransformMethod transform;
    private final QmcMethod qmc;
    private final GridMethod grid;

    public Solver(Settings settings) {
        this(settings, new Cancellation(), true);
    }

    /** {@code vectors} false keeps {@code transform} on its scalar path. */
    public Solver(Settings settings, Cancellation cancellation, boolean vectors) {
        this.settings = settings;
        extended = extensionIn(settings).isPresent();
        transform = new TransformMethod(settings.tolerance(), vectors);
        qmc = new QmcMethod(settings.tolerance(), settings.fading().orElse(null), cancellation);
        grid = new GridMethod(settings, cancellation);
    }

    /** What the settings add to the best server's ratio under shadowing, in words. Only {@code qmc} takes those. */
    public static Optional<String> extensionIn(Settings settings) {
        if (settings.fading().isPresent()) {
            return Optional.of("fast fading");
        }
        if (settings.handover().activeSet() > 1) {
            return Optional.of("soft handover");
        }
        return settings.levelDbm() == Settings.ANY ? Optional.empty() : Optional.of("a level criterion");
    }

    /** What keeps {@code transform} from a pixel, in words. */
    public Optional<String> obstacleIn(Pixel pixel) {
        return extensionIn(settings)
                .or(() -> pixel instanceof CellPixel cells
                        ? transform.obstacleIn(cells.shadowing())
                        : Optional.of("raw pixels, these beams, or cells that differ in noise or sigma_db"));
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
        if (settings.method() == Method.MEAN || pixel.size() == 0) {
            boolean served = extended
                    ? new Service(settings, thresholdDb).serverAmong(Links.atMeans(pixel)) != Service.NO_SERVER
                    : pixel.bestServer()
                            .filter(best -> best.ratioDb() > thresholdDb)
                            .isPresent();
            costs.hold((extended ? 3L : 1L) * pixel.size() * Double.BYTES);
            costs.lapEvaluation();
            return new Estimate(served ? 1 : 0, 0, Method.MEAN);
        }
        Estimate estimate = null;
        if (!extended && settings.method() == Method.GRID) {
            estimate = grid.solve(pixel, thresholdDb, costs);
        } else if (pixel instanceof CellPixel cells && mergesSites(cells, thresholdDb)) {
            estimate = solveSites(cells, Decibels.toRatio(thresholdDb));
        }
        return estimate != null ? estimate : qmc.solve(pixel, new Service(settings, thresholdDb), costs);
    }

    /** The probability at each of these rising thresholds. */
    public List<Estimate> solveCurve(Pixel heard, List<Double> thresholdsDb) {
        if (!isSampledByCell() || settings.method() == Method.MEAN || heard.size() == 0) {
            return thresholdsDb.stream()
                    .map(thresholdDb -> solve(heard, thresholdDb))
                    .toList();
        }
        costs.start();
        Pixel pixel = heard.strongest(settings.maxCells().orElse(Integer.MAX_VALUE));
        return qmc.solveCurve(pixel, new Service(settings, thresholdsDb.get(0)), thresholdsDb, costs);
    }

    private boolean isSampledByCell() {
        return settings.fading().isPresent() || settings.handover().activeSet() > 1;
    }

    /** By Ec/I0, a site's best link is also its strongest, so it alone need meet a level. */
    private boolean mergesSites(CellPixel pixel, double thresholdDb) {
        return !extended
                || (!isSampledByCell() && pixel.cells().metric() == Metric.ECIO && thresholdDb != Settings.ANY);
    }

    private Estimate solveSites(CellPixel pixel, double threshold) {
        sites.load(pixel, threshold);
        if (extended) {
            return qmc.solve(sites, pixel.shadowing(), Decibels.toRatio(settings.levelDbm()) / pixel.noiseMw(), costs);
        }
        if (!sites.reachable()) {
            costs.lapSetUp();
            return new Estimate(0, 0, settings.method() == Method.QMC ? Method.QMC : Method.TRANSFORM);
        }
        // For one site, qmc is a closed form.
        boolean byTransform =
                settings.method() == Method.TRANSFORM || (settings.method() == Method.AUTO && sites.count() > 1);
        Estimate estimate = byTransform ? transform.solve(sites, pixel.shadowing(), costs) : null;
        return estimate != null ? estimate : qmc.solve(sites, pixel.shadowing(), 0, costs);
    }
}
