package org.campo.benchmarks;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.campo.coverage.CellPixel;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.SiteLevels;

/**
 * The baseline: plain Monte Carlo of the definition, with one draw for each site, the JDK's ziggurat, and no
 * allocation. Its samples make three standard errors 0.001 at a probability of 0.9.
 */
final class MonteCarlo {
    private static final int SAMPLES = 810_000;

    private final RandomGenerator random = new SplittableRandom(2);
    private final SiteLevels sites = new SiteLevels();

    double probability(CellPixel pixel, double thresholdDb) {
        sites.load(pixel, Decibels.toRatio(thresholdDb));
        double own = pixel.shadowing().ownSigmaDb() * Decibels.NEPERS;
        double common = pixel.shadowing().commonSigmaDb() * Decibels.NEPERS;
        int served = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            double total = common > 0 ? Math.exp(common * random.nextGaussian()) : 1;
            double best = 0;
            for (int site = 0; site < sites.count(); site++) {
                double gain = Math.exp(own * random.nextGaussian());
                total += sites.interference(site) * gain;
                best = Math.max(best, sites.signal(site) * gain);
            }
            served += best > sites.threshold() * total ? 1 : 0;
        }
        return (double) served / SAMPLES;
    }
}
