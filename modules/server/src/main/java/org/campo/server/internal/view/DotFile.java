package org.campo.server.internal.view;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** Writes dots of one size anywhere in a file, and consecutive ones together. */
final class DotFile implements AutoCloseable {
    private final RandomAccessFile file;
    private final int dotBytes;
    private final ByteBuffer dots = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private long start;

    DotFile(Path path, int dotBytes) throws IOException {
        file = new RandomAccessFile(path.toFile(), "rw");
        this.dotBytes = dotBytes;
    }

    /** The buffer to put the dot of this number into. */
    ByteBuffer at(long dot) {
        if (dot * dotBytes != start + dots.position() || !dots.hasRemaining()) {
            flush();
            start = dot * dotBytes;
        }
        return dots;
    }

    void flush() {
        try {
            file.seek(start);
            file.write(dots.array(), dots.arrayOffset(), dots.position());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        start += dots.position();
        dots.clear();
    }

    void empty() throws IOException {
        file.setLength(0);
    }

    @Override
    public void close() {
        try (file) {
            file.getFD().sync();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
