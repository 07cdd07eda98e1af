package org.campo.scenario.internal.predictions;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.campo.coverage.Pixel;
import org.campo.input.internal.spill.SpillFile;
import org.campo.site.Position;
import org.campo.site.Site;

/** Pixels that lie in a {@link SpillFile}, each as a run of numbers. */
final class SpilledSite implements Site {
    /** A pixel's x, its y, and where its run starts. */
    private static final int ENTRY = 3;

    private final SpillFile index;
    private final SpillFile values;
    private final Function<double[], Pixel> decoder;

    private SpilledSite(SpillFile index, SpillFile values, Function<double[], Pixel> decoder) {
        this.index = index;
        this.values = values;
        this.decoder = decoder;
    }

    @Override
    public long size() {
        return index.size() / ENTRY;
    }

    @Override
    public Position position(long pixel) {
        long entry = ENTRY * Objects.checkIndex(pixel, size());
        return new Position(index.doubleAt(entry), index.doubleAt(entry + 1));
    }

    @Override
    public Pixel pixel(long pixel) {
        return decoder.apply(run(pixel));
    }

    double[] run(long pixel) {
        long start = index.longAt(ENTRY * Objects.checkIndex(pixel, size()) + 2);
        double[] run = new double
                [(int) ((pixel + 1 < size() ? index.longAt(ENTRY * (pixel + 1) + 2) : values.size()) - start)];
        Arrays.setAll(run, i -> values.doubleAt(start + i));
        return run;
    }

    /** Takes the pixels in the site's order. */
    static final class Writer implements AutoCloseable {
        private final SpillFile.Writer index = new SpillFile.Writer();
        private final SpillFile.Writer values = new SpillFile.Writer();

        void startPixel(double x, double y) {
            index.addDouble(x);
            index.addDouble(y);
            index.addLong(values.size());
        }

        void add(double value) {
            values.addDouble(value);
        }

        SpilledSite finish(Function<double[], Pixel> decoder) {
            return new SpilledSite(index.finish(), values.finish(), decoder);
        }

        @Override
        public void close() {
            try (index) {
                values.close();
            }
        }
    }
}
