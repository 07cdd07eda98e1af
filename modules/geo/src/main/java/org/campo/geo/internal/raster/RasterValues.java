package org.campo.geo.internal.raster;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.campo.input.internal.spill.SpillFile;
import org.campo.site.Position;
import org.campo.site.Raster;

/** A window of a raster, unpacked onto a {@link SpillFile}, from which any thread may take any pixel. */
public final class RasterValues {
    private final Raster raster;
    private final Window window;
    private final SpillFile values;
    private final long start;

    private RasterValues(Raster raster, Window window, SpillFile values, long start) {
        this.raster = raster;
        this.window = window;
        this.values = values;
        this.start = start;
    }

    /** All of it. */
    public static RasterValues of(GeoRaster source) {
        return of(List.of(source), List.of(Window.of(source.raster()))).get(0);
    }

    /** A window of each. They share one file, so that many small tiles take no heap either. */
    public static List<RasterValues> of(List<GeoRaster> sources, List<Window> windows) {
        long[] starts = new long[sources.size()];
        try (SpillFile.Writer writer = new SpillFile.Writer()) {
            for (int i = 0; i < starts.length; i++) {
                Window window = windows.get(i);
                if (!window.isEmpty()) {
                    Band.checkSize(sources.get(i).file(), window.columns(), window.rows(), false);
                }
                starts[i] = writer.size();
                sources.get(i).read(window, row -> Arrays.stream(row).forEachOrdered(writer::addDouble));
            }
            SpillFile values = writer.finish();
            return IntStream.range(0, starts.length)
                    .mapToObj(i -> new RasterValues(sources.get(i).raster(), windows.get(i), values, starts[i]))
                    .toList();
        }
    }

    /** The whole raster, of which this may be a part. */
    public Raster raster() {
        return raster;
    }

    /** The value of the pixel that holds a point; NaN outside the window, and for a void. */
    public double at(Position point) {
        return at((int) Math.floor((point.x() - raster.west()) / raster.pixelWidth()), (int)
                Math.floor((raster.north() - point.y()) / raster.pixelHeight()));
    }

    /** The value of a pixel of the raster; NaN outside the window, and for a void. */
    public double at(int column, int row) {
        double value = stored(column, row);
        return value == Samples.UNCOVERED ? Double.NaN : value;
    }

    /** Whether a pixel has a value or a void, and is not outside the window or in a gap of a mosaic. */
    public boolean covers(int column, int row) {
        return stored(column, row) != Samples.UNCOVERED;
    }

    private double stored(int column, int row) {
        return window.contains(column, row)
                ? values.doubleAt(start + (long) (row - window.row()) * window.columns() + column - window.column())
                : Samples.UNCOVERED;
    }

    /** All but the voids. */
    public DoubleStream stream() {
        return LongStream.range(start, start + (long) window.columns() * window.rows())
                .mapToDouble(values::doubleAt)
                .filter(Double::isFinite);
    }
}
