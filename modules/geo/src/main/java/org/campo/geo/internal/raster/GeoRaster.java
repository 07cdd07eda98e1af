package org.campo.geo.internal.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.TextFile;
import org.campo.input.internal.spill.SpillFile;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;

/** The first band of a raster file. Its values lie on a {@link SpillFile}, so a raster of any size takes no heap. */
public final class GeoRaster {
    static final double MOST_CELLS = 4e9;

    private final Raster raster;
    private final Optional<String> crs;
    private final SpillFile values;

    GeoRaster(Raster raster, Optional<String> crs, SpillFile values) {
        this.raster = raster;
        this.crs = crs;
        this.values = values;
    }

    /** A GeoTIFF or an ESRI ASCII grid, told apart by their first bytes; or an SRTM tile. */
    public static GeoRaster read(Path file, Notes notes) {
        try {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".hgt")) {
                return HgtFile.read(file);
            }
            String head;
            try (InputStream in = Files.newInputStream(file)) {
                head = new String(in.readNBytes(2), StandardCharsets.ISO_8859_1);
            }
            return head.equals("II") || head.equals("MM")
                    ? GeoTiffFile.read(file, notes)
                    : AsciiGridFile.read(file, notes);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    static Raster checked(Path file, Raster raster) {
        if (!(raster.pixelWidth() > 0
                && raster.pixelHeight() > 0
                && Range.COORDINATE.contains(raster.east())
                && Range.COORDINATE.contains(raster.south()))) {
            throw new InputException(
                    file.toString(), "has no usable georeference; expected north up, and pixels of a positive size");
        }
        if (raster.columns() < 1 || raster.rows() < 1 || (double) raster.columns() * raster.rows() > MOST_CELLS) {
            throw new InputException(
                    file.toString(),
                    "has " + raster.columns() + " by " + raster.rows() + " pixels; expected 1 to "
                            + Numbers.count((long) MOST_CELLS) + " in all");
        }
        return raster;
    }

    public Raster raster() {
        return raster;
    }

    /** Such as EPSG:4326, if the file names it. */
    public Optional<String> crs() {
        return crs;
    }

    /** The value of the pixel that holds a point; NaN outside the raster, and for nodata. */
    public double at(Position point) {
        double column = Math.floor((point.x() - raster.west()) / raster.pixelWidth());
        double row = Math.floor((raster.north() - point.y()) / raster.pixelHeight());
        return column < 0 || row < 0 || column >= raster.columns() || row >= raster.rows()
                ? Double.NaN
                : at((int) column, (int) row);
    }

    /** The value of a pixel; NaN for nodata. */
    public double at(int column, int row) {
        return values.doubleAt((long) row * raster.columns() + column);
    }

    /** Of the values that are not nodata. */
    public DoubleSummaryStatistics statistics() {
        return LongStream.range(0, values.size())
                .mapToDouble(values::doubleAt)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }
}
