package org.campo.outdoor.internal.far;

import java.util.Arrays;
import org.campo.coverage.internal.math.Decibels;

/**
 * The sums over some sites on one carrier, at each point of a {@link Square}: of each site's strongest power, of its
 * square, and of the site's interference. They add up, so sites and whole crowds join a crowd alike.
 */
final class Sums {
    // The offset of each sum's points.
    static final int POWER = 0;
    static final int SQUARE = Square.POINTS;
    static final int INTERFERENCE = 2 * Square.POINTS;
    static final int SIZE = 3 * Square.POINTS;

    /** Keeps the logarithm of an idle crowd's interference finite. */
    static final double LEAST_WEIGHT = 1e-9;

    final int carrier;
    final double[] values = new double[SIZE];

    /** The strongest of the cells, whose name and service stand for all, and its power at the centre. */
    int cell;

    private double cellMw;

    /** At the centre: all the cells' power, and what interpolation may have added to their interference or taken. */
    private double totalMw;

    private double doubtMw;

    Sums(int carrier) {
        this.carrier = carrier;
    }

    /** Adds a cell of one site. {@code powersMw} is by point, then by the cell's place. */
    void addCell(int number, double weight, float[][] powersMw, int place) {
        for (int point = 0; point < Square.POINTS; point++) {
            double powerMw = powersMw[point][place];
            values[POWER + point] = powerMw > values[POWER + point] ? powerMw : values[POWER + point];
            values[SQUARE + point] = values[POWER + point] * values[POWER + point];
            values[INTERFERENCE + point] += (weight + LEAST_WEIGHT) * powerMw;
        }
        totalMw += powersMw[Square.NODES][place];
        offer(number, powersMw[Square.NODES][place]);
    }

    private void offer(int number, double powerMw) {
        if (powerMw > cellMw) {
            cell = number;
            cellMw = powerMw;
        }
    }

    void add(Sums other) {
        for (int i = 0; i < SIZE; i++) {
            values[i] += other.values[i];
        }
        totalMw += other.totalMw;
        doubtMw += other.doubtMw;
        offer(other.cell, other.cellMw);
    }

    /** Their logarithms are what is interpolated, since powers fall as a power of the distance. */
    double[] logarithms() {
        return Arrays.stream(values).map(Decibels::log).toArray();
    }

    /**
     * The same sums at the points of a part of the square. {@code weights} is by those points, and then the centre's.
     */
    Sums within(double[][] weights) {
        double[] logarithms = logarithms();
        Sums part = new Sums(carrier);
        for (int i = 0; i < SIZE; i++) {
            int point = i % Square.POINTS;
            part.values[i] = Decibels.exp(Square.interpolate(logarithms, i - point, weights[point]));
        }
        double scale = part.values[INTERFERENCE + Square.NODES] / values[INTERFERENCE + Square.NODES];
        part.totalMw = totalMw * scale;
        part.doubtMw = relativeError(weights[Square.POINTS]) * part.values[INTERFERENCE + Square.NODES];
        part.offer(cell, cellMw * scale);
        return part;
    }

    /** That of the interference when it is interpolated, judged at the centre, with that of the larger squares. */
    double relativeError(double[] ofCentre) {
        double atCentre = values[INTERFERENCE + Square.NODES];
        double interpolated = 0;
        for (int node = 0; node < Square.NODES; node++) {
            interpolated += ofCentre[node] * Decibels.log(values[INTERFERENCE + node]);
        }
        return Math.abs(interpolated - Decibels.log(atCentre)) + doubtMw / atCentre;
    }

    /** The interference for each milliwatt received. */
    double meanWeight() {
        return values[INTERFERENCE + Square.NODES] / totalMw;
    }

    /** The power of each of the equal sites that stand for these, at a point. */
    double powerMw(int point) {
        return values[SQUARE + point] / values[POWER + point];
    }

    double leastMw() {
        double least = powerMw(0);
        for (int point = 1; point < Square.POINTS; point++) {
            least = powerMw(point) < least ? powerMw(point) : least;
        }
        return least;
    }

    double mostMw() {
        double most = 0;
        for (int point = 0; point < Square.POINTS; point++) {
            most = powerMw(point) > most ? powerMw(point) : most;
        }
        return most;
    }
}
