package org.campo.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Part of a long table as bytes. It makes no string for a number, which would be most of the cost. */
public final class CsvBytes {
    /** The characters of a long, with its sign and a point. */
    private static final int LONGEST_WHOLE = 21;

    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

    private byte[] bytes = new byte[2 * LONGEST_WHOLE];
    private int length;

    /** A separator or the end of a line. */
    public CsvBytes add(char ascii) {
        makeRoom(1);
        bytes[length++] = (byte) ascii;
        return this;
    }

    /** What {@link CsvFile#field} gave. */
    public CsvBytes add(byte[] field) {
        makeRoom(field.length);
        System.arraycopy(field, 0, bytes, length, field.length);
        length += field.length;
        return this;
    }

    /** A number with a fixed count of decimals, or nothing if it is not finite. */
    public CsvBytes addFixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return this;
        }
        double scaled = value;
        for (int i = 0; i < decimals; i++) {
            scaled *= 10;
        }
        long units = Math.round(scaled);
        makeRoom(LONGEST_WHOLE + decimals);
        if (units < 0) {
            add('-');
        }
        // Negative, because the least long has no positive counterpart.
        long rest = units < 0 ? units : -units;
        int digits = decimals + 1;
        while (digits < POWERS_OF_TEN.length && rest <= -POWERS_OF_TEN[digits]) {
            digits++;
        }
        int first = length;
        length += digits + (decimals > 0 ? 1 : 0);
        int point = decimals > 0 ? length - decimals - 1 : -1;
        byte[] text = bytes;
        for (int at = length - 1; at >= first; at--) {
            if (at == point) {
                text[at] = '.';
            } else {
                long tenth = rest / 10;
                text[at] = (byte) ('0' + tenth * 10 - rest);
                rest = tenth;
            }
        }
        return this;
    }

    private void makeRoom(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }

    /** Writes what it holds, and is then empty. */
    public void drainInto(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }
}
