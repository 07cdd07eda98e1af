package org.campo.report.internal.gis;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;

/**
 * Deflated tiles, which wait in a temporary file until their places in the GeoTIFF are known. As GDAL's layout has it,
 * each follows its size, and is followed by its last four bytes again.
 */
final class PackedTiles implements AutoCloseable {
    /** Before a tile, and again after it. */
    static final int MARGIN_BYTES = Integer.BYTES;

    private final FileChannel file;

    /** Where a tile waits, and its size with its margins. */
    record Tile(long start, int bytes) {}

    /** The temporary file lies beside this one, since the system's folder for them may be small. */
    PackedTiles(Path beside) throws IOException {
        file = FileChannel.open(
                beside.resolveSibling("." + beside.getFileName() + ".tiles.part"),
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Packs them on all cores. */
    List<Tile> add(List<ByteBuffer> tiles) {
        List<Tile> added = new ArrayList<>();
        try {
            for (byte[] packed : tiles.parallelStream().map(PackedTiles::pack).toList()) {
                added.add(new Tile(file.position(), packed.length));
                Channels.newOutputStream(file).write(packed);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return added;
    }

    private static byte[] pack(ByteBuffer tile) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(tile.capacity() / 2);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(tile.duplicate());
            deflater.finish();
            for (byte[] part = new byte[1 << 16]; !deflater.finished(); ) {
                packed.write(part, 0, deflater.deflate(part));
            }
        } finally {
            deflater.end();
        }
        byte[] bytes = packed.toByteArray();
        return ByteBuffer.allocate(bytes.length + 2 * MARGIN_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes.length)
                .put(bytes)
                .put(bytes, bytes.length - MARGIN_BYTES, MARGIN_BYTES)
                .array();
    }

    long bytes() throws IOException {
        return file.size();
    }

    void copy(Tile tile, FileChannel out) throws IOException {
        for (long done = 0; done < tile.bytes; ) {
            long moved = file.transferTo(tile.start + done, tile.bytes - done, out);
            if (moved == 0) {
                throw new EOFException("its temporary file was cut short");
            }
            done += moved;
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
