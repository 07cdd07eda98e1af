package org.campo.coverage.internal.qmc;

import java.util.stream.IntStream;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Covariance;

/**
 * The integrand for any matrix and covariance. The strongest cell leads, with the cells that always fade as it does.
 * What they do not share with the others is integrated in closed form; the rest is sampled by principal components.
 */
final class MatrixIntegrand implements Integrand {
    private final MatrixPixel pixel;
    private final double threshold;
    private final boolean[] leads;
    private final double leaderSigmaDb;
    private final double[][] componentsDb;
    private final double[] powersMw;

    MatrixIntegrand(MatrixPixel pixel, double threshold) {
        this.pixel = pixel;
        this.threshold = threshold;
        int size = pixel.size();
        int leader = IntStream.range(0, size)
                .reduce((a, b) -> pixel.meanDbm(b) > pixel.meanDbm(a) ? b : a)
                .orElseThrow();
        double variance = pixel.covarianceDb2(leader, leader);
        leads = new boolean[size];
        for (int n = 0; n < size; n++) {
            leads[n] = pixel.covarianceDb2(n, n) == variance && pixel.covarianceDb2(n, leader) == variance;
        }
        Covariance covariance = Covariance.of(pixel);
        double ownVariance = covariance.separableVariance(leads);
        leaderSigmaDb = Math.sqrt(ownVariance);
        componentsDb = covariance.without(leads, ownVariance).components();
        powersMw = new double[size];
    }

    @Override
    public int dimensions() {
        return componentsDb.length;
    }

    @Override
    public double at(double[] point) {
        for (int n = 0; n < powersMw.length; n++) {
            double levelDbm = pixel.meanDbm(n);
            for (int d = 0; d < componentsDb.length; d++) {
                levelDbm += componentsDb[d][n] * point[d];
            }
            powersMw[n] = Decibels.toRatio(levelDbm);
        }
        double lower = 0;
        double upper = Double.POSITIVE_INFINITY;
        for (int link = 0; link < powersMw.length; link++) {
            double ofLeaders = 0;
            double ofOthers = pixel.noiseMw(link);
            for (int m = 0; m < powersMw.length; m++) {
                if (leads[m]) {
                    ofLeaders += pixel.coupling(link, m) * powersMw[m];
                } else {
                    ofOthers += pixel.coupling(link, m) * powersMw[m];
                }
            }
            double headroom = powersMw[link] / threshold - (leads[link] ? ofLeaders : ofOthers);
            if (headroom <= 0) {
                continue;
            }
            if (leads[link]) {
                upper = Math.min(upper, ofOthers / headroom);
            } else if (ofLeaders > 0) {
                lower = Math.max(lower, headroom / ofLeaders);
            } else {
                return 1;
            }
        }
        return Integrand.chanceOutside(lower, upper, leaderSigmaDb);
    }

    @Override
    public long bytes() {
        long size = powersMw.length;
        return (2 * size + componentsDb.length + 3) * size * Double.BYTES;
    }
}
