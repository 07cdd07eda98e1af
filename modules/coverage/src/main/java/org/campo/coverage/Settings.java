package org.campo.coverage;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What counts as coverage, and how it is computed. Immutable: each {@code with} method returns a copy. */
public final class Settings {
    public static final double DEFAULT_PROBABILITY = 0.9;
    public static final double DEFAULT_TOLERANCE = 1e-3;
    public static final double LEAST_TOLERANCE = 1e-5;
    public static final double LARGEST_TOLERANCE = 0.1;
    public static final double LARGEST_THRESHOLD_DB = 100;
    /** As a threshold or a level, one that every link exceeds. */
    public static final double ANY = Double.NEGATIVE_INFINITY;

    private static final double LARGEST_LEVEL_DBM = 300;

    private final Draft values;

    private static final class Draft {
        double thresholdDb = ANY;
        double levelDbm = ANY;
        boolean cellsHaveNeeds;
        double probability = DEFAULT_PROBABILITY;
        Handover handover = Handover.NONE;

        @Nullable
        FastFading fading;

        Method method = Method.AUTO;
        double tolerance = DEFAULT_TOLERANCE;
        int maxCells = Integer.MAX_VALUE;
        Grid grid = Grid.DEFAULT;
    }

    private Settings(Draft values) {
        if (values.thresholdDb != ANY || (values.levelDbm == ANY && !values.cellsHaveNeeds)) {
            requireWithin("thresholdDb", values.thresholdDb, -LARGEST_THRESHOLD_DB, LARGEST_THRESHOLD_DB);
        }
        if (values.levelDbm != ANY) {
            requireWithin("levelDbm", values.levelDbm, -LARGEST_LEVEL_DBM, LARGEST_LEVEL_DBM);
        }
        requireWithin("probability", values.probability, 0, 1);
        requireWithin("tolerance", values.tolerance, LEAST_TOLERANCE, LARGEST_TOLERANCE);
        if (values.maxCells < 1) {
            throw new IllegalArgumentException("maxCells must be at least 1: " + values.maxCells);
        }
        this.values = values;
    }

    private static void requireWithin(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ": " + value);
        }
    }

    /** The default settings for this threshold γ. */
    public static Settings forThresholdDb(double thresholdDb) {
        Draft draft = new Draft();
        draft.thresholdDb = thresholdDb;
        return new Settings(draft);
    }

    /** The default settings for a received level alone, whatever the ratio. */
    public static Settings forLevelDbm(double levelDbm) {
        Draft draft = new Draft();
        draft.levelDbm = levelDbm;
        return new Settings(draft);
    }

    /**
     * The default settings for {@linkplain Cells#onCarriers cells on carriers}, which have needs of their own. The
     * threshold and the level start as {@link #ANY}, and may both stay so.
     */
    public static Settings forCarriers() {
        Draft draft = new Draft();
        draft.cellsHaveNeeds = true;
        return new Settings(draft);
    }

    private Settings with(Consumer<Draft> change) {
        Draft copy = new Draft();
        copy.thresholdDb = values.thresholdDb;
        copy.levelDbm = values.levelDbm;
        copy.cellsHaveNeeds = values.cellsHaveNeeds;
        copy.probability = values.probability;
        copy.handover = values.handover;
        copy.fading = values.fading;
        copy.method = values.method;
        copy.tolerance = values.tolerance;
        copy.maxCells = values.maxCells;
        copy.grid = values.grid;
        change.accept(copy);
        return new Settings(copy);
    }

    /** γ: a pixel is served when some link's ratio exceeds it. {@link #ANY} if only the level counts. */
    public double thresholdDb() {
        return values.thresholdDb;
    }

    /** A link whose power does not exceed this cannot serve, but still interferes. By default {@link #ANY}. */
    public double levelDbm() {
        return values.levelDbm;
    }

    /** P_thr: a pixel is covered when its probability of being served exceeds it. */
    public double probability() {
        return values.probability;
    }

    /** Meant for Ec/I0, whose ratios add in a rake receiver. */
    public Handover handover() {
        return values.handover;
    }

    public Optional<FastFading> fading() {
        return Optional.ofNullable(values.fading);
    }

    public Method method() {
        return values.method;
    }

    /** The largest numerical error allowed in a probability. */
    public double tolerance() {
        return values.tolerance;
    }

    /** N_max: all but this many of a pixel's strongest cells are dropped. Nothing means that every cell counts. */
    public OptionalInt maxCells() {
        return values.maxCells == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(values.maxCells);
    }

    /** Used only by {@link Method#GRID}. */
    public Grid grid() {
        return values.grid;
    }

    public Settings withThresholdDb(double thresholdDb) {
        return with(draft -> draft.thresholdDb = thresholdDb);
    }

    public Settings withLevelDbm(double levelDbm) {
        return with(draft -> draft.levelDbm = levelDbm);
    }

    public Settings withProbability(double probability) {
        return with(draft -> draft.probability = probability);
    }

    public Settings withHandover(Handover handover) {
        return with(draft -> draft.handover = Objects.requireNonNull(handover));
    }

    public Settings withFading(FastFading fading) {
        return with(draft -> draft.fading = Objects.requireNonNull(fading));
    }

    public Settings withMethod(Method method) {
        return with(draft -> draft.method = Objects.requireNonNull(method));
    }

    public Settings withTolerance(double tolerance) {
        return with(draft -> draft.tolerance = tolerance);
    }

    public Settings withMaxCells(int maxCells) {
        return with(draft -> draft.maxCells = maxCells);
    }

    public Settings withGrid(Grid grid) {
        return with(draft -> draft.grid = Objects.requireNonNull(grid));
    }
}
