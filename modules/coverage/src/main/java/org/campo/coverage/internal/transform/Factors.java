package org.campo.coverage.internal.transform;

import java.util.Arrays;

/**
 * The factors of a pixel's transform: a strong site stands alone, and a factor of a folded band stands for 2^k equal
 * sites. Factors come in falling order of k. One instance is cleared and filled for each pixel.
 */
final class Factors {
    /** Keeps the level of a site with no load finite. */
    static final double LEAST_WEIGHT = 1e-15;

    /** Only a few rivals fade together, so they uncover at most this many more than twice those that matter. */
    private static final double MOST_UNCOVERED = 40;

    private double[] signalRows = new double[16];
    private double[] weightRows = new double[16];
    private double[] weights = new double[16];
    private double[] rooms = new double[16];
    private int[] doublings = new int[16];
    private int count;
    private int strongest;
    private double strongestRow;
    private double strongestInterference;
    private double amplitudeSum;
    private double interferenceSum;
    private double squareSum;
    private double signalAmplitudeSum;
    private double signalSum;

    void clear() {
        count = 0;
        strongestRow = Double.NEGATIVE_INFINITY;
        strongestInterference = 0;
        amplitudeSum = 0;
        interferenceSum = 0;
        squareSum = 0;
        signalAmplitudeSum = 0;
        signalSum = 0;
    }

    /** Adds 2^{@code doubled} sites, each with this signal v, weight b and room T. */
    void add(LevelAxis axis, double signal, double weight, double room, int doubled) {
        if (count == weights.length) {
            signalRows = Arrays.copyOf(signalRows, 2 * count);
            weightRows = Arrays.copyOf(weightRows, 2 * count);
            weights = Arrays.copyOf(weights, 2 * count);
            rooms = Arrays.copyOf(rooms, 2 * count);
            doublings = Arrays.copyOf(doublings, 2 * count);
        }
        int at = count++;
        for (; at > 0 && doublings[at - 1] < doubled; at--) {
            signalRows[at] = signalRows[at - 1];
            weightRows[at] = weightRows[at - 1];
            weights[at] = weights[at - 1];
            rooms[at] = rooms[at - 1];
            doublings[at] = doublings[at - 1];
        }
        signalRows[at] = axis.rowOf(signal);
        weights[at] = Math.max(weight, LEAST_WEIGHT);
        weightRows[at] = axis.rowOf(weights[at]);
        rooms[at] = room;
        doublings[at] = doubled;

        double interference = signal * weights[at];
        int rivals = 1 << doubled;
        signalAmplitudeSum += rivals * Math.sqrt(signal);
        signalSum += rivals * signal;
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
        squareSum += rivals * interference * interference;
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

    /** T: the noise and interference that a factor can serve against, over its signal. It may be negative. */
    double room(int factor) {
        return rooms[factor];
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

    /** How many sites may be the strongest once they have faded: n for n equal ones. */
    double contenders() {
        return signalAmplitudeSum * signalAmplitudeSum / signalSum;
    }

    /**
     * How many of the strongest site's rivals can matter together: n for n equal ones. It weighs them by amplitude, so
     * that a weak crowd still counts when the few sites above it may fade away.
     */
    double crowd() {
        if (squareSum == 0) {
            return 0;
        }
        double byPower = interferenceSum * interferenceSum / squareSum;
        return Math.min(amplitudeSum * amplitudeSum / interferenceSum, 2 * byPower + MOST_UNCOVERED);
    }
}
