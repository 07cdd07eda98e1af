package org.campo.geo.internal.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.TextFile;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.campo.site.Raster;

/**
 * The first band of a raster file. Opening it reads only its header, and it holds no file open. Any thread may read
 * any {@link Window} of it, and only as much is unpacked as the format requires.
 */
public final class GeoRaster {
    private final Path file;
    private final Band band;
    private final Raster raster;

    private GeoRaster(Path file, Band band) {
        this.file = file;
        this.band = band;
        List<Double> transform = band.metadata()
                .transform()
                .orElseThrow(() -> new InputException(
                        file.toString(), "has no georeference; expected one in the file, or a world file beside it"));
        if (transform.get(2) != 0 || transform.get(4) != 0 || transform.get(5) > 0) {
            throw Unsupported.warp(file, "is rotated or has south up");
        }
        raster = new Raster(
                transform.get(0), transform.get(3), transform.get(1), -transform.get(5), band.columns(), band.rows());
        if (!(raster.pixelWidth() > 0
                && raster.pixelHeight() > 0
                && DoubleStream.of(raster.west(), raster.east(), raster.south(), raster.north())
                        .allMatch(Range.COORDINATE::contains))) {
            throw new InputException(
                    file.toString(), "has no usable georeference; expected north up, and pixels of a positive size");
        }
    }

    /** The files that it needs beside itself are found through {@code notes}. */
    public static GeoRaster open(Path file, Notes notes) {
        return new GeoRaster(file, new RasterFiles(notes).open(file));
    }

    /** The raster that {@code from} names, or each in the folder that it names. */
    public static List<GeoRaster> openAll(Path from, String name, Notes notes, Function<String, InputException> named) {
        List<Path> files = notes.findAll(from, name, RasterFiles::isTile, named);
        if (files.size() > RasterFiles.MOST_FILES) {
            throw named.apply("holds over " + Numbers.count(RasterFiles.MOST_FILES, "raster"));
        }
        Map<Raster, Path> places = new HashMap<>();
        List<GeoRaster> rasters = files.stream()
                .flatMap(file -> new RasterFiles(notes).openAll(file).stream().map(band -> new GeoRaster(file, band)))
                .toList();
        for (GeoRaster one : rasters) {
            Path earlier = places.putIfAbsent(one.raster, one.file);
            if (earlier != null) {
                notes.warn(
                        one.file.toString(),
                        "has the same extent as " + Words.printable(String.valueOf(earlier.getFileName()))
                                + ", which wins; keep only one kind of raster in the folder");
            }
        }
        return rasters;
    }

    public Path file() {
        return file;
    }

    public Raster raster() {
        return raster;
    }

    /**
     * The system that the file states.
     *
     * @throws InputException if it states one that Campo cannot use
     */
    public Optional<Crs> crs() {
        return band.metadata().crs().map(Supplier::get);
    }

    /** As {@link #crs}, but one that cannot be used is only warned of. */
    public Optional<Crs> usableCrs(Notes notes) {
        try {
            return crs();
        } catch (InputException unusable) {
            notes.warn(file.toString(), "its coordinate system is passed over (" + unusable.getMessage() + ")");
            return Optional.empty();
        }
    }

    /** The unit of the values, as the file words it. */
    public Optional<String> unit() {
        return band.metadata().unit().map(String::strip).filter(unit -> !unit.isEmpty());
    }

    /**
     * Passes on each row of a window from north to south, in an array that is used again. Values have the file's
     * scale and offset, and are otherwise as stored. A void is NaN, and ground for which a mosaic has no source is
     * negative infinity.
     */
    public void read(Window window, Consumer<double[]> rows) {
        if (window.isEmpty()) {
            return;
        }
        Objects.checkFromIndexSize(window.column(), window.columns(), raster.columns());
        Objects.checkFromIndexSize(window.row(), window.rows(), raster.rows());
        double nodata = band.metadata().nodata().orElse(Double.NaN);
        double scale = band.metadata().scale().orElse(1.0);
        double offset = band.metadata().offset().orElse(0.0);
        try {
            band.samples().read(window, row -> {
                for (int i = 0; i < row.length; i++) {
                    if (row[i] != Samples.UNCOVERED) {
                        double value = row[i] * scale + offset;
                        row[i] = Samples.isNodata(row[i], nodata) || Double.isInfinite(value) ? Double.NaN : value;
                    }
                }
                rows.accept(row);
            });
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
