package org.campo.coverage;

import java.util.Objects;
import java.util.OptionalInt;

/** What counts as coverage, and how it is computed. Immutable: each {@code with} method returns a copy. */
public final class Settings {
    public static final double DEFAULT_PROBABILITY = 0.9;
    public static final double DEFAULT_TOLERANCE = 1e-3;
    public static final double LEAST_TOLERANCE = 1e-5;
    public static final double LARGEST_TOLERANCE = 0.1;
    public static final double LARGEST_THRESHOLD_DB = 100;

    private final double thresholdDb;
    private final double probability;
    private final Method method;
    private final double tolerance;
    private final int maxCells;
    private final Grid grid;

    private Settings(double thresholdDb, double probability, Method method, double tolerance, int maxCells, Grid grid) {
        requireWithin("thresholdDb", thresholdDb, -LARGEST_THRESHOLD_DB, LARGEST_THRESHOLD_DB);
        requireWithin("probability", probability, 0, 1);
        requireWithin("tolerance", tolerance, LEAST_TOLERANCE, LARGEST_TOLERANCE);
        if (maxCells < 1) {
            throw new IllegalArgumentException("maxCells must be at least 1: " + maxCells);
        }
        this.thresholdDb = thresholdDb;
        this.probability = probability;
        this.method = Objects.requireNonNull(method);
        this.tolerance = tolerance;
        this.maxCells = maxCells;
        this.grid = Objects.requireNonNull(grid);
    }

    private static void requireWithin(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ": " + value);
        }
    }

    /** The default settings for this threshold γ. */
    public static Settings forThresholdDb(double thresholdDb) {
        return new Settings(
                thresholdDb, DEFAULT_PROBABILITY, Method.AUTO, DEFAULT_TOLERANCE, Integer.MAX_VALUE, Grid.DEFAULT);
    }

    /** γ: a pixel is served when some link's ratio exceeds it. */
    public double thresholdDb() {
        return thresholdDb;
    }

    /** P_thr: a pixel is covered when its probability of being served exceeds it. */
    public double probability() {
        return probability;
    }

    public Method method() {
        return method;
    }

    /** The largest numerical error allowed in a probability. */
    public double tolerance() {
        return tolerance;
    }

    /** N_max: all but this many of a pixel's strongest cells are dropped. Nothing means that every cell counts. */
    public OptionalInt maxCells() {
        return maxCells == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(maxCells);
    }

    /** Used only by {@link Method#GRID}. */
    public Grid grid() {
        return grid;
    }

    public Settings withThresholdDb(double thresholdDb) {
        return new Settings(thresholdDb, probability, method, tolerance, maxCells, grid);
    }

    public Settings withProbability(double probability) {
        return new Settings(thresholdDb, probability, method, tolerance, maxCells, grid);
    }

    public Settings withMethod(Method method) {
        return new Settings(thresholdDb, probability, method, tolerance, maxCells, grid);
    }

    public Settings withTolerance(double tolerance) {
        return new Settings(thresholdDb, probability, method, tolerance, maxCells, grid);
    }

    public Settings withMaxCells(int maxCells) {
        return new Settings(thresholdDb, probability, method, tolerance, maxCells, grid);
    }

    public Settings withGrid(Grid grid) {
        return new Settings(thresholdDb, probability, method, tolerance, maxCells, grid);
    }
}
