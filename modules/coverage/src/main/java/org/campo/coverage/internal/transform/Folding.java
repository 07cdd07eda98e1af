package org.campo.coverage.internal.transform;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.method.SiteLevels;

/**
 * Turns a pixel's sites into {@link Factors}. A site that may well serve stands alone. The others are cut into bands,
 * narrow where they may serve and wide below, each of which counts as just 2^k equal sites and so makes one factor.
 *
 * <p>A site's depth is how far it lies under the second strongest, as a server or as an interferer, whichever is less.
 */
final class Folding {
    /** With no more sites than this, folding saves too little. */
    private static final int FEW_SITES = 12;

    private static final int BINS_PER_UNIT = 8;
    private static final int BINS = 7 * BINS_PER_UNIT;

    /** In place of a bin, for a site that lies over the second strongest. */
    private static final int ALONE = -1;

    /** Depth is counted in units of σ′, or of this if it is more, since weak sites add up even where none can serve. */
    private static final double LEAST_UNIT_DB = 2.5;

    /** A double's bits rise by this much for each decibel, give or take two fifths. */
    private static final double BITS_PER_DB = 0x1p52 / 3.0103;

    /** In proportion to a site's chance of being the server or the runner-up, roughly. */
    private static final double[] CHANCES = IntStream.range(0, BINS)
            .mapToDouble(bin -> Normal.cdf(-(bin + 0.5) / BINS_PER_UNIT / 1.3))
            .toArray();

    // A band's error, over its share of the chances and each of its spreads: the worst found, with a margin.
    private static final double ERROR_PER_SIGNAL_SPREAD = 0.03;
    private static final double ERROR_PER_WEIGHT_SPREAD = 0.01;
    private static final double ERROR_PER_SQUARED_WEIGHT_SPREAD = 0.2;

    /** The same, over its share of the variance of the interference that the strongest site meets. */
    private static final double ERROR_PER_INTERFERENCE_SPREAD = 0.01;

    /** Over this σ′, the number of a band's sites comes to matter more than their signals. */
    private static final double DEEP_SIGMA_DB = 5.5;

    /** Errors shrink once the chance that all rivals together outdo the strongest site is under 1 in this many. */
    private static final double RELEVANCE_PER_CHANCE = 20;

    /** The most spread that two factors add to the signals of their band. */
    private static final double PAIR_SPREAD = 0.125;

    // At first, a site with this share of the chances stands alone, and a band may take this share of the error.
    private static final double LEAST_ALONE = 0.03;
    private static final double BAND_SHARE = 0.1;

    /** Each further attempt takes this share of those two. */
    private static final double FINER = 0.4;

    private static final int CROWD_BITS = 5;

    private static final double ROOT_TWO = Math.sqrt(2);

    private final Band[] bins = Stream.generate(Band::new).limit(BINS).toArray(Band[]::new);
    private final Band[] left = Stream.generate(Band::new).limit(BINS).toArray(Band[]::new);
    private final Band band = new Band();
    private int[] binOfSite = new int[0];
    private int endBin;
    private double chances;
    private double variance;
    private double strengths;
    private double relevance;
    private double perSignalSpread;

    /** Fills {@code factors}, and returns a bound on the error that folding makes, at most {@code allowedError}. */
    double fold(SiteLevels sites, LevelAxis axis, double allowedError, Factors factors) {
        if (sites.count() > FEW_SITES) {
            double unitDb = Math.max(axis.sigmaDb(), LEAST_UNIT_DB);
            sortIntoBins(sites, unitDb / BINS_PER_UNIT);
            double leadDb = Decibels.of(sites.signal(sites.strongest()) / strengths);
            relevance = Math.min(1, RELEVANCE_PER_CHANCE * Normal.cdf(-leadDb / (ROOT_TWO * unitDb)));
            perSignalSpread = ERROR_PER_SIGNAL_SPREAD * sensitivity(axis.sigmaDb());
            int firstBin = 0;
            for (double fineness = 1; firstBin < endBin; fineness *= FINER) {
                while (firstBin < endBin && CHANCES[firstBin] > fineness * LEAST_ALONE * chances) {
                    firstBin++;
                }
                factors.clear();
                double error = addBands(firstBin, fineness * BAND_SHARE * allowedError, axis, factors);
                if (error <= allowedError) {
                    for (int site = 0; site < sites.count(); site++) {
                        if (binOfSite[site] < firstBin) {
                            keep(sites, site, axis, factors);
                        }
                    }
                    return error;
                }
            }
        }
        factors.clear();
        for (int site = 0; site < sites.count(); site++) {
            keep(sites, site, axis, factors);
        }
        return 0;
    }

    /** A weak site's chance goes as a power of its signal, and a band is exact where that power is 1 or 2. */
    private static double sensitivity(double sigmaDb) {
        double power = 2 / (Decibels.NEPERS * sigmaDb);
        double depth = Math.max(1, sigmaDb / DEEP_SIGMA_DB);
        return (1 + Math.abs((power - 1) * (power - 2))) * depth * depth * depth;
    }

