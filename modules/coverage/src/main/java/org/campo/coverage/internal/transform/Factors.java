package org.campo.coverage.internal.transform;

import java.util.Arrays;

/**
 * The factors of a pixel's transform: a strong site stands alone, and a factor of a folded band stands for 2^k equal
 * sites. Factors come in falling order of k. One instance is cleared and filled for each pixel.
 */
final class Factors {
    /** Keeps the level of a site with no load finite. */
    private static final double LEAST_WEIGHT = 1e-15;

    private double[] signalRows = new double[16];
    private double[] weightRows = new double[16];
    private double[] weights = new double[16];
    private int[] doublings = new int[16];
    private int count;
    private int strongest;
    private double strongestRow;
    private double strongestInterference;
    private double amplitudeSum;
    private double interferenceSum;

    void clear() {
        count = 0;
        strongestRow = Double.NEGATIVE_INFINITY;
        strongestInterference = 0;
        amplitudeSum = 0;
        interferenceSum = 0;
    }

    /** Adds 2^{@code doubled} sites, each with this signal v and weight b. */
    void add(LevelAxis axis, double signal, double weight, int doubled) {
        if (count == weights.length) {
            signalRows = Arrays.copyOf(signalRows, 2 * count);
            weightRows = Arrays.copyOf(weightRows, 2 * count);
            weights = Arrays.copyOf(weights, 2 * count);
            doublings = Arrays.copyOf(doublings, 2 * count);
        }
        int at = count++;
        for (; at > 0 && doublings[at - 1] < doubled; at--) {
            signalRows[at] = signalRows[at - 1];
            weightRows[at] = weightRows[at - 1];
            weights[at] = weights[at - 1];
            doublings[at] = doublings[at - 1];
        }
        signalRows[at] = axis.rowOf(signal);
        weights[at] = Math.max(weight, LEAST_WEIGHT);
        weightRows[at] = axis.rowOf(weights[at]);
        doublings[at] = doubled;

        double interference = signal * weights[at];
        int rivals = 1 << doubled;
        if (at <= strongest) {
            strongest++;
        }
        if (signalRows[at] > strongestRow) {
            strongest = at;
            strongestRow = signalRows[at];
            countRivals(strongestInterference, 1);
            strongestInterference = interference;
            rivals--;
        }
        countRivals(interference, rivals);
    }

    private void countRivals(double interference, int rivals) {
        amplitudeSum += rivals * Math.sqrt(interference);
        interferenceSum += rivals * interference;
    }

    int count() {
        return count;
    }

    /** The mean level of a factor's signal over the noise. */
    double signalRow(int factor) {
        return signalRows[factor];
    }

    /** b: a factor's interference over its signal. */
    double weight(int factor) {
        return weights[factor];
    }

    double weightRow(int factor) {
        return weightRows[factor];
    }

    /** The number of sites that a factor stands for. */
    int sites(int factor) {
        return 1 << doublings[factor];
    }

    /** How often the running product is squared after this factor, so that each factor is raised to its own power. */
    int squaringsAfter(int factor) {
        return doublings[factor] - (factor + 1 < count ? doublings[factor + 1] : 0);
    }

    int strongest() {
        return strongest;
    }

    /**
     * How many of the strongest site's rivals can matter together: n for n equal ones. It weighs them by amplitude, so
     * that a weak crowd still counts when the few sites above it may fade away.
     */
    double crowd() {
        return interferenceSum == 0 ? 0 : amplitudeSum * amplitudeSum / interferenceSum;
    }
}
