package org.campo.coverage.internal.qmc;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Pixel;

/**
 * A pixel's shadowing, from standard normal values. The strongest cell leads, with the cells that always fade as it
 * does. What the leaders do not share with the others is left out, for the caller to integrate or to draw.
 */
sealed interface ShadowingSampler permits SiteSampler, CovarianceSampler {
    static ShadowingSampler of(Pixel pixel) {
        return pixel instanceof CellPixel cells && cells.hasOneShadowing()
                ? new SiteSampler(cells)
                : new CovarianceSampler(pixel.toMatrix());
    }

    /** The cells from the strongest to the weakest. */
    static int[] byStrength(Pixel pixel) {
        return IntStream.range(0, pixel.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -pixel.powerMw(n)))
                .mapToInt(n -> n)
                .toArray();
    }

    boolean[] leads();

    double leaderSigmaDb();

    /** The most that one of the values moves a level. */
    double largestSigmaDb();

    int dimensions();

    /** Writes each cell's power, from the values that start at {@code point[from]}. */
    void draw(double[] point, int from, double[] powersMw);
}
