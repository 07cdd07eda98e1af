package org.campo.coverage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Plain Monte Carlo of the model's definition, written for clarity and sharing nothing with the methods. */
final class Definition {
    static final int SAMPLES = 400_000;
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private Definition() {}

    /** How often each link is the best of those that serve. */
    static double[] servingShares(Pixel heard, Settings settings) {
        MatrixPixel pixel = heard.toMatrix();
        int size = pixel.size();
        DMatrixRMaj root = new DMatrixRMaj(size, size);
        for (int i = 0; i < size * size; i++) {
            root.set(i, pixel.covarianceDb2(i / size, i % size) + (i / size == i % size ? 1e-9 : 0));
        }
        DecompositionFactory_DDRM.chol(true).decompose(root);
        SplittableRandom random = new SplittableRandom(11);
        double[] shares = new double[size];
        double[] normals = new double[size];
        double[] powersMw = new double[size];
        for (int sample = 0; sample < SAMPLES; sample++) {
            for (int n = 0; n < size; n++) {
                normals[n] = random.nextGaussian();
                double levelDbm = pixel.meanDbm(n);
                for (int m = 0; m <= n; m++) {
                    levelDbm += root.get(n, m) * normals[m];
                }
                powersMw[n] = Math.exp(levelDbm * NEPERS_PER_DB)
                        * settings.fading()
                                .map(rice -> gain(rice.kFactor(), random))
                                .orElse(1.0);
            }
            count(pixel, powersMw, settings, shares);
        }
        return shares;
    }

    /** The power of a direct ray and a complex Gaussian. */
    private static double gain(double kFactor, SplittableRandom random) {
        double inPhase = Math.sqrt(2 * kFactor) + random.nextGaussian();
        double quadrature = random.nextGaussian();
        return (inPhase * inPhase + quadrature * quadrature) / (2 * (kFactor + 1));
    }

    private static void count(MatrixPixel pixel, double[] powersMw, Settings settings, double[] shares) {
        double[] ratios = new double[powersMw.length];
        int best = 0;
        for (int n = 0; n < ratios.length; n++) {
            double denominator = pixel.noiseMw(n);
            for (int m = 0; m < ratios.length; m++) {
                denominator += pixel.coupling(n, m) * powersMw[m];
            }
            ratios[n] = 10 * Math.log10(powersMw[n]) > settings.levelDbm() ? powersMw[n] / denominator : 0;
            best = ratios[n] > ratios[best] ? n : best;
        }
        double least = ratios[best] * Math.exp(-settings.handover().windowDb() * NEPERS_PER_DB);
        Arrays.sort(ratios);
        double combined = 0;
        for (int n = Math.max(0, ratios.length - settings.handover().activeSet()); n < ratios.length; n++) {
            combined += ratios[n] >= least ? ratios[n] : 0;
        }
        shares[best] += 10 * Math.log10(combined) > settings.thresholdDb() ? 1.0 / SAMPLES : 0;
    }
}
