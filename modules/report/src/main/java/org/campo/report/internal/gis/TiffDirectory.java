package org.campo.report.internal.gis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The header and the one directory of a little-endian TIFF or BigTIFF. Tags must be added in rising order. */
final class TiffDirectory {
    private static final int HEADER_BYTES = 16;

    private final FileChannel out;
    private final boolean big;
    private final int word;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(int tag, int type, int count, ByteBuffer values) {}

    TiffDirectory(FileChannel out, boolean big) throws IOException {
        this.out = out;
        this.big = big;
        word = big ? Long.BYTES : Integer.BYTES;
        out.position(HEADER_BYTES);
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private TiffDirectory add(int tag, int type, int count, int bytesEach, Consumer<ByteBuffer> filler) {
        ByteBuffer values = buffer(count * bytesEach);
        filler.accept(values);
        entries.add(new Entry(tag, type, count, values.clear()));
        return this;
    }

    TiffDirectory shorts(int tag, int... values) {
        return add(
                tag,
                3,
                values.length,
                Short.BYTES,
                bytes -> Arrays.stream(values).forEach(value -> bytes.putShort((short) value)));
    }

    TiffDirectory longs(int tag, int value) {
        return add(tag, 4, 1, Integer.BYTES, bytes -> bytes.putInt(value));
    }

    TiffDirectory offsets(int tag, List<Long> values) {
        return add(tag, big ? 16 : 4, values.size(), word, bytes -> values.forEach(value -> putWord(bytes, value)));
    }

    TiffDirectory doubles(int tag, double... values) {
        return add(
                tag,
                12,
                values.length,
                Double.BYTES,
                bytes -> bytes.asDoubleBuffer().put(values));
    }

    TiffDirectory text(int tag, String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        return add(tag, 2, utf8.length + 1, 1, bytes -> bytes.put(utf8));
    }

    private ByteBuffer putWord(ByteBuffer bytes, long value) {
        return big ? bytes.putLong(value) : bytes.putInt((int) value);
    }

    void finish() throws IOException {
        ByteBuffer table = buffer((big ? Long.BYTES : Short.BYTES) + entries.size() * (4 + 2 * word) + word);
        if (big) {
            table.putLong(entries.size());
        } else {
            table.putShort((short) entries.size());
        }
        for (Entry entry : entries) {
            putWord(table.putShort((short) entry.tag).putShort((short) entry.type), entry.count);
            if (entry.values.remaining() > word) {
                putWord(table, append(entry.values));
            } else {
                int padding = word - entry.values.remaining();
                table.put(entry.values).put(new byte[padding]);
            }
        }
        long start = append(table.clear());
        ByteBuffer header = buffer(HEADER_BYTES).put((byte) 'I').put((byte) 'I');
        out.position(0);
        append(putWord(big ? header.putShort((short) 43).putInt(Long.BYTES) : header.putShort((short) 42), start)
                .clear());
    }

    /** Returns where it went, which must be an even offset. */
    private long append(ByteBuffer bytes) throws IOException {
        long start = out.position() + out.position() % 2;
        out.position(start);
        while (bytes.hasRemaining()) {
            out.write(bytes);
        }
        return start;
    }
}
