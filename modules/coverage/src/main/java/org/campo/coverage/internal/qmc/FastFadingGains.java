package org.campo.coverage.internal.qmc;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.campo.coverage.FastFading;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Outage;
import org.jspecify.annotations.Nullable;

/** Turns a standard normal value into the fast-fading gain of the same rank, so that a cell takes one dimension. */
final class FastFadingGains {
    private static final double REACH = 6.5;
    private static final int KNOTS_PER_UNIT = 128;

    private final FastFading fading;
    private final double[] gains;

    FastFadingGains(FastFading fading) {
        this.fading = fading;
        Outage outage = new Outage(0, OptionalDouble.of(fading.kFactor()));
        Outage normal = new Outage(1, OptionalDouble.empty());
        gains = IntStream.rangeClosed(0, (int) (2 * REACH * KNOTS_PER_UNIT))
                .mapToDouble(knot ->
                        Decibels.toRatio(-outage.marginDbFor(normal.at(REACH - (double) knot / KNOTS_PER_UNIT))))
                .toArray();
    }

    double at(double z) {
        double position = (z + REACH) * KNOTS_PER_UNIT;
        int knot = (int) position;
        return gains[knot] + (position - knot) * (gains[knot + 1] - gains[knot]);
    }

    /** Equal gains share their {@link Draws}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FastFadingGains same && fading.equals(same.fading);
    }

    @Override
    public int hashCode() {
        return fading.hashCode();
    }
}
