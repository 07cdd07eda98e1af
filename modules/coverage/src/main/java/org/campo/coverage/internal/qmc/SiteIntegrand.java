package org.campo.coverage.internal.qmc;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.SiteLevels;

/**
 * The integrand for cells on sites, at a cost linear in their number. The strongest site's own fading is integrated in
 * closed form. The common fading moves the noise, and comes first in a point; the other sites follow by strength.
 */
final class SiteIntegrand implements Integrand {
    private final double threshold;
    private final double level;
    private final double leaderSignal;
    private final double leaderSigmaDb;
    private final double rivalSigmaDb;
    private final double noiseSigmaDb;
    private final double leaderHeadroom;
    private final double leaderInterference;
    private final double[] signals;
    private final double[] interference;

    SiteIntegrand(SiteLevels sites, Shadowing shadowing, double level) {
        threshold = sites.threshold();
        this.level = level;
        int leader = sites.strongest();
        leaderSignal = sites.signal(leader);
        if (sites.count() == 1 || shadowing.ownSigmaDb() == 0) {
            // Everything fades as one, so it is all one site.
            double total = IntStream.range(0, sites.count())
                    .mapToDouble(sites::interference)
                    .reduce(0, Double::sum);
            leaderInterference = total;
            leaderHeadroom = sites.signal(leader) / threshold - total;
            leaderSigmaDb = shadowing.sigmaDb();
            rivalSigmaDb = 0;
            noiseSigmaDb = 0;
            signals = new double[0];
            interference = new double[0];
            return;
        }
        leaderInterference = sites.interference(leader);
        leaderHeadroom = sites.headroom(leader);
        leaderSigmaDb = shadowing.ownSigmaDb();
        rivalSigmaDb = shadowing.ownSigmaDb();
        noiseSigmaDb = shadowing.commonSigmaDb();
        List<Integer> rivals = IntStream.range(0, sites.count())
                .filter(site -> site != leader)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -sites.signal(site)))
                .toList();
        signals = rivals.stream().mapToDouble(sites::signal).toArray();
        interference = rivals.stream().mapToDouble(sites::interference).toArray();
    }

    @Override
    public int dimensions() {
        return signals.length + (noiseSigmaDb > 0 ? 1 : 0);
    }

    @Override
    public boolean isSmooth() {
        return noiseSigmaDb <= SMOOTH_SIGMAS * leaderSigmaDb;
    }

    @Override
    public double at(double[] point) {
        int d = 0;
        double noise = noiseSigmaDb > 0 ? Decibels.toRatio(noiseSigmaDb * point[d++]) : 1;
        double others = noise;
        double bestRival = 0;
        for (int site = 0; site < signals.length; site++) {
            double gain = Decibels.toRatio(rivalSigmaDb * point[d++]);
            others += interference[site] * gain;
            double signal = signals[site] * gain;
            bestRival = signal > bestRival ? signal : bestRival;
        }
        double rivalHeadroom = bestRival / threshold - others;
        double lower = rivalHeadroom > 0 && bestRival > level * noise ? rivalHeadroom / leaderInterference : 0;
        double upper = leaderHeadroom > 0
                ? Math.max(others / leaderHeadroom, level * noise / leaderSignal)
                : Double.POSITIVE_INFINITY;
        return Integrand.chanceOutside(lower, upper, leaderSigmaDb);
    }

    @Override
    public long bytes() {
        return 2L * (signals.length + 1) * Double.BYTES;
    }
}
