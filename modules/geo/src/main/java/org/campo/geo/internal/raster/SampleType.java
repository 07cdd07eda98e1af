package org.campo.geo.internal.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * How a TIFF stores one number.
 *
 * @param format the value of the tag SampleFormat
 * @param bits its size
 */
@SuppressWarnings("ByteBufferBackingArray") // Each block wraps a whole array.
record SampleType(int format, int bits) {
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;
    private static final int UNDEFINED = 4;

    static SampleType of(int format, int bits, Path file) {
        SampleType type = new SampleType(format == UNDEFINED ? UNSIGNED : format, bits);
        boolean known = switch (type.format) {
            // Writers disagree on the order of three bytes.
            case UNSIGNED, SIGNED -> bits == 64 || (bits >= 1 && bits <= 32 && bits != 24);
            case FLOAT -> type.isWholeBytes() && bits > 8;
            default -> false;
        };
        if (!known) {
            throw Unsupported.translate(
                    file, "has " + (format > UNDEFINED ? "complex" : bits + "-bit") + " samples", "-ot Float64");
        }
        return type;
    }

    boolean isWholeBytes() {
        return bits == 8 || bits == 16 || bits == 32 || bits == 64;
    }

    /** The sample with this index in the row that starts at the byte {@code start}. */
    double at(ByteBuffer block, int start, int index) {
        long raw = raw(block, start, index);
        if (format == FLOAT) {
            return bits == 64 ? Double.longBitsToDouble(raw) : bits == 32 ? Float.intBitsToFloat((int) raw) : half(raw);
        }
        if (format == SIGNED) {
            return (double) (raw << (64 - bits) >> (64 - bits));
        }
        return raw < 0 ? raw + 0x1p64 : (double) raw;
    }

    private long raw(ByteBuffer block, int start, int index) {
        return switch (bits) {
            case 8 -> block.get(start + index) & 0xFFL;
            case 16 -> block.getShort(start + 2 * index) & 0xFFFFL;
            case 32 -> block.getInt(start + 4 * index) & 0xFFFF_FFFFL;
            case 64 -> block.getLong(start + 8 * index);
            default -> bits(block.array(), 8L * start + (long) index * bits, bits);
        };
    }

    /** Up to 32 bits, with the most significant first. */
    static long bits(byte[] bytes, long first, int count) {
        long end = first + count;
        long gathered = 0;
        for (int i = (int) (first >> 3); i <= (end - 1) >> 3; i++) {
            gathered = gathered << 8 | (bytes[i] & 0xFF);
        }
        return (gathered >> (-end & 7)) & ((1L << count) - 1);
    }

    /** IEEE 754's binary16. */
    private static double half(long raw) {
        int exponent = (int) (raw >> 10) & 31;
        double fraction = (double) (raw & 1023);
        double size = exponent == 0 ? Math.scalb(fraction, -24) : Math.scalb(1024 + fraction, exponent - 25);
        return exponent == 31 ? Double.NaN : raw >> 15 == 0 ? size : -size;
    }

    /** Undoes predictor 2 in a row of {@code count} samples, of which {@code stride} make a pixel. */
    void addDifferences(ByteBuffer block, int start, int count, int stride) {
        for (int i = stride; i < count; i++) {
            long sum = raw(block, start, i) + raw(block, start, i - stride);
            switch (bits) {
                case 8 -> block.put(start + i, (byte) sum);
                case 16 -> block.putShort(start + 2 * i, (short) sum);
                case 32 -> block.putInt(start + 4 * i, (int) sum);
                default -> block.putLong(start + 8 * i, sum);
            }
        }
    }

    /** Undoes predictor 3, which stores the differences of bytes, with all the most significant ones first. */
    void addByteDifferences(ByteBuffer block, int start, int count, int stride) {
        int size = bits / 8;
        byte[] planes = Arrays.copyOfRange(block.array(), start, start + count * size);
        for (int i = stride; i < planes.length; i++) {
            planes[i] = (byte) (planes[i] + planes[i - stride]);
        }
        for (int plane = 0; plane < size; plane++) {
            int place = block.order().equals(ByteOrder.BIG_ENDIAN) ? plane : size - 1 - plane;
            for (int i = 0; i < count; i++) {
                block.put(start + i * size + place, planes[plane * count + i]);
            }
        }
    }
}
