package org.campo.coverage.internal.math;

import java.util.Arrays;

/** Rules for the received powers that both kinds of pixel hold. */
public final class Powers {
    /** Wider than any real level, and narrow enough that products of powers stay finite. */
    public static final double LEAST_MW = 1e-60;

    private static final double MOST_MW = 1e60;

    private Powers() {}

    public static double checked(double powerMw, String what) {
        if (!(powerMw >= LEAST_MW && powerMw <= MOST_MW)) {
            throw new IllegalArgumentException(what + " must be from 1e-60 to 1e60 mW (±600 dBm): " + powerMw + " mW");
        }
        return powerMw;
    }

    /** The indices of the {@code count} largest levels, in rising order of index. Of equal levels, the first wins. */
    public static int[] strongest(double[] levels, int count) {
        if (count < 1) {
            throw new IllegalArgumentException("count must be at least 1: " + count);
        }
        int[] kept = new int[count];
        int size = 0;
        for (int n = 0; n < levels.length; n++) {
            if (size == count && levels[n] <= levels[kept[count - 1]]) {
                continue;
            }
            size = Math.min(size + 1, count);
            int place = size - 1;
            for (; place > 0 && levels[kept[place - 1]] < levels[n]; place--) {
                kept[place] = kept[place - 1];
            }
            kept[place] = n;
        }
        Arrays.sort(kept);
        return kept;
    }

    public static double[] select(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(n -> values[n]).toArray();
    }
}
