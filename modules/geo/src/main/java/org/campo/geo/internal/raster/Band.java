package org.campo.geo.internal.raster;

import java.nio.file.Path;
import org.campo.input.internal.Numbers;
import org.campo.site.InputException;

/**
 * The first band of a file, as the reader of its format found it.
 *
 * @param columns its width
 * @param rows its height
 * @param samples read on demand
 * @param metadata what is known of them
 */
record Band(int columns, int rows, Samples samples, Metadata metadata) {
    private static final long MOST_PIXELS = 4_000_000_000L;
    private static final int LONGEST_SIDE = 10_000_000;

    /** Refuses a size past the limits. A mosaic has none on its area, since it may be mostly empty. */
    static void checkSize(Path file, double columns, double rows, boolean mosaic) {
        if (!(Math.min(columns, rows) >= 1 && Math.max(columns, rows) <= LONGEST_SIDE)
                || (!mosaic && columns * rows > MOST_PIXELS)) {
            throw new InputException(
                    file.toString(),
                    "has " + (long) columns + " by " + (long) rows + " pixels; expected 1 to "
                            + Numbers.count(MOST_PIXELS) + " in all, and at most " + Numbers.count(LONGEST_SIDE)
                            + " on a side");
        }
    }
}
