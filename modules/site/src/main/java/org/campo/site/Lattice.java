package org.campo.site;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Finds the raster that a site's pixels lie on, from their spacing. */
final class Lattice {
    /** How far a centre may be off, in pixels, since files round their coordinates. */
    private static final double SLACK = 0.05;

    /** Any points with whole coordinates lie on some lattice. Unless they fill this share of it, they are scattered. */
    private static final double LEAST_FILL = 0.05;

    /** Points with more different coordinates than this count as scattered, which keeps the search in flat memory. */
    private static final int MOST_LINES = 500_000;

    private Lattice() {}

    static Optional<Raster> of(Site site) {
        Axis x = Axis.of(LongStream.range(0, site.size())
                .mapToDouble(i -> site.position(i).x()));
        Axis y = Axis.of(LongStream.range(0, site.size())
                .mapToDouble(i -> site.position(i).y()));
        if (x == null || y == null || site.size() < LEAST_FILL * x.count * y.count) {
            return Optional.empty();
        }
        double width = x.count > 1 ? x.step : y.step;
        double height = y.count > 1 ? y.step : x.step;
        return Optional.of(new Raster(x.first - width / 2, y.last + height / 2, width, height, x.count, y.count));
    }

    private record Axis(double first, double last, double step, int count) {
        static @Nullable Axis of(DoubleStream coordinates) {
            double[] values =
                    coordinates.distinct().limit(MOST_LINES + 1).sorted().toArray();
            if (values.length > MOST_LINES) {
                return null;
            }
            if (values.length < 2) {
                return values.length == 0 ? null : new Axis(values[0], values[0], 1, 1);
            }
            double[] gaps = IntStream.range(1, values.length)
                    .mapToDouble(i -> values[i] - values[i - 1])
                    .toArray();
            double least = Arrays.stream(gaps).min().orElseThrow();
            double steps =
                    Arrays.stream(gaps).map(gap -> Math.rint(gap / least)).sum();
            double last = values[values.length - 1];
            double step = (last - values[0]) / steps;
            boolean regular = steps < 2.0 * values.length
                    && Arrays.stream(values)
                            .allMatch(v -> Math.abs(Math.IEEEremainder(v - values[0], step)) < SLACK * step);
            return regular ? new Axis(values[0], last, step, (int) steps + 1) : null;
        }
    }
}
