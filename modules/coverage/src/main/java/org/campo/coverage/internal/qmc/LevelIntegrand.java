package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.campo.coverage.CellPixel;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;

/** The integrand for a level alone. Given the fading that they share, the sites all miss it independently.
 * It rises steadily, so it has no peak. */
final class LevelIntegrand implements DoubleUnaryOperator {
    /** How far each site's strongest cell lies under the level, in σ′. */
    private final double[] shortfalls;

    private final double commonSigmas;

    /** The pixel's sites must have some fading of their own. */
    LevelIntegrand(CellPixel pixel, double levelMw) {
        double ownSigmaDb = pixel.shadowing().ownSigmaDb();
        double[] strongestMw = new double[pixel.cells().sites()];
        for (int n = 0; n < pixel.size(); n++) {
            int site = pixel.cells().siteOf(n);
            strongestMw[site] = Math.max(strongestMw[site], pixel.powerMw(n));
        }
        shortfalls = Arrays.stream(strongestMw)
                .map(powerMw -> Decibels.of(levelMw / powerMw) / ownSigmaDb)
                .sorted()
                .toArray();
        commonSigmas = pixel.shadowing().commonSigmaDb() / ownSigmaDb;
    }

    /** Whether the sites share no fading, so that the integrand is constant. */
    boolean isConstant() {
        return commonSigmas == 0;
    }

    @Override
    public double applyAsDouble(double z) {
        double shift = commonSigmas * z;
        double allMiss = 1;
        double misses = 0;
        for (int site = 0; site < shortfalls.length && allMiss > Normal.CDF_ERROR / 10 && misses < 1; site++) {
            misses = Normal.cdf(shortfalls[site] - shift);
            allMiss *= misses;
        }
        return 1 - allMiss;
    }
}
