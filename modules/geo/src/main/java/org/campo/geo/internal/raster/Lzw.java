package org.campo.geo.internal.raster;

import java.io.IOException;
import java.util.Arrays;

/** The LZW compression of TIFF 6.0, section 13. */
final class Lzw {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    private Lzw() {}

    /** At most {@code size} bytes. Each code stands for a run of the bytes that came out before it. */
    static byte[] unpack(byte[] packed, int size) throws IOException {
        int[] starts = new int[CODES];
        int[] lengths = new int[CODES];
        byte[] out = new byte[Math.min(size, 1 << 16)];
        int filled = 0;
        int next = END + 1;
        int width = 9;
        for (long bit = 0; filled < size && bit + width <= 8L * packed.length; ) {
            int code = (int) SampleType.bits(packed, bit, width);
            bit += width;
            if (code == END) {
                break;
            }
            if (code == CLEAR) {
                next = END + 1;
                width = 9;
                continue;
            }
            if (code >= next) {
                throw new IOException("an LZW code is not in the table");
            }
            int length = Math.min(code < CLEAR ? 1 : lengths[code], size - filled);
            if (filled + length > out.length) {
                out = Arrays.copyOf(out, Math.min(size, 2 * out.length));
            }
            for (int i = 0; i < length; i++) {
                out[filled + i] = code < CLEAR ? (byte) code : out[starts[code] + i];
            }
            if (next < CODES) {
                starts[next] = filled;
                lengths[next++] = length + 1;
            }
            filled += length;
            width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
        }
        return filled == out.length ? out : Arrays.copyOf(out, filled);
    }
}
