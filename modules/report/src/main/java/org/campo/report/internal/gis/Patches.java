package org.campo.report.internal.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.site.Raster;

/**
 * Takes patches, the pixels that join by their sides, out of a set one by one, and traces their outlines. The work for
 * a patch depends on the rows that it spans, and not on the size of the raster.
 */
final class Patches {
    // East, south, west and north, in columns and rows.
    private static final int[] ACROSS = {1, 0, -1, 0};
    private static final int[] DOWN = {0, 1, 0, -1};

    private final int columns;
    private final int rows;
    private final BitSet left;
    private final BitSet patch = new BitSet();
    private final BitSet topsDone = new BitSet();
    private int first;
    private int end;

    /** {@code pixels} is emptied as patches are taken. */
    Patches(BitSet pixels, Raster raster) {
        columns = raster.columns();
        rows = raster.rows();
        left = pixels;
        // Clearing a BitSet's highest bit makes it search all the way down for the next.
        patch.set(columns * rows);
        topsDone.set(columns * rows);
    }

    /** The first pixel of the next patch from the north, or -1. */
    int next() {
        return left.nextSetBit(first);
    }

    /** Takes the patch that starts with this pixel, run by run, and counts its pixels. */
    long take(int seed) {
        patch.clear(first, end);
        topsDone.clear(first, end);
        first = seed;
        end = seed;
        long count = 0;
        for (Deque<Integer> seeds = new ArrayDeque<>(List.of(seed)); !seeds.isEmpty(); ) {
            int at = seeds.remove();
            if (!left.get(at)) {
                continue;
            }
            int rowStart = at - at % columns;
            int from = at;
            int to = at;
            while (from > rowStart && left.get(from - 1)) {
                from--;
            }
            while (to < rowStart + columns && left.get(to)) {
                to++;
            }
            left.clear(from, to);
            patch.set(from, to);
            count += to - from;
            end = Math.max(end, to);
            for (int shift : new int[] {-columns, columns}) {
                for (int next = from + shift; next >= 0 && next < to + shift; next++) {
                    if (left.get(next) && (next == from + shift || !left.get(next - 1))) {
                        seeds.add(next);
                    }
                }
            }
        }
        return count;
    }

    /**
     * The rings of the patch last taken: the outer one, which runs clockwise, and then the inner ones. Each is the
     * column and the row of each corner in turn, and is not closed.
     */
    List<int[]> rings() {
        List<int[]> rings = new ArrayList<>();
        for (int at = first; at < end; at = at + 1 == end ? end : patch.nextSetBit(at + 1)) {
            if ((at < columns || !patch.get(at - columns)) && !topsDone.get(at)) {
                rings.add(ring(at % columns, at / columns));
            }
        }
        return rings;
    }

    /** Walks from a top edge with the patch on its right. It turns left where it can, so no ring touches itself. */
    private int[] ring(int startColumn, int startRow) {
        IntStream.Builder corners = IntStream.builder();
        int column = startColumn;
        int row = startRow;
        int heading = 0;
        do {
            if (heading == 0) {
                topsDone.set(row * columns + column);
            }
            column += ACROSS[heading];
            row += DOWN[heading];
            int leftwards = (heading + 3) % 4;
            int next = isOnTheRight(column, row, leftwards)
                    ? leftwards
                    : isOnTheRight(column, row, heading) ? heading : (heading + 1) % 4;
            if (next != heading) {
                corners.add(column).add(row);
            }
            heading = next;
        } while (column != startColumn || row != startRow || heading != 0);
        return corners.build().toArray();
    }

    private boolean isOnTheRight(int cornerColumn, int cornerRow, int heading) {
        int column = cornerColumn - (heading == 1 || heading == 2 ? 1 : 0);
        int row = cornerRow - (heading >= 2 ? 1 : 0);
        return column >= 0 && column < columns && row >= 0 && row < rows && patch.get(row * columns + column);
    }
}
