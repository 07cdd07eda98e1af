package org.campo.server.internal.view;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.campo.engine.PixelResult;
import org.campo.engine.Status;
import org.campo.report.internal.Json;
import org.campo.report.internal.WholeFile;
import org.campo.site.Scenario;

/** Writes a {@link View} while its map is computed. */
public final class ViewPainter implements AutoCloseable {
    private final View view;
    private final RandomAccessFile file;
    private final ByteBuffer dots = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private final long[] counts = new long[View.BINS];
    private long start;
    private long painted;

    public ViewPainter(Scenario scenario, Path folder) {
        view = View.of(scenario);
        try {
            file = new RandomAccessFile(folder.resolve(View.DOTS).toFile(), "rw");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        try {
            WholeFile.write(
                    folder.resolve(View.DESCRIPTION),
                    out -> out.write(Json.of(view).toString().getBytes(StandardCharsets.UTF_8)));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Paints the pixels that have come since the last call. */
    public void paint(LongFunction<Stream<PixelResult>> storedFrom) {
        storedFrom.apply(painted).forEachOrdered(this::add);
        flush(0);
        Arrays.stream(counts).forEach(dots::putLong);
        flush(0);
    }

    private void add(PixelResult pixel) {
        long offset = view.offsetOf(
                view.raster().columnOf(pixel.position()), view.raster().rowOf(pixel.position()));
        if (offset != start + dots.position() || !dots.hasRemaining()) {
            flush(offset);
        }
        View.encode(pixel, dots);
        if (pixel.status() != Status.FAILED) {
            counts[(int) Math.ceil(pixel.probability() * (View.BINS - 1))]++;
        }
        painted++;
    }

    private void flush(long next) {
        try {
            file.seek(start);
            file.write(dots.array(), dots.arrayOffset(), dots.position());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        dots.clear();
        start = next;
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
