package org.campo.engine.internal.work;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A shard's columns as big-endian bytes, for the store and between processes. After a mark and the count of rows, each
 * column has its name, its count of categories (−1 for numbers), their names, the bytes of one value, and the values.
 * These are doubles, or shorts with −1 for none if that loses nothing, or are left out if no row has one. A text is
 * its length and its UTF-8.
 */
public final class ColumnCodec {
    /** Processes share work only if this is the same in both. */
    public static final int FORMAT = 2;
    /** No shard of format 1 starts so. */
    private static final byte MARK = -FORMAT;

    private ColumnCodec() {}

    public static byte[] encode(Columns columns) {
        List<ByteBuffer> parts = new ArrayList<>();
        parts.add(ByteBuffer.allocate(1 + Integer.BYTES).put(MARK).putInt(columns.rows()));
        columns.byName().forEach((name, column) -> {
            parts.add(bytesOf(name));
            parts.add(ByteBuffer.allocate(Integer.BYTES).putInt(column.categorical ? column.names.size() : -1));
            column.names.forEach(category -> parts.add(bytesOf(category)));
            parts.add(bytesOf(column.values));
        });
        ByteBuffer all = ByteBuffer.allocate(
                parts.stream().mapToInt(ByteBuffer::capacity).sum());
        parts.forEach(part -> all.put(part.clear()));
        return all.array();
    }

    private static ByteBuffer bytesOf(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(Integer.BYTES + utf8.length)
                .putInt(utf8.length)
                .put(utf8);
    }

    private static ByteBuffer bytesOf(double[] values) {
        int width = 0;
        for (int row = 0; row < values.length && width < Double.BYTES; row++) {
            if (!Double.isNaN(values[row])) {
                width = Double.compare((short) values[row] & Short.MAX_VALUE, values[row]) == 0
                        ? Short.BYTES
                        : Double.BYTES;
            }
        }
        ByteBuffer out = ByteBuffer.allocate(1 + width * values.length).put((byte) width);
        if (width == Double.BYTES) {
            out.asDoubleBuffer().put(values);
        }
        for (int row = 0; width == Short.BYTES && row < values.length; row++) {
            out.putShort(Double.isNaN(values[row]) ? -1 : (short) values[row]);
        }
        return out;
    }

    /** Reads format 1 too, which has no verdicts, so that they follow from {@code requiredProbability}. */
    public static Columns decode(byte[] bytes, int rows, double requiredProbability) {
        return bytes[0] == MARK ? decode(bytes) : FirstFormat.decode(ByteBuffer.wrap(bytes), rows, requiredProbability);
    }

    public static Columns decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).position(1);
        int rows = in.getInt();
        Map<String, Column> byName = new LinkedHashMap<>();
        while (in.hasRemaining()) {
            String name = text(in);
            int categories = in.getInt();
            Column column = new Column(rows, categories >= 0);
            for (int i = 0; i < categories; i++) {
                column.names.add(text(in));
            }
            int width = in.get();
            if (width == Double.BYTES) {
                in.asDoubleBuffer().get(column.values);
                in.position(in.position() + width * rows);
            }
            for (int row = 0; width == Short.BYTES && row < rows; row++) {
                short value = in.getShort();
                column.values[row] = value < 0 ? Double.NaN : value;
            }
            byName.put(name, column);
        }
        return new Columns(rows, byName);
    }

    static String text(ByteBuffer in) {
        byte[] utf8 = new byte[in.getInt()];
        in.get(utf8);
        return new String(utf8, StandardCharsets.UTF_8);
    }
}
