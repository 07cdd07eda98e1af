package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Shadowing;

/**
 * The shadowing of a pixel's sites, which are ranked by their strongest cells. The usual common shadowing is moved onto
 * the noise and the level, and a site keeps only what its own common shadowing differs from that by.
 */
final class SiteGains {
    private static final double ROUNDING_DB = 1e-9;

    private final Kernel kernel;
    private final int[] cells;
    private final int[] rankOfSite;
    private final float[] ownOctaves;
    private final float[] excessOctaves;
    private final float commonOctaves;
    private final Draws common;
    private final Draws[] own;
    private final float[] noise = Kernel.row(1);
    private final float[] gains = Kernel.row(0);
    private float[] commonRow = Sampler.ZEROS;

    /** Unless {@code drawsLeader}, the first site's own shadowing is left out. */
    SiteGains(Sampler sampler, CellPixel pixel, boolean drawsLeader) {
        kernel = sampler.kernel();
        cells = Sampler.byStrength(pixel);
        int count = pixel.cells().sites();
        rankOfSite = new int[count];
        Arrays.fill(rankOfSite, -1);
        ownOctaves = new float[count];
        excessOctaves = new float[count];
        own = new Draws[count];
        double commonDb = isAlone(pixel) ? 0 : pixel.shadowing().commonSigmaDb();
        commonOctaves = Sampler.octaves(commonDb);
        common = sampler.shadowing(drawsLeader ? 1 : 0);
        int rank = 0;
        for (int cell : cells) {
            int site = pixel.cells().siteOf(cell);
            if (rankOfSite[site] < 0) {
                Shadowing shadowing = shadowingOf(pixel, site);
                ownOctaves[rank] = rank > 0 || drawsLeader ? Sampler.octaves(shadowing.ownSigmaDb()) : 0;
                double excessDb = shadowing.commonSigmaDb() - commonDb;
                excessOctaves[rank] = Math.abs(excessDb) < ROUNDING_DB ? 0 : Sampler.octaves(excessDb);
                own[rank] = sampler.shadowing(drawsLeader && rank > 0 ? rank + 1 : rank);
                rankOfSite[site] = rank++;
            }
        }
    }

    /** A site that is alone has all of its shadowing to itself. */
    static Shadowing shadowingOf(CellPixel pixel, int site) {
        Shadowing shadowing = pixel.shadowingOf(site);
        return isAlone(pixel) ? new Shadowing(shadowing.sigmaDb(), 0) : shadowing;
    }

    /** On carriers the common shadowing stays apart, since the entry loss joins it. */
    private static boolean isAlone(CellPixel pixel) {
        return pixel.cells().sites() == 1 && !pixel.cells().hasCarriers();
    }

    /** The readied block's gains of a site, with so much more of the common shadowing. Valid until the next call. */
    float[] withMoreCommon(int rank, int block, float moreOctaves) {
        kernel.addScaled(commonRow, excessOctaves[rank] + moreOctaves, Sampler.ZEROS, gains);
        kernel.addScaled(own[rank].row(block), ownOctaves[rank], gains, gains);
        kernel.exponentiate(gains, 1, gains);
        return gains;
    }

    /** The pixel's cells, from the strongest to the weakest. */
    int[] cells() {
        return cells;
    }

    int rankOf(int site) {
        return rankOfSite[site];
    }

    /** Whether a site's gain is independent of the noise's and the other sites'. */
    boolean isIndependent(int rank) {
        return excessOctaves[rank] == 0;
    }

    /** Readies a block, and returns the gain of the noise and the level. */
    float[] drawCommon(int block) {
        commonRow = common.row(block);
        if (commonOctaves > 0) {
            kernel.exponentiate(commonRow, -commonOctaves, noise);
        }
        return noise;
    }

    /** Valid until the next call. Only an independent site may be asked for another block than the one readied. */
    float[] of(int rank, int block) {
        if (!isIndependent(rank)) {
            return withMoreCommon(rank, block, 0);
        } else if (ownOctaves[rank] > 0) {
            kernel.exponentiate(own[rank].row(block), ownOctaves[rank], gains);
        } else {
            return Sampler.ONES;
        }
        return gains;
    }
}
