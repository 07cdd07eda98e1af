package org.campo.coverage.internal.transform;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.method.SiteLevels;

/**
 * Turns a pixel's sites into {@link Factors}, replacing each of three bands of weak sites by two factors whose
 * interference has the same mean and variance.
 *
 * <p>A site's depth is how far it lies under the pixel's best, as a server or as an interferer, whichever is less.
 * The bands begin as high as the error allowed lets them.
 */
final class Folding {
    /** With no more sites than this, folding saves too little. */
    private static final int FEW_SITES = 20;

    private static final int BINS_PER_UNIT = 2;
    private static final int BINS = 10 * BINS_PER_UNIT;
    private static final int BANDS = 3;

    /** Depth is counted in units of σ′, or of this if it is more, since weak sites add up even where none can serve. */
    private static final double LEAST_UNIT_DB = 2.5;

    /** The error of folding over the chance that a folded site outdoes the best: the worst found, with a margin. */
    private static final double ERROR_PER_CHANCE = 0.1;

    private static final double[] CHANCES = IntStream.range(0, BINS)
            .mapToDouble(bin -> Normal.cdf(-(double) bin / BINS_PER_UNIT / Math.sqrt(2)))
            .toArray();

    private final int[] sitesInBin = new int[BINS];
    private final Band[] bands = Stream.generate(Band::new).limit(BANDS).toArray(Band[]::new);
    private int[] binOfSite = new int[0];

    /** Fills {@code factors}, and returns a bound on the error that folding makes, at most {@code allowedError}. */
    double fold(SiteLevels sites, LevelAxis axis, double allowedError, Factors factors) {
        factors.clear();
        if (sites.count() <= FEW_SITES) {
            for (int site = 0; site < sites.count(); site++) {
                keep(sites, site, axis, factors);
            }
            return 0;
        }
        sortIntoBins(sites, Math.max(axis.sigmaDb(), LEAST_UNIT_DB) / BINS_PER_UNIT);
        int firstFolded = BINS;
        double error = 0;
        for (; firstFolded > 0; firstFolded--) {
            double more = ERROR_PER_CHANCE * sitesInBin[firstFolded - 1] * CHANCES[firstFolded - 1];
            if (error + more > allowedError) {
                break;
            }
            error += more;
        }
        for (int site = 0; site < sites.count(); site++) {
            if (binOfSite[site] < firstFolded) {
                keep(sites, site, axis, factors);
            } else {
                int band = Math.min((binOfSite[site] - firstFolded) / BINS_PER_UNIT, BANDS - 1);
                bands[band].add(sites.signal(site), sites.interference(site));
            }
        }
        for (Band band : bands) {
            band.drainInto(factors, axis);
        }
        return error;
    }

    private static void keep(SiteLevels sites, int site, LevelAxis axis, Factors factors) {
        factors.add(axis, sites.signal(site), sites.interference(site) / sites.signal(site), 0);
    }

    private void sortIntoBins(SiteLevels sites, double binDb) {
        if (binOfSite.length < sites.count()) {
            binOfSite = new int[sites.count()];
        }
        double mostHeadroom = 0;
        for (int site = 0; site < sites.count(); site++) {
            mostHeadroom = Math.max(mostHeadroom, sites.headroom(site));
        }
        double perSignal = 1 / sites.signal(sites.strongest());
        double perHeadroom = 1 / mostHeadroom;
        double binsPerDb = 1 / binDb;
        Arrays.fill(sitesInBin, 0);
        for (int site = 0; site < sites.count(); site++) {
            double share = Math.max(sites.signal(site) * perSignal, sites.interference(site) * perHeadroom);
            int bin = Math.max(0, Math.min((int) (-Decibels.of(share) * binsPerDb), BINS - 1));
            binOfSite[site] = bin;
            sitesInBin[bin]++;
        }
    }

    /** The sums over one band's sites. */
    private static final class Band {
        private int sites;
        private double signals;
        private double largestSignal;
        private double interference;
        private double squares;

        void add(double signal, double caused) {
            sites++;
            signals += signal;
            largestSignal = signal > largestSignal ? signal : largestSignal;
            interference += caused;
            squares += caused * caused;
        }

        /** With 2^k the next power of two above the band's effective count, half lie over the mean and half under. */
        void drainInto(Factors factors, LevelAxis axis) {
            if (sites > 0) {
                double effective = squares > 0 ? interference * interference / squares : sites;
                int doublings = Math.getExponent(Math.max(effective * (1 + 1e-9), 1));
                double count = 2 << doublings;
                double spread = Math.sqrt(Math.min(count / effective - 1, 1 - 1e-9));
                addFactor(factors, axis, (1 + spread) / count, doublings);
                addFactor(factors, axis, (1 - spread) / count, doublings);
            }
            sites = 0;
            signals = 0;
            largestSignal = 0;
            interference = 0;
            squares = 0;
        }

        /**
         * With mixed loads a few factors stand for many sites, and would serve too often if they took all their signal.
         */
        private void addFactor(Factors factors, LevelAxis axis, double share, int doublings) {
            double signal = Math.min(signals * share, largestSignal);
            factors.add(axis, signal, interference * share / signal, doublings);
        }
    }
}
