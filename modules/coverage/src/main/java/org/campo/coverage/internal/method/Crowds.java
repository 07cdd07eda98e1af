package org.campo.coverage.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.CellService;
import org.campo.coverage.Cells;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;

/**
 * Writes a pixel's crowds out as sites, for the methods that draw each one. A crowd that never serves becomes a few
 * stronger sites that fade less, whose interference has the same mean and variance.
 */
public final class Crowds {
    /** A crowd never serves if its sites together outdo the strongest with a smaller chance. */
    private static final double NEVER = 1e-5;

    /** The fewer sites stay this many σ′ under the strongest. */
    private static final double CLEAR_SIGMAS = 4.5;

    private Crowds() {}

    public static CellPixel writtenOut(CellPixel pixel) {
        Cells cells = pixel.cells();
        double[] strongestMw = new double[Math.max(cells.carriers().size(), 1)];
        for (int cell = 0; cell < cells.size(); cell++) {
            strongestMw[cells.carrierOf(cell)] = Math.max(strongestMw[cells.carrierOf(cell)], pixel.powerMw(cell));
        }
        double[] shares = new double[cells.sites()];
        List<List<Integer>> bySite = new ArrayList<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            int site = cells.siteOf(cell);
            shares[site] = Math.max(shares[site], pixel.powerMw(cell) / strongestMw[cells.carrierOf(cell)]);
            if (site == bySite.size()) {
                bySite.add(new ArrayList<>());
            }
            bySite.get(site).add(cell);
        }
        List<Cell> named = new ArrayList<>();
        List<CellService> services = new ArrayList<>();
        List<Double> powersMw = new ArrayList<>();
        List<Shadowing> shadowings = new ArrayList<>();
        for (int site = 0; site < shares.length; site++) {
            double copies = pixel.copiesOf(site);
            Shadowing usual = pixel.shadowingOf(site);
            double variance = squared(Decibels.NEPERS * usual.ownSigmaDb());
            int count = copies == 1 ? 1 : countFor(copies, shares[site], variance);
            double lesser = count < Math.rint(copies)
                    ? Decibels.log(1 + (Decibels.exp(variance) - 1) * count / copies)
                    : variance;
            double scale = copies / count * Decibels.exp((variance - lesser) / 2);
            for (int copy = 0; copy < count; copy++) {
                shadowings.add(lesser == variance ? usual : withOwnVariance(usual, lesser));
                for (int cell : bySite.get(site)) {
                    Cell one = cells.get(cell);
                    named.add(
                            copy == 0
                                    ? one
                                    : new Cell(one.name(), one.site() + " " + copy, one.pilotFraction(), one.load()));
                    powersMw.add(pixel.powerMw(cell) * scale);
                    if (cells.hasCarriers()) {
                        services.add(cells.serviceOf(cell));
                    }
                }
            }
        }
        Cells all = cells.hasCarriers() ? Cells.onCarriers(named, services) : new Cells(cells.metric(), named);
        return CellPixel.ofMw(all, powersMw::get, pixel.noiseMw(), pixel.shadowing())
                .withShadowingBySite(shadowings)
                .withCrowds(pixel.crowdError());
    }

    /** {@code share} is one site's power over the strongest's. */
    private static int countFor(double copies, double share, double variance) {
        double sigma = Math.sqrt(variance);
        boolean mayServe =
                copies * Normal.cdf(Decibels.log(share) / Math.sqrt(2 * variance + Double.MIN_NORMAL)) > NEVER;
        double clear = Math.ceil(copies * share * Decibels.exp(variance / 2 + CLEAR_SIGMAS * sigma));
        return (int) Math.min(Math.rint(copies), mayServe ? copies + 1 : clear);
    }

    private static Shadowing withOwnVariance(Shadowing usual, double variance) {
        double commonDb2 = squared(usual.commonSigmaDb());
        double totalDb2 = commonDb2 + variance / squared(Decibels.NEPERS);
        return totalDb2 == 0 ? usual : new Shadowing(Math.sqrt(totalDb2), commonDb2 / totalDb2);
    }

    private static double squared(double value) {
        return value * value;
    }
}
