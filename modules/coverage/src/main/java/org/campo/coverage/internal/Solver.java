package org.campo.coverage.internal;

import org.campo.coverage.CellPixel;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.grid.GridMethod;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.coverage.internal.method.Estimate;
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
    private final double threshold;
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
        threshold = Decibels.toRatio(settings.thresholdDb());
        transform = new TransformMethod(settings.tolerance(), vectors);
        qmc = new QmcMethod(settings.tolerance(), cancellation);
        grid = new GridMethod(settings.grid(), settings.tolerance(), cancellation);
    }

    /** The costs of the pixels solved since the meter was last reset. */
    public CostMeter costs() {
        return costs;
    }

    public Estimate solve(Pixel heard) {
        costs.start();
        Pixel pixel = heard.strongest(settings.maxCells().orElse(Integer.MAX_VALUE));
        if (settings.method() == Method.MEAN || pixel.size() == 0) {
            boolean served = pixel.bestServer()
                    .filter(best -> best.ratioDb() > settings.thresholdDb())
                    .isPresent();
            costs.hold((long) pixel.size() * Double.BYTES);
            costs.lapEvaluation();
            return new Estimate(served ? 1 : 0, 0, Method.MEAN);
        }
        return pixel instanceof CellPixel cells ? solveSites(cells) : solveMatrix(pixel.toMatrix());
    }

    private Estimate solveSites(CellPixel pixel) {
        sites.load(pixel, threshold);
        Shadowing shadowing = pixel.shadowing();
        if (settings.method() == Method.GRID) {
            return solveMatrix(sites.count() == pixel.size() ? pixel.toMatrix() : GridMethod.bySite(sites, shadowing));
        }
        if (!sites.reachable()) {
            costs.lapSetUp();
            return new Estimate(0, 0, settings.method() == Method.QMC ? Method.QMC : Method.TRANSFORM);
        }
        // For one site, qmc is a closed form.
        boolean byTransform =
                settings.method() == Method.TRANSFORM || (settings.method() == Method.AUTO && sites.count() > 1);
        Estimate estimate = byTransform ? transform.solve(sites, shadowing, costs) : null;
        return estimate != null ? estimate : qmc.solve(sites, shadowing, costs);
    }

    private Estimate solveMatrix(MatrixPixel pixel) {
        Estimate estimate = settings.method() == Method.GRID ? grid.solve(pixel, threshold, costs) : null;
        return estimate != null ? estimate : qmc.solve(pixel, threshold, costs);
    }
}
