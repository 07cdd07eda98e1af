package org.campo.coverage.internal.moments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.method.SiteLevels;

/**
 * A pixel's sites as the entries that the kernel takes. A site that may well serve stands alone. A band of others
 * becomes a number of equal sites, which need not be whole, with the same sums of signal and of its square. Entry 0 is
 * the strongest site. One instance is filled again for each pixel.
 */
final class Rivals {
    /** With no more sites than this, folding saves too little. */
    private static final int FEW_SITES = 10;

    private static final int BINS_PER_SIGMA = 4;
    private static final int BINS = 10 * BINS_PER_SIGMA;

    /** In proportion to a site's chance of serving, roughly, by its depth under the second strongest. */
    private static final double[] CHANCES = IntStream.range(0, BINS)
            .mapToDouble(bin -> Normal.cdf(-(bin + 0.5) / BINS_PER_SIGMA / 1.2))
            .toArray();

    /** A site with this share of the chances stands alone. */
    private static final double LEAST_ALONE = 0.03;

    /** The most that a band's share of the chances, times the square of its width in σ, may be. */
    private static final double WIDEST_BAND = 0.02;

    /** The doubles' bits rise by this much for each neper, give or take two fifths. */
    private static final double BITS_PER_NEPER = 0x1p52 * 1.4426950408889634;

    // The sums of an entry. Rooms and levels are weighted by the signal's square, as a weak site's chance of serving
    // is.
    private static final int SITES = 0;
    private static final int SIGNAL = 1;
    private static final int SIGNAL_SQUARED = 2;
    private static final int INTERFERENCE = 3;
    private static final int INTERFERENCE_SQUARED = 4;
    private static final int ROOM = 5;
    private static final int ROOM_SQUARED = 6;
    private static final int SUMS = 7;

    private final int[] sitesInBin = new int[BINS];
    private final double[] copiesInBin = new double[BINS];
    private final int[] entryOfBin = new int[BINS];
    private final int[] aloneInBin = new int[BINS];
    private int[] entryOfSite = new int[0];
    private double[] sums = new double[0];

    int count;

    /** The logarithm of the signal over the noise. */
    double[] mean = new double[0];

    /** How many equal sites an entry stands for. */
    double[] sites = new double[0];

    /** The interference over the signal, and the same for their squares. */
    double[] weight = new double[0];

    double[] squaredWeight = new double[0];

    /** The interference that a server can bear, over its signal. */
    double[] room = new double[0];

    /** The signal that a server needs, over the noise. */
    double[] level = new double[0];

    /** The entry's own shadowing, and its part in the common one, in nepers. */
    double[] sigma = new double[0];

    double[] commonSigma = new double[0];

    /** The relative variance of a band's signals, and that of its rooms and levels. */
    double[] signalSpread = new double[0];

    double[] roomSpread = new double[0];

    /** A {@code coarseness} under 1 keeps more sites apart. */
    void fold(SiteLevels heard, double coarseness) {
        int size = heard.count();
        if (entryOfSite.length < size) {
            entryOfSite = new int[size];
        }
        if (size <= FEW_SITES) {
            count = 1;
            for (int site = 0; site < size; site++) {
                entryOfSite[site] = site == heard.strongest() ? 0 : count++;
            }
        } else {
            sortIntoBins(heard);
            formBands(coarseness);
            assignEntries(heard);
        }
        makeSpace();
        addUp(heard);
        for (int entry = 0; entry < count; entry++) {
            describe(entry);
        }
        noteShadowing(heard);
        noteLevels(heard);
    }

    /** Leaves each site's bin in {@link #entryOfSite}, or −1 for one that stands alone whatever its depth. */
    private void sortIntoBins(SiteLevels heard) {
        long top = Double.doubleToRawLongBits(heard.secondSignal());
        double binsPerBit = BINS_PER_SIGMA
                / (BITS_PER_NEPER * Decibels.NEPERS * heard.shadowing().ownSigmaDb());
        long binsPerStep = (long) (binsPerBit * 0x1p72);
        Arrays.fill(sitesInBin, 0);
        Arrays.fill(copiesInBin, 0);
        for (int site = 0; site < heard.count(); site++) {
            int bin = -1;
            if (site != heard.strongest() && heard.fadesAsUsual(site)) {
                long steps = (top - Double.doubleToRawLongBits(heard.signal(site))) >> 40;
                bin = Math.min((int) ((steps * binsPerStep) >> 32), BINS - 1);
                sitesInBin[bin]++;
                copiesInBin[bin] += heard.copies(site);
            }
            entryOfSite[site] = bin;
        }
    }

    private void formBands(double coarseness) {
        double total = 0;
        for (int bin = 0; bin < BINS; bin++) {
            total += copiesInBin[bin] * CHANCES[bin];
        }
        double leastAlone = LEAST_ALONE * coarseness * total;
        double widest = WIDEST_BAND * coarseness * total * BINS_PER_SIGMA * BINS_PER_SIGMA;
        count = 1;
        int bin = 0;
        for (; bin < BINS - 1 && CHANCES[bin] > leastAlone; bin++) {
            entryOfBin[bin] = count;
            aloneInBin[bin] = 1;
            count += sitesInBin[bin];
        }
        int first = -1;
        double chances = 0;
        for (; bin < BINS; bin++) {
            if (sitesInBin[bin] > 0) {
                chances += copiesInBin[bin] * CHANCES[bin];
                if (first < 0 || chances * (bin + 1 - first) * (bin + 1 - first) > widest) {
                    first = bin;
                    chances = copiesInBin[bin] * CHANCES[bin];
                    count++;
                }
                entryOfBin[bin] = count - 1;
                aloneInBin[bin] = 0;
            }
        }
    }

