package org.campo.coverage.internal.qmc;

import org.campo.coverage.Pixel;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Links;
import org.jspecify.annotations.Nullable;

/** A pixel's links under all of its fading, from a point of standard normal values. */
final class LinkSampler {
    /** A point's first values are spread best, so the strongest cells' fast fading comes before the shadowing. */
    private static final int EARLY_CELLS = 6;

    private final ShadowingSampler shadowing;
    private final @Nullable FastFadingGains fastGains;
    private final int[] fastCells;
    private final int leaderDimensions;
    private final Links links;

    /** Unless {@code drawsLeaders}, the leaders' own shadowing is left out. */
    LinkSampler(Pixel pixel, @Nullable FastFadingGains fastGains, boolean drawsLeaders) {
        shadowing = ShadowingSampler.of(pixel);
        this.fastGains = fastGains;
        fastCells = fastGains == null ? new int[0] : ShadowingSampler.byStrength(pixel);
        leaderDimensions = drawsLeaders && shadowing.leaderSigmaDb() > 0 ? 1 : 0;
        links = new Links(pixel, shadowing.leads());
    }

    ShadowingSampler shadowing() {
        return shadowing;
    }

    int dimensions() {
        return leaderDimensions + shadowing.dimensions() + fastCells.length;
    }

    /** Valid until the next call. */
    Links at(double[] point) {
        double[] powersMw = links.powersMw();
        shadowing.draw(point, leaderDimensions + Math.min(fastCells.length, EARLY_CELLS), powersMw);
        if (leaderDimensions > 0) {
            double gain = Decibels.toRatio(shadowing.leaderSigmaDb() * point[0]);
            for (int n = 0; n < powersMw.length; n++) {
                powersMw[n] *= shadowing.leads()[n] ? gain : 1;
            }
        }
        if (fastGains != null) {
            for (int rank = 0; rank < fastCells.length; rank++) {
                powersMw[fastCells[rank]] *= fastGains.at(
                        point[leaderDimensions + rank + (rank < EARLY_CELLS ? 0 : shadowing.dimensions())]);
            }
        }
        links.update();
        return links;
    }

    long bytes() {
        long size = links.size();
        long matrices = shadowing instanceof CovarianceSampler ? 2 * size + shadowing.dimensions() : 0;
        return (matrices + 5) * size * Double.BYTES;
    }
}
