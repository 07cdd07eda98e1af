package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.internal.math.Normal;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * One scramble of the Sobol sequence, as standard normal points. A hash in which each bit depends only on the bits
 * above it stands in for Owen's nested permutations, after Laine and Karras.
 */
final class SobolPoints {
    /** Further dimensions carry little of the variance, and take plain random numbers. */
    private static final int SOBOL_DIMENSIONS = 128;

    private static final int INDEX_BITS = 26;

    /** By bit of the index, then by dimension, with their bits reversed, as the hash wants them. */
    private static final int[][] DIRECTIONS = directions();

    private final SplittableRandom random;
    private final int[] reversed;
    private final int[] offsets;
    private final int[] multipliers;
    private int index;

    SobolPoints(int dimensions, long seed) {
        random = new SplittableRandom(seed);
        reversed = new int[Math.min(dimensions, SOBOL_DIMENSIONS)];
        offsets = new int[reversed.length];
        multipliers = new int[reversed.length];
        for (int d = 0; d < reversed.length; d++) {
            offsets[d] = random.nextInt();
            multipliers[d] = random.nextInt() | 1;
        }
    }

    /** In Gray-code order, point 2^(b+1) − 1 is the direction number of bit b. */
    private static int[][] directions() {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(SOBOL_DIMENSIONS);
        return IntStream.range(0, INDEX_BITS)
                .mapToObj(bit -> Arrays.stream(sequence.skipTo((2 << bit) - 1))
                        .mapToInt(u -> Integer.reverse((int) (long) (u * 0x1p32)))
                        .toArray())
                .toArray(int[][]::new);
    }

    void next(double[] point) {
        int[] direction = DIRECTIONS[Integer.numberOfTrailingZeros(++index)];
        for (int d = 0; d < reversed.length; d++) {
            // A product with an even number moves bits only upwards, so each step keeps the nesting.
            int bits = reversed[d];
            bits ^= bits * 0x9E3779BA;
            bits = (bits + offsets[d]) * multipliers[d];
            bits ^= bits * 0x85EBCA6A;
            bits ^= bits * 0xC2B2AE36;
            point[d] = normal(Integer.reverse(bits));
            reversed[d] ^= direction[d];
        }
        for (int d = reversed.length; d < point.length; d++) {
            point[d] = normal(random.nextInt());
        }
    }

    private static double normal(int fraction) {
        return Normal.quantile((Integer.toUnsignedLong(fraction) + 0.5) * 0x1p-32);
    }

    long bytes() {
        return 3L * reversed.length * Integer.BYTES;
    }
}
