package org.campo.geo.internal.raster;

import java.io.IOException;
import java.util.BitSet;
import java.util.function.Consumer;

/** The numbers that a file stores for its first band, before any scale or nodata value is applied. */
@FunctionalInterface
interface Samples {
    /** Stands where a mosaic has no source. */
    double UNCOVERED = Double.NEGATIVE_INFINITY;

    /** Passes on each row of a window from north to south, in an array that the receiver may change but not keep. */
    void read(Window window, Consumer<double[]> rows) throws IOException;

    /** NaN wherever {@code mask} holds zero. */
    default Samples masked(Samples mask) {
        return (window, rows) -> {
            for (Window strip : window.strips(1 << 27)) {
                BitSet hidden = new BitSet();
                int[] next = {0};
                mask.read(strip, row -> {
                    for (double value : row) {
                        hidden.set(next[0]++, value == 0);
                    }
                });
                next[0] = 0;
                read(strip, row -> {
                    for (int i = 0; i < row.length; i++) {
                        row[i] = hidden.get(next[0]++) ? Double.NaN : row[i];
                    }
                    rows.accept(row);
                });
            }
        };
    }

    /** Files write the nodata value of 32-bit floats with more or fewer digits than the samples have. */
    static boolean isNodata(double sample, double nodata) {
        boolean integer = nodata == Math.rint(nodata) && Math.abs(nodata) < 0x1p65;
        return integer ? sample == nodata || sample == (float) nodata : (float) sample == (float) nodata;
    }
}
