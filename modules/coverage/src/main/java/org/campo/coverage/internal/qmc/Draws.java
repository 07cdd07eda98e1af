package org.campo.coverage.internal.qmc;

import org.campo.coverage.Pixel;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Links;
import org.jspecify.annotations.Nullable;

/** A pixel's links under all of its fading, from a point of standard normal values. */
final class Draws {
    /** A point's first values are spread best, so the strongest cells' fast fading comes before the shadowing. */
    private static final int EARLY_CELLS = 6;

    private final Shadows shadows;
    private final @Nullable FastGains fastGains;
    private final int[] fastCells;
    private final int leaderDimensions;
    private final Links links;

    /** Unless {@code drawsLeaders}, the leaders' own shadowing is left out. */
    Draws(Pixel pixel, @Nullable FastGains fastGains, boolean drawsLeaders) {
        shadows = Shadows.of(pixel);
        this.fastGains = fastGains;
        fastCells = fastGains == null ? new int[0] : Shadows.byStrength(pixel);
        leaderDimensions = drawsLeaders && shadows.leaderSigmaDb() > 0 ? 1 : 0;
        links = new Links(pixel, shadows.leads());
    }

    Shadows shadows() {
        return shadows;
    }

    int dimensions() {
        return leaderDimensions + shadows.dimensions() + fastCells.length;
    }

    /** Valid until the next call. */
    Links at(double[] point) {
        double[] powersMw = links.powersMw();
        shadows.draw(point, leaderDimensions + Math.min(fastCells.length, EARLY_CELLS), powersMw);
        if (leaderDimensions > 0) {
            double gain = Decibels.toRatio(shadows.leaderSigmaDb() * point[0]);
            for (int n = 0; n < powersMw.length; n++) {
                powersMw[n] *= shadows.leads()[n] ? gain : 1;
            }
        }
        if (fastGains != null) {
            for (int rank = 0; rank < fastCells.length; rank++) {
                powersMw[fastCells[rank]] *=
                        fastGains.at(point[leaderDimensions + rank + (rank < EARLY_CELLS ? 0 : shadows.dimensions())]);
            }
        }
        links.update();
        return links;
    }

    long bytes() {
        long size = links.size();
        long matrices = shadows instanceof ComponentShadows ? 2 * size + shadows.dimensions() : 0;
        return (matrices + 5) * size * Double.BYTES;
    }
}
