package org.campo.input.internal.spill;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.campo.input.internal.FileFault;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that are written once and then read in any order, from any thread. A long series lies in a temporary file,
 * which is mapped into memory and then deleted. So it takes no heap, holds no file open, and leaves nothing after a
 * crash.
 */
public final class SpillFile {
    private static final int SEGMENT_BITS = 27;
    private static final long SEGMENT = 1L << SEGMENT_BITS;

    private final LongBuffer[] segments;
    private final long size;

    private SpillFile(LongBuffer[] segments, long size) {
        this.segments = segments;
        this.size = size;
    }

    public long size() {
        return size;
    }

    public long longAt(long index) {
        return segments[(int) (index >>> SEGMENT_BITS)].get((int) (index & (SEGMENT - 1)));
    }

    public double doubleAt(long index) {
        return Double.longBitsToDouble(longAt(index));
    }

    /** Appends numbers, and then opens them for reading. */
    public static final class Writer implements AutoCloseable {
        private static final int MOST_BYTES_IN_HEAP = 1 << 20;

        private ByteBuffer buffer = ByteBuffer.allocate(1 << 10).order(ByteOrder.nativeOrder());
        private @Nullable FileChannel file;
        private long size;

        public long size() {
            return size;
        }

        public void addDouble(double value) {
            addLong(Double.doubleToRawLongBits(value));
        }

        public void addLong(long value) {
            if (!buffer.hasRemaining()) {
                makeRoom();
            }
            buffer.putLong(value);
            size++;
        }

        private void makeRoom() {
            if (buffer.capacity() < MOST_BYTES_IN_HEAP) {
                buffer = ByteBuffer.allocate(4 * buffer.capacity())
                        .order(buffer.order())
                        .put(buffer.flip());
                return;
            }
            try {
                if (file == null) {
                    file = FileChannel.open(
                            Files.createTempFile("campo", ".spill"),
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE);
                }
                for (buffer.flip(); buffer.hasRemaining(); ) {
                    file.write(buffer);
                }
                buffer.clear();
            } catch (IOException e) {
                throw failure(e);
            }
        }

        public SpillFile finish() {
            FileChannel written = file;
            if (written == null) {
                return new SpillFile(new LongBuffer[] {buffer.flip().asLongBuffer()}, size);
            }
            makeRoom();
            LongBuffer[] segments = new LongBuffer[(int) ((size + SEGMENT - 1) / SEGMENT)];
            try {
                for (int i = 0; i < segments.length; i++) {
                    long longs = Math.min(SEGMENT, size - i * SEGMENT);
                    segments[i] = written.map(
                                    FileChannel.MapMode.READ_ONLY, i * SEGMENT * Long.BYTES, longs * Long.BYTES)
                            .order(buffer.order())
                            .asLongBuffer();
                }
            } catch (IOException e) {
                throw failure(e);
            }
            return new SpillFile(segments, size);
        }

        private static UncheckedIOException failure(IOException cause) {
            return new UncheckedIOException(new IOException(
                    System.getProperty("java.io.tmpdir") + ": cannot hold a large input while it is sorted: "
                            + FileFault.inWords(cause) + "; name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                    cause));
        }

        @Override
        public void close() {
            try {
                if (file != null) {
                    file.close();
                }
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }
}
