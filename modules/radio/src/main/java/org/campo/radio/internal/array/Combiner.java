package org.campo.radio.internal.array;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.hipparchus.util.FastMath;

/** A way to use several antennas for one user, at the total power of one. */
public enum Combiner {
    SELECTION,
    EQUAL_GAIN,
    MAXIMUM_RATIO;

    private static final int DRAWS = 256;
    /** The rays under these are so many that they add up to Gaussian fading, independent for each antenna. */
    private static final int STRONG_RAYS = 24;

    private static final int MOST_BRANCHES = 16;
    private static final Complex[][] PHASES =
            draws(STRONG_RAYS, random -> Complex.polar(1, 2 * Math.PI * random.nextDouble()));
    private static final Complex[][] GAUSSIANS = draws(
            MOST_BRANCHES,
            random -> Complex.polar(
                    Math.sqrt(-FastMath.log(1 - random.nextDouble())), 2 * Math.PI * random.nextDouble()));

    private static Complex[][] draws(int count, Function<SplittableRandom, Complex> draw) {
        SplittableRandom random = new SplittableRandom(count);
        return Stream.generate(() ->
                        Stream.generate(() -> draw.apply(random)).limit(count).toArray(Complex[]::new))
                .limit(DRAWS)
                .toArray(Complex[][]::new);
    }

    /** The power that comes out, from each antenna's. */
    public double combine(double[] powers) {
        double sum = 0;
        for (double power : powers) {
            sum = this == SELECTION ? Math.max(sum, power) : sum + (this == EQUAL_GAIN ? Math.sqrt(power) : power);
        }
        return this == EQUAL_GAIN ? sum * sum / powers.length : sum;
    }

    /**
     * The local mean of that power, over seeded draws of the rays' phases, so that it compares with one antenna's
     * incoherent sum. Each ray has what it brings from each of up to 16 antennas.
     */
    public double meanOver(List<List<Field>> rays, int branches) {
        List<List<Field>> byPower = rays.stream()
                .sorted(Comparator.comparingDouble(
                        ray -> -ray.stream().mapToDouble(Field::power).sum()))
                .toList();
        int strong = Math.min(byPower.size(), STRONG_RAYS);
        double[] weak = IntStream.range(0, branches)
                .mapToDouble(b -> Math.sqrt(byPower.stream()
                        .skip(strong)
                        .mapToDouble(ray -> ray.get(b).power())
                        .sum()))
                .toArray();
        double exact =
                rays.stream().flatMap(List::stream).mapToDouble(Field::power).sum();
        if (this == MAXIMUM_RATIO || exact == 0) {
            return exact;
        }
        double combined = 0;
        double total = 0;
        double[] powers = new double[branches];
        for (int draw = 0; draw < DRAWS; draw++) {
            for (int b = 0; b < branches; b++) {
                Field sum = Field.THETA.times(GAUSSIANS[draw][b].times(weak[b]));
                for (int ray = 0; ray < strong; ray++) {
                    sum = sum.plus(byPower.get(ray).get(b).times(PHASES[draw][ray]));
                }
                powers[b] = sum.power();
                total += powers[b];
            }
            combined += combine(powers);
        }
        // The draws' own total is known exactly, which takes most of their noise out.
        return exact * combined / total;
    }
}
