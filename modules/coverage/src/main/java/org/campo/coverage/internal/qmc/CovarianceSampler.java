package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Covariance;

/** Any covariance, by its principal components. */
final class CovarianceSampler implements ShadowingSampler {
    private final MatrixPixel pixel;
    private final boolean[] leads;
    private final double leaderSigmaDb;
    private final double[][] componentsDb;

    CovarianceSampler(MatrixPixel pixel) {
        this.pixel = pixel;
        int leader = ShadowingSampler.byStrength(pixel)[0];
        double variance = pixel.covarianceDb2(leader, leader);
        leads = new boolean[pixel.size()];
        for (int n = 0; n < leads.length; n++) {
            leads[n] = pixel.covarianceDb2(n, n) == variance && pixel.covarianceDb2(n, leader) == variance;
        }
        Covariance covariance = Covariance.of(pixel);
        double ownVariance = covariance.separableVariance(leads);
        leaderSigmaDb = Math.sqrt(ownVariance);
        componentsDb = covariance.without(leads, ownVariance).components();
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
        return Arrays.stream(componentsDb)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    @Override
    public int dimensions() {
        return componentsDb.length;
    }

    @Override
    public void draw(double[] point, int from, double[] powersMw) {
        for (int n = 0; n < powersMw.length; n++) {
            double levelDbm = pixel.meanDbm(n);
            for (int d = 0; d < componentsDb.length; d++) {
                levelDbm += componentsDb[d][n] * point[from + d];
            }
            powersMw[n] = Decibels.toRatio(levelDbm);
        }
    }
}
