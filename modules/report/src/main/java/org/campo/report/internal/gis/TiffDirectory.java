package org.campo.report.internal.gis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The directory of one image of a little-endian TIFF or BigTIFF. Tags must be added in rising order. */
final class TiffDirectory {
    /** How GDAL knows a Cloud-Optimised GeoTIFF. The last space is room for it to write YES. */
    private static final String LAYOUT = """
            LAYOUT=IFDS_BEFORE_DATA
            BLOCK_ORDER=ROW_MAJOR
            BLOCK_LEADER=SIZE_AS_UINT4
            BLOCK_TRAILER=LAST_4_BYTES_REPEATED
            KNOWN_INCOMPATIBLE_EDITION=NO
            \s""";

    private final boolean big;
    private final int word;
    private final List<Entry> entries = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Entry(int tag, int type, int count, byte[] values) {}

    TiffDirectory(boolean big) {
        this.big = big;
        word = big ? Long.BYTES : Integer.BYTES;
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private TiffDirectory add(int tag, int type, int count, int bytesEach, Consumer<ByteBuffer> filler) {
        byte[] values = new byte[count * bytesEach];
        filler.accept(buffer(values));
        entries.add(new Entry(tag, type, count, values));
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

    TiffDirectory offsets(int tag, long[] values) {
        return add(
                tag,
                big ? 16 : 4,
                values.length,
                word,
                bytes -> Arrays.stream(values).forEach(value -> putWord(bytes, value)));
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

    /** All that comes before the tiles: the header, the layout and these directories, which are of one kind. */
    static byte[] headOf(List<TiffDirectory> directories) {
        TiffDirectory first = directories.get(0);
        byte[] layout = String.format(
                        Locale.ROOT, "GDAL_STRUCTURAL_METADATA_SIZE=%06d bytes\n%s", LAYOUT.length(), LAYOUT)
                .getBytes(StandardCharsets.US_ASCII);
        int table = even(2 * first.word + layout.length);
        int values =
                table + directories.stream().mapToInt(TiffDirectory::tableBytes).sum();
        int valueBytes =
                directories.stream().mapToInt(TiffDirectory::valueBytes).sum();
        byte[] bytes = new byte[values + valueBytes];
        ByteBuffer head = buffer(bytes).put((byte) 'I').put((byte) 'I');
        first.putWord(first.big ? head.putShort((short) 43).putInt(Long.BYTES) : head.putShort((short) 42), table)
                .put(layout)
                .position(table);
        for (int i = 0; i < directories.size(); i++) {
            TiffDirectory directory = directories.get(i);
            directory.putEntries(head, values);
            values += directory.valueBytes();
            first.putWord(head, i + 1 < directories.size() ? head.position() + first.word : 0);
        }
        return bytes;
    }

    private int tableBytes() {
        return (big ? Long.BYTES : Short.BYTES) + entries.size() * (4 + 2 * word) + word;
    }

    /** Of the values that do not fit in their entries. */
    private int valueBytes() {
        return entries.stream()
                .mapToInt(entry -> entry.values.length)
                .filter(bytes -> bytes > word)
                .map(TiffDirectory::even)
                .sum();
    }

    private void putEntries(ByteBuffer head, int firstValue) {
        if (big) {
            head.putLong(entries.size());
        } else {
            head.putShort((short) entries.size());
        }
        int at = firstValue;
        for (Entry entry : entries) {
            putWord(head.putShort((short) entry.tag).putShort((short) entry.type), entry.count);
            if (entry.values.length > word) {
                putWord(head, at).put(at, entry.values);
                at += even(entry.values.length);
            } else {
                head.put(Arrays.copyOf(entry.values, word));
            }
        }
    }

    /** Every offset in a directory must be even. */
    private static int even(int bytes) {
        return bytes + bytes % 2;
    }
}
