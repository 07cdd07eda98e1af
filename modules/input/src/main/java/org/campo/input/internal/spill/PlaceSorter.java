package org.campo.input.internal.spill;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Sorts any number of rows by their place, from north to south and then west to east, in a fixed amount of heap. Rows
 * of one place keep their order. Batches are sorted in memory, spilled, and then merged.
 */
public final class PlaceSorter implements AutoCloseable {
    private static final int BATCH_ROWS = 1 << 17;
    private static final int KEYS = 2;

    private final int width;
    private final SpillFile.Writer batches = new SpillFile.Writer();
    private long[] batch = new long[0];
    private int rows;

    /** Takes the sorted rows. {@code values} is valid only during the call. */
    public interface Reader {
        void row(double x, double y, long[] values);
    }

    /** For rows with so many values beside their place. */
    public PlaceSorter(int values) {
        width = KEYS + values;
    }

    public void add(double x, double y, long[] values) {
        if (rows * width == batch.length) {
            batch = Arrays.copyOf(batch, Math.max(16 * width, 2 * batch.length));
        }
        batch[rows * width] = ordered(Double.doubleToRawLongBits(0.0 - y));
        batch[rows * width + 1] = ordered(Double.doubleToRawLongBits(x + 0.0));
        System.arraycopy(values, 0, batch, rows * width + KEYS, width - KEYS);
        if (++rows == BATCH_ROWS) {
            flush();
        }
    }

    /** Makes a double's bits compare as it does. It is its own inverse. */
    private static long ordered(long bits) {
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    private void flush() {
        int[] order = IntStream.range(0, rows).map(row -> row * width).toArray();
        mergeSort(order.clone(), order, 0, rows);
        for (int start : order) {
            for (int i = 0; i < width; i++) {
                batches.addLong(batch[start + i]);
            }
        }
        rows = 0;
    }

    /** The JDK sorts by a comparator only boxed numbers, which takes several times as long. Both arrays start alike. */
    private void mergeSort(int[] scratch, int[] sorted, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(sorted, scratch, from, middle);
        mergeSort(sorted, scratch, middle, to);
        if (!precedes(scratch[middle], scratch[middle - 1])) {
            System.arraycopy(scratch, from, sorted, from, to - from);
            return;
        }
        for (int i = from, left = from, right = middle; i < to; i++) {
            sorted[i] = left == middle || (right < to && precedes(scratch[right], scratch[left]))
                    ? scratch[right++]
                    : scratch[left++];
        }
    }

    private boolean precedes(int one, int other) {
        return batch[one] < batch[other] || (batch[one] == batch[other] && batch[one + 1] < batch[other + 1]);
    }

    public void drainInto(Reader reader) {
        flush();
        SpillFile spilled = batches.finish();
        long batchLongs = (long) BATCH_ROWS * width;
        PriorityQueue<Cursor> cursors = new PriorityQueue<>();
        for (long start = 0; start < spilled.size(); start += batchLongs) {
            cursors.add(new Cursor(spilled, start, Math.min(start + batchLongs, spilled.size())));
        }
        long[] values = new long[width - KEYS];
        for (Cursor first = cursors.poll(); first != null; first = cursors.poll()) {
            Cursor second = cursors.peek();
            do {
                for (int i = 0; i < values.length; i++) {
                    values[i] = spilled.longAt(first.at + KEYS + i);
                }
                reader.row(
                        Double.longBitsToDouble(ordered(first.east)),
                        0.0 - Double.longBitsToDouble(ordered(first.south)),
                        values);
                first.moveTo(first.at + width);
            } while (first.at < first.end && (second == null || first.compareTo(second) < 0));
            if (first.at < first.end) {
                cursors.add(first);
            }
        }
    }

    @Override
    public void close() {
        batches.close();
    }

    /** The next row of one batch. */
    private static final class Cursor implements Comparable<Cursor> {
        private final SpillFile spilled;
        private final long end;
        private long at;
        private long south;
        private long east;

        Cursor(SpillFile spilled, long start, long end) {
            this.spilled = spilled;
            this.end = end;
            moveTo(start);
        }

        void moveTo(long row) {
            at = row;
            if (at < end) {
                south = spilled.longAt(at);
                east = spilled.longAt(at + 1);
            }
        }

        @Override
        public int compareTo(Cursor other) {
            return south != other.south
                    ? Long.compare(south, other.south)
                    : east != other.east ? Long.compare(east, other.east) : Long.compare(at, other.at);
        }
    }
}
