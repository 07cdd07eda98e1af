package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.internal.math.Normal;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Scrambles of the Sobol sequence, as standard normal values. A hash in which each bit depends only on the bits above
 * it stands in for Owen's nested permutations, after Laine and Karras.
 */
final class SobolPoints {
    static final int SCRAMBLES = 16;

    /** The points of each scramble in a block. */
    static final int POINTS = Kernel.SAMPLES / SCRAMBLES;

    /** Further dimensions carry little of the variance, and take plain random numbers. */
    private static final int SOBOL_DIMENSIONS = 128;

    private static final int INDEX_BITS = 26;

    /** By bit of the index, then by dimension, with their bits reversed, as the hash wants them. */
    private static final int[][] DIRECTIONS = directions();

    private SobolPoints() {}

    /** In Gray-code order, point 2^(b+1) − 1 is the direction number of bit b. */
    private static int[][] directions() {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(SOBOL_DIMENSIONS);
        return IntStream.range(0, INDEX_BITS)
                .mapToObj(bit -> Arrays.stream(sequence.skipTo((2 << bit) - 1))
                        .mapToInt(u -> Integer.reverse((int) (long) (u * 0x1p32)))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** One dimension of a block's samples. */
    static float[] normals(int dimension, int block) {
        float[] row = new float[Kernel.SAMPLES];
        if (dimension >= SOBOL_DIMENSIONS) {
            SplittableRandom random = new SplittableRandom((long) dimension << Integer.SIZE | block).split();
            for (int i = 0; i < row.length; i++) {
                row[i] = normal(random.nextInt());
            }
            return row;
        }
        int[] seeds = new SplittableRandom(dimension).ints(2 * SCRAMBLES).toArray();
        for (int point = 0; point < POINTS; point++) {
            int reversed = 0;
            for (int index = block * POINTS + point; index != 0; index &= index - 1) {
                reversed ^= DIRECTIONS[Integer.numberOfTrailingZeros(index)][dimension];
            }
            for (int scramble = 0; scramble < SCRAMBLES; scramble++) {
                // A product with an even number moves bits only upwards, so each step keeps the nesting.
                int bits = reversed ^ (reversed * 0x9E3779BA);
                bits = (bits + seeds[2 * scramble]) * (seeds[2 * scramble + 1] | 1);
                bits ^= bits * 0x85EBCA6A;
                bits ^= bits * 0xC2B2AE36;
                row[point * SCRAMBLES + scramble] = normal(Integer.reverse(bits));
            }
        }
        return row;
    }

    private static float normal(int fraction) {
        return (float) Normal.quantile((Integer.toUnsignedLong(fraction) + 0.5) * 0x1p-32);
    }
}
