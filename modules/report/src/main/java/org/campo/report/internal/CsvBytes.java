package org.campo.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Part of a long table as bytes. It makes no string for a number, which would be most of the cost. */
public final class CsvBytes {
    /** The characters of a long, with its sign and a point. */
    private static final int LONGEST_WHOLE = 21;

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
        long rest = Math.round(scaled);
        makeRoom(LONGEST_WHOLE + decimals);
        if (rest < 0) {
            bytes[length++] = '-';
        }
        int first = length;
        for (int place = 0; place <= decimals || rest != 0; place++) {
            if (place == decimals && decimals > 0) {
                bytes[length++] = '.';
            }
            bytes[length++] = (byte) ('0' + Math.abs(rest % 10));
            rest /= 10;
        }
        reverseFrom(first);
        return this;
    }

    private void reverseFrom(int first) {
        for (int left = first, right = length - 1; left < right; left++, right--) {
            byte moved = bytes[left];
            bytes[left] = bytes[right];
            bytes[right] = moved;
        }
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