    private void assignEntries(SiteLevels heard) {
        for (int site = 0; site < heard.count(); site++) {
            int bin = entryOfSite[site];
            if (bin < 0) {
                entryOfSite[site] = site == heard.strongest() ? 0 : count++;
            } else {
                entryOfSite[site] = entryOfBin[bin];
                entryOfBin[bin] += aloneInBin[bin];
            }
        }
    }

    private void makeSpace() {
        if (mean.length < count) {
            int size = 2 * count;
            sums = new double[size * SUMS];
            mean = new double[size];
            sites = new double[size];
            weight = new double[size];
            squaredWeight = new double[size];
            room = new double[size];
            level = new double[size];
            sigma = new double[size];
            commonSigma = new double[size];
            signalSpread = new double[size];
            roomSpread = new double[size];
        }
        Arrays.fill(sums, 0, count * SUMS, 0);
    }

    private void addUp(SiteLevels heard) {
        for (int site = 0; site < heard.count(); site++) {
            int at = entryOfSite[site] * SUMS;
            double signal = heard.signal(site);
            double interference = heard.interference(site);
            double headroom = heard.headroom(site);
            double usable = (headroom + Math.abs(headroom)) / 2;
            double copies = heard.copies(site);
            sums[at + SITES] += copies;
            sums[at + SIGNAL] += copies * signal;
            sums[at + SIGNAL_SQUARED] += copies * signal * signal;
            sums[at + INTERFERENCE] += copies * interference;
            sums[at + INTERFERENCE_SQUARED] += copies * interference * interference;
            sums[at + ROOM] += copies * usable * signal;
            sums[at + ROOM_SQUARED] += copies * usable * usable;
        }
    }

    private void describe(int entry) {
        int at = entry * SUMS;
        double perSignal = 1 / sums[at + SIGNAL];
        double perSquare = 1 / sums[at + SIGNAL_SQUARED];
        mean[entry] = Decibels.log(sums[at + SIGNAL_SQUARED] * perSignal);
        weight[entry] = sums[at + INTERFERENCE] * perSignal;
        squaredWeight[entry] = sums[at + INTERFERENCE_SQUARED] * perSquare;
        double meanRoom = sums[at + ROOM] * perSquare;
        if (sums[at + SITES] == 1) {
            sites[entry] = 1;
            room[entry] = meanRoom;
            signalSpread[entry] = 0;
            roomSpread[entry] = 0;
        } else {
            double squaredRoom = sums[at + ROOM_SQUARED] * perSquare;
            sites[entry] = Math.max(sums[at + SIGNAL] * sums[at + SIGNAL] * perSquare, 1);
            room[entry] = Math.sqrt(squaredRoom);
            signalSpread[entry] = Math.min(sums[at + SITES] / sites[entry] - 1, 1);
            roomSpread[entry] = squaredRoom > 0 ? 1 - meanRoom * meanRoom / squaredRoom : 0;
        }
    }

    private void noteShadowing(SiteLevels heard) {
        Arrays.fill(sigma, 0, count, Decibels.NEPERS * heard.shadowing().ownSigmaDb());
        Arrays.fill(commonSigma, 0, count, Decibels.NEPERS * heard.shadowing().commonSigmaDb());
        for (int site = 0; !heard.hasOneShadowing() && site < heard.count(); site++) {
            if (!heard.fadesAsUsual(site)) {
                sigma[entryOfSite[site]] =
                        Decibels.NEPERS * heard.shadowingOf(site).ownSigmaDb();
                commonSigma[entryOfSite[site]] =
                        Decibels.NEPERS * heard.shadowingOf(site).commonSigmaDb();
            }
        }
    }

    /** A level is averaged as the reciprocal of a room is, in the sums that the rooms no longer need. */
    private void noteLevels(SiteLevels heard) {
        if (heard.hasOneLevel()) {
            Arrays.fill(level, 0, count, heard.level(0));
            return;
        }
        for (int at = 0; at < count * SUMS; at += SUMS) {
            sums[at + ROOM] = 0;
            sums[at + ROOM_SQUARED] = 0;
        }
        for (int site = 0; site < heard.count(); site++) {
            double over = heard.signal(site) / heard.level(site);
            sums[entryOfSite[site] * SUMS + ROOM] += heard.copies(site) * over * heard.signal(site);
            sums[entryOfSite[site] * SUMS + ROOM_SQUARED] += heard.copies(site) * over * over;
        }
        for (int entry = 0, at = 0; entry < count; entry++, at += SUMS) {
            level[entry] = Math.sqrt(sums[at + SIGNAL_SQUARED] / sums[at + ROOM_SQUARED]);
            double share = sums[at + ROOM] / sums[at + SIGNAL_SQUARED] * level[entry];
            roomSpread[entry] += sums[at + SITES] == 1 ? 0 : 1 - share * share;
        }
    }
}