    private static void keep(SiteLevels sites, int site, LevelAxis axis, Factors factors) {
        double weight = sites.interference(site) / sites.signal(site);
        double room = sites.perThreshold(site) - weight;
        double signal = sites.signal(site);
        double copies = sites.copies(site);
        // A crowd takes a factor for each of the leading bits of its size.
        int whole = (int) copies & -Math.max(Integer.highestOneBit((int) copies) >> CROWD_BITS, 1);
        double fraction = copies - whole;
        if (fraction >= 1) {
            signal *= copies / whole;
        } else if (fraction > 0) {
            // Two unequal sites have the sums of one and the fraction.
            double gap = Math.sqrt(1 - fraction * fraction);
            factors.add(axis, signal * (1 + fraction + gap) / 2, weight, room, 0);
            factors.add(axis, signal * fraction * (1 + fraction / (1 + gap)) / 2, weight, room, 0);
            whole--;
        }
        for (int left = whole; left > 0; left &= left - 1) {
            factors.add(axis, signal, weight, room, Integer.numberOfTrailingZeros(left));
        }
    }

    private void sortIntoBins(SiteLevels sites, double binDb) {
        if (binOfSite.length < sites.count()) {
            binOfSite = new int[sites.count()];
        }
        double mostHeadroom = 0;
        for (int site = 0; site < sites.count(); site++) {
            double headroom = sites.headroom(site);
            mostHeadroom = headroom > mostHeadroom ? headroom : mostHeadroom;
        }
        double perRoom = sites.signal(sites.strongest()) / mostHeadroom;
        long top = Double.doubleToRawLongBits(sites.secondSignal());
        double binsPerBit = 1 / (binDb * BITS_PER_DB);
        for (Band bin : bins) {
            bin.clear();
        }
        chances = 0;
        variance = 0;
        strengths = 0;
        endBin = 0;
        for (int site = 0; site < sites.count(); site++) {
            double signal = sites.signal(site);
            double interference = sites.interference(site);
            long strength =
                    Math.max(Double.doubleToRawLongBits(signal), Double.doubleToRawLongBits(interference * perRoom));
            strengths += site == sites.strongest() ? 0 : Double.longBitsToDouble(strength);
            if (strength > top || site == sites.strongest()) {
                binOfSite[site] = ALONE;
                chances += CHANCES[0];
                variance += site == sites.strongest() ? 0 : interference * interference;
            } else {
                int bin = Math.min((int) ((top - strength) * binsPerBit), BINS - 1);
                binOfSite[site] = bin;
                bins[bin].addSite(signal, interference, sites.headroom(site), CHANCES[bin], sites.copies(site));
            }
        }
        for (int bin = 0; bin < BINS; bin++) {
            chances += bins[bin].chance();
            variance += bins[bin].variance();
            endBin = bins[bin].isEmpty() ? endBin : bin + 1;
        }
    }

    /** Folds the bins from {@code firstBin} on, and returns the error. */
    private double addBands(int firstBin, double bandError, LevelAxis axis, Factors factors) {
        for (int bin = firstBin; bin < endBin; bin++) {
            left[bin].clear();
            left[bin].add(bins[bin], 1);
        }
        double error = 0;
        for (int bin = nextBin(firstBin); bin < endBin; bin = nextBin(bin)) {
            int target = sizeOfBand(bin, bandError);
            band.clear();
            for (int from = bin; from < endBin && band.equalSites() < target; from = nextBin(from + 1)) {
                band.take(left[from], band.shareToReach(target, left[from]));
            }
            error += addBand(target, axis, factors);
        }
        return error;
    }

    private int nextBin(int from) {
        int bin = from;
        while (bin < endBin && left[bin].isEmpty()) {
            bin++;
        }
        return bin;
    }

    /** The power of two nearest to the size of the widest band that begins at a bin, or more than all that is left. */
    private int sizeOfBand(int firstBin, double bandError) {
        band.clear();
        double size = 1;
        for (int bin = firstBin; bin < endBin; bin = nextBin(bin + 1)) {
            band.add(left[bin], 1);
            if (bin > firstBin && errorOfBand(0) > bandError) {
                double nearest = Math.min(size * ROOT_TWO, band.equalSites());
                return Integer.highestOneBit((int) Math.max(nearest, 1));
            }
            size = band.equalSites();
        }
        return errorOfBand(PAIR_SPREAD) > bandError ? Integer.highestOneBit((int) Math.max(size, 1)) : 1 << 30;
    }

    private double errorOfBand(double addedSpread) {
        double ofSignals = perSignalSpread * (band.signalSpread() + addedSpread);
        double spread = band.weightSpread();
        double ofWeights = spread * (ERROR_PER_WEIGHT_SPREAD + ERROR_PER_SQUARED_WEIGHT_SPREAD * spread);
        double ofInterference = ERROR_PER_INTERFERENCE_SPREAD * (band.interferenceSpread() + addedSpread);
        return relevance
                * Math.abs(band.chance() / chances * (ofSignals + ofWeights)
                        + band.variance() / variance * ofInterference);
    }

    /** The last band seldom counts as 2^k sites. It takes the next power of two, half over its mean and half under. */
    private double addBand(int target, LevelAxis axis, Factors factors) {
        double size = band.equalSites();
        if (size >= target) {
            band.addFactor(factors, axis, 1.0 / target, Integer.numberOfTrailingZeros(target));
            return errorOfBand(0);
        }
        if (size < 1) {
            band.addFactor(factors, axis, 1, 0);
            return errorOfBand(1);
        }
        int doublings = Math.getExponent(size);
        double count = 2 << doublings;
        double spread = Math.sqrt(Math.min(count / size - 1, 1 - 1e-9));
        band.addFactor(factors, axis, (1 + spread) / count, doublings);
        band.addFactor(factors, axis, (1 - spread) / count, doublings);
        return errorOfBand(PAIR_SPREAD);
    }
}
