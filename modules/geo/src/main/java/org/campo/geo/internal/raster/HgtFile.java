package org.campo.geo.internal.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.spill.SpillFile;
import org.campo.site.InputException;
import org.campo.site.Raster;

/**
 * Reads an SRTM tile: a square of big-endian 16-bit heights, whose outer rows lie on the degrees that its name gives.
 */
final class HgtFile {
    private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})");

    private HgtFile() {}

    static GeoRaster read(Path file) throws IOException {
        Matcher corner = CORNER.matcher(String.valueOf(file.getFileName()));
        if (!corner.find()) {
            throw new InputException(
                    file.toString(), "does not say where it lies; expected a name such as N46E011.hgt");
        }
        long bytes = Files.size(file);
        int side = (int) Math.sqrt(bytes / 2.0);
        if (2L * side * side != bytes || side < 2 || (side - 1) % 60 != 0) {
            throw new InputException(
                    file.toString(),
                    "has " + Numbers.count(bytes, "byte")
                            + "; expected a whole SRTM tile, such as 1201 by 1201 heights");
        }
        double step = 1.0 / (side - 1);
        double south = (corner.group(1).equalsIgnoreCase("S") ? -1 : 1) * Integer.parseInt(corner.group(2));
        double west = (corner.group(3).equalsIgnoreCase("W") ? -1 : 1) * Integer.parseInt(corner.group(4));
        try (InputStream in = Files.newInputStream(file);
                SpillFile.Writer values = new SpillFile.Writer()) {
            for (int row = 0; row < side; row++) {
                for (ByteBuffer heights = ByteBuffer.wrap(in.readNBytes(2 * side)); heights.hasRemaining(); ) {
                    short height = heights.getShort();
                    values.addDouble(height == Short.MIN_VALUE ? Double.NaN : height);
                }
            }
            return new GeoRaster(
                    new Raster(west - step / 2, south + 1 + step / 2, step, step, side, side),
                    Optional.of("EPSG:4326"),
                    values.finish());
        }
    }
}
