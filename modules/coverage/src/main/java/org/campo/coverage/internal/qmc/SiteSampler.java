package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;

/** Cells on sites. The fading that all share takes the first value, and the sites follow by strength. */
final class SiteSampler implements ShadowingSampler {
    private final CellPixel pixel;
    private final boolean[] leads;
    private final double leaderSigmaDb;
    private final double commonSigmaDb;
    private final int[] rivals;
    private final double[] gains;

    SiteSampler(CellPixel pixel) {
        this.pixel = pixel;
        Shadowing shadowing = pixel.shadowing();
        int[] sites = Arrays.stream(ShadowingSampler.byStrength(pixel))
                .map(pixel.cells()::siteOf)
                .distinct()
                .toArray();
        boolean asOne = sites.length == 1 || shadowing.ownSigmaDb() == 0;
        leads = new boolean[pixel.size()];
        for (int n = 0; n < leads.length; n++) {
            leads[n] = asOne || pixel.cells().siteOf(n) == sites[0];
        }
        leaderSigmaDb = asOne ? shadowing.sigmaDb() : shadowing.ownSigmaDb();
        commonSigmaDb = asOne ? 0 : shadowing.commonSigmaDb();
        rivals = Arrays.copyOfRange(sites, 1, asOne ? 1 : sites.length);
        gains = new double[sites.length];
        Arrays.fill(gains, 1);
    }

    @Override
    public boolean[] leads() {
        return leads;
    }

    @Override
    public double leaderSigmaDb() {
        return leaderSigmaDb;
    }

    @Override
    public double largestSigmaDb() {
        return Math.max(leaderSigmaDb, commonSigmaDb);
    }

    @Override
    public int dimensions() {
        return rivals.length + (commonSigmaDb > 0 ? 1 : 0);
    }

    @Override
    public void draw(double[] point, int from, double[] powersMw) {
        int d = from;
        double common = commonSigmaDb > 0 ? Decibels.toRatio(commonSigmaDb * point[d++]) : 1;
        for (int site : rivals) {
            gains[site] = Decibels.toRatio(leaderSigmaDb * point[d++]);
        }
        for (int n = 0; n < powersMw.length; n++) {
            powersMw[n] = pixel.powerMw(n) * common * gains[pixel.cells().siteOf(n)];
        }
    }
}
