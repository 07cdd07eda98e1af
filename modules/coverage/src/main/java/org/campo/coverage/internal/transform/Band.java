package org.campo.coverage.internal.transform;

import java.util.Arrays;

/**
 * The sums over some sites, from which equal sites that stand for them are made. The logarithms of the sites' factors
 * add, so a site can be shared between two bands.
 */
final class Band {
    /** Lets a band of n equal sites count as n, whatever the rounding. */
    private static final double ROUNDING = 1e-9;

    private static final int SIGNAL = 0;
    private static final int SIGNAL_SQUARED = 1;
    private static final int SIGNAL_CUBED = 2;
    private static final int INTERFERENCE = 3;
    private static final int INTERFERENCE_SQUARED = 4;
    private static final int PRODUCT = 5;
    private static final int HEADROOM_SQUARED = 6;
    private static final int CHANCE = 7;
    private static final int INTERFERENCE_CUBED = 8;

    private final double[] sums = new double[INTERFERENCE_CUBED + 1];
    private double largestSignal;

    void clear() {
        Arrays.fill(sums, 0);
        largestSignal = 0;
    }

    /** {@code chance} is in proportion to the site's chance of serving. */
    void addSite(double signal, double interference, double headroom, double chance, double copies) {
        double caused = interference + Factors.LEAST_WEIGHT * signal;
        double usable = (headroom + Math.abs(headroom)) / 2;
        sums[SIGNAL] += copies * signal;
        sums[SIGNAL_SQUARED] += copies * signal * signal;
        sums[SIGNAL_CUBED] += copies * signal * signal * signal;
        sums[INTERFERENCE] += copies * caused;
        sums[INTERFERENCE_SQUARED] += copies * caused * caused;
        sums[PRODUCT] += copies * caused * signal;
        sums[HEADROOM_SQUARED] += copies * usable * usable;
        sums[CHANCE] += copies * chance;
        sums[INTERFERENCE_CUBED] += copies * caused * caused * caused;
        if (signal > largestSignal) {
            largestSignal = signal;
        }
    }

    void add(Band other, double share) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += share * other.sums[i];
        }
        largestSignal = other.largestSignal > largestSignal ? other.largestSignal : largestSignal;
    }

    /** Moves a share of {@code other}'s sites here. */
    void take(Band other, double share) {
        add(other, share);
        if (share > 1 - 1000 * ROUNDING) {
            other.clear();
        }
        for (int i = 0; i < sums.length; i++) {
            other.sums[i] *= 1 - share;
        }
    }

    boolean isEmpty() {
        return sums[SIGNAL] == 0;
    }

    double chance() {
        return sums[CHANCE];
    }

    /** The number of equal sites whose interference has the same mean and variance. */
    double equalSites() {
        return isEmpty() ? 0 : (1 + ROUNDING) * sums[INTERFERENCE] * (sums[INTERFERENCE] / sums[INTERFERENCE_SQUARED]);
    }

    /** The share of {@code other}, at most all of it, that raises {@link #equalSites} to {@code target}. */
    double shareToReach(int target, Band other) {
        double have = sums[INTERFERENCE] / other.sums[INTERFERENCE];
        double perSquare = target / other.sums[INTERFERENCE] / other.sums[INTERFERENCE];
        double half = other.sums[INTERFERENCE_SQUARED] * perSquare / 2 - have;
        double lack = sums[INTERFERENCE_SQUARED] * perSquare - have * have;
        double share = half + Math.sqrt(half * half + lack);
        return share < 1 ? share : 1;
    }

    /** The relative variance of the signals, each weighted by itself. */
    double signalSpread() {
        return sums[SIGNAL_CUBED] / sums[SIGNAL_SQUARED] * (sums[SIGNAL] / sums[SIGNAL_SQUARED]) - 1;
    }

    /** The same for their interference. */
    double interferenceSpread() {
        double squares = sums[INTERFERENCE_SQUARED];
        return sums[INTERFERENCE_CUBED] / squares * (sums[INTERFERENCE] / squares) - 1;
    }

    /** In proportion to the variance of the interference. */
    double variance() {
        return sums[INTERFERENCE_SQUARED];
    }

    /** The variance of the weights over their mean square, from 0 to 1. */
    double weightSpread() {
        return 1 - sums[PRODUCT] / sums[SIGNAL_SQUARED] * (sums[PRODUCT] / sums[INTERFERENCE_SQUARED]);
    }

    /**
     * Adds 2^{@code doublings} equal sites, each with a share of the interference. A weak site's chance of serving goes
     * roughly as the square of its signal, or of its headroom, so the sums of those squares are kept.
     */
    void addFactor(Factors factors, LevelAxis axis, double share, int doublings) {
        double interference = share * sums[INTERFERENCE];
        double matched = interference * Math.sqrt(sums[SIGNAL_SQUARED] / sums[INTERFERENCE_SQUARED]);
        // With mixed loads a few sites stand for many, and would serve too often if they took all their signal.
        double signal = Math.min(matched, 2 * largestSignal);
        double room = Math.sqrt(sums[HEADROOM_SQUARED] / sums[SIGNAL_SQUARED]);
        factors.add(axis, signal, interference / signal, room, doublings);
    }
}
