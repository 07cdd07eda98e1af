package org.campo.coverage;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * How the {@code grid} method discretises, solves and integrates. Immutable: each {@code with} method returns a copy.
 */
public final class Grid {
    public static final int MOST_INTERVALS = 1_000_000;
    public static final Grid DEFAULT = new Grid(new Draft());

    private final Draft values;

    /** How the intervals of an axis are spaced. */
    public enum Sampling {
        /** Equal intervals. */
        UNIFORM,
        /** Edge i of M lies at log10(1 + 9i/M) of the axis, so the last interval is a tenth of the first. */
        LOGARITHMIC
    }

    /** The part of an axis that is integrated. */
    public enum Span {
        /** From the lower limit to γ. */
        FULL,
        /** Only as much of that as the link's ratio is likely to reach. */
        NARROW
    }

    /** The integration rule. */
    public enum Rule {
        /** A sample at each interval's midpoint; of second order. */
        RECTANGLE,
        /** Gauss and Legendre's two samples in each interval; of fourth order. */
        GAUSS
    }

    /** How each sample's system is solved. */
    public enum Decomposition {
        LU,
        QR
    }

    private static final class Draft {
        List<Integer> intervals = List.of(200);
        Sampling sampling = Sampling.UNIFORM;
        Span span = Span.FULL;
        List<Double> lowerLimits = List.of(0.0);
        Rule rule = Rule.RECTANGLE;
        Decomposition decomposition = Decomposition.LU;
        /** At about 100 ns a sample, a quarter of an hour on one core. */
        double mostSamples = 1e10;
    }

    private Grid(Draft values) {
        if (values.intervals.isEmpty() || values.intervals.stream().anyMatch(m -> m < 1 || m > MOST_INTERVALS)) {
            throw new IllegalArgumentException(
                    "intervals must be from 1 to " + MOST_INTERVALS + ": " + values.intervals);
        }
        if (values.lowerLimits.isEmpty() || !values.lowerLimits.stream().allMatch(limit -> limit >= 0)) {
            throw new IllegalArgumentException("lowerLimits must be 0 or more: " + values.lowerLimits);
        }
        this.values = values;
    }

    private Grid with(Consumer<Draft> change) {
        Draft copy = new Draft();
        copy.intervals = values.intervals;
        copy.sampling = values.sampling;
        copy.span = values.span;
        copy.lowerLimits = values.lowerLimits;
        copy.rule = values.rule;
        copy.decomposition = values.decomposition;
        copy.mostSamples = values.mostSamples;
        change.accept(copy);
        return new Grid(copy);
    }

    /** M for each axis, in the order of the pixel's cells. The last value serves any further axis. */
    public List<Integer> intervals() {
        return values.intervals;
    }

    public Sampling sampling() {
        return values.sampling;
    }

    public Span span() {
        return values.span;
    }

    /** The ratio at which each axis starts, listed like {@link #intervals}. */
    public List<Double> lowerLimits() {
        return values.lowerLimits;
    }

    public Rule rule() {
        return values.rule;
    }

    public Decomposition decomposition() {
        return values.decomposition;
    }

    /** A run with more samples than this is refused before it starts. */
    public double mostSamples() {
        return values.mostSamples;
    }

    public Grid withIntervals(List<Integer> intervals) {
        return with(draft -> draft.intervals = List.copyOf(intervals));
    }

    public Grid withSampling(Sampling sampling) {
        return with(draft -> draft.sampling = Objects.requireNonNull(sampling));
    }

    public Grid withSpan(Span span) {
        return with(draft -> draft.span = Objects.requireNonNull(span));
    }

    public Grid withLowerLimits(List<Double> ratios) {
        return with(draft -> draft.lowerLimits = List.copyOf(ratios));
    }

    public Grid withRule(Rule rule) {
        return with(draft -> draft.rule = Objects.requireNonNull(rule));
    }

    public Grid withDecomposition(Decomposition decomposition) {
        return with(draft -> draft.decomposition = Objects.requireNonNull(decomposition));
    }

    public Grid withMostSamples(double samples) {
        return with(draft -> draft.mostSamples = samples);
    }
}
