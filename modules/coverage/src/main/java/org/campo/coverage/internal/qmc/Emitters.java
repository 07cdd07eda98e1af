package org.campo.coverage.internal.qmc;

import java.util.ArrayList;
import java.util.List;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.internal.criterion.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * One carrier's cells by site, in the form of {@link org.campo.coverage.internal.method.SiteLevels} and in units of the
 * strongest power. Without fast fading a site's cells keep their order, so its first carries the interference of all,
 * and those that can never serve are left out.
 */
final class Emitters {
    /**
     * A cell, for a gain of 1.
     *
     * @param leastGain the gain at which it reaches the level
     * @param fastFading null if it has none
     */
    record Emitter(
            float signal,
            float interference,
            float leastGain,
            @Nullable Draws fastFading) {}

    private final List<List<Emitter>> bySite = new ArrayList<>();
    private final float noise;
    private final float level;
    private final boolean oneLevel;

    Emitters(Sampler sampler, CellPixel pixel, Criterion criterion, SiteGains gains) {
        Cells cells = pixel.cells();
        int[] order = gains.cells();
        double perUnit = 1 / pixel.powerMw(order[0]);
        double ownShare = cells.metric().countsOwnCell() ? 0 : criterion.threshold();
        double[] interference = new double[cells.sites()];
        boolean oneWeight = true;
        for (int cell = 0; cell < order.length; cell++) {
            interference[cells.siteOf(cell)] += pixel.powerMw(cell) * perUnit * cells.weight(cell);
            oneWeight &= cells.weight(cell) == cells.weight(0);
        }
        oneLevel = oneWeight || ownShare * criterion.levelMw() == 0;
        noise = Kernel.coefficient(pixel.noiseMw() * perUnit);
        level = Kernel.coefficient(criterion.levelMw() * perUnit * (1 + ownShare * cells.weight(0)));
        for (int rank = 0; rank < order.length; rank++) {
            int cell = order[rank];
            int site = gains.rankOf(cells.siteOf(cell));
            if (site == bySite.size()) {
                bySite.add(new ArrayList<>());
            }
            List<Emitter> ofSite = bySite.get(site);
            double power = pixel.powerMw(cell) * perUnit;
            float signal = Kernel.coefficient(power * (1 + ownShare * cells.weight(cell)));
            if (sampler.fades() || mayServe(signal, ofSite, criterion)) {
                double merged = ofSite.isEmpty() ? interference[cells.siteOf(cell)] : 0;
                ofSite.add(new Emitter(
                        signal,
                        Kernel.coefficient(sampler.fades() ? power * cells.weight(cell) : merged),
                        Kernel.coefficient(criterion.levelMw() / pixel.powerMw(cell)),
                        sampler.fastFading(rank)));
            }
        }
    }

    /** Whether a cell counts beside the stronger ones of its site. */
    private static boolean mayServe(float signal, List<Emitter> stronger, Criterion criterion) {
        if (stronger.isEmpty()) {
            return true;
        }
        return criterion.activeSetSize() == 1
                ? signal > stronger.get(stronger.size() - 1).signal()
                : stronger.size() < criterion.activeSetSize()
                        && signal >= stronger.get(0).signal() * (float) criterion.window();
    }

    int sites() {
        return bySite.size();
    }

    /** From the strongest to the weakest. */
    List<Emitter> of(int rank) {
        return bySite.get(rank);
    }

    float noise() {
        return noise;
    }

    /** False for SINR with a level and mixed loads, where the largest signal can miss the level that a lesser meets. */
    boolean hasOneLevel() {
        return oneLevel;
    }

    /** The least signal that serves, if there is one level. */
    float level() {
        return level;
    }
}
