package org.campo.geo.internal.raster;

import java.nio.file.Path;
import org.campo.input.internal.Words;
import org.campo.site.InputException;

/** Refuses a valid raster that Campo cannot read, with the command that makes one which it can. */
final class Unsupported {
    private Unsupported() {}

    /** {@code options} are those that {@code gdal_translate} needs beyond its usual ones. */
    static InputException translate(Path file, String feature, String... options) {
        return refusal(file, feature, ("gdal_translate " + String.join(" ", options)).strip());
    }

    static InputException warp(Path file, String feature) {
        return refusal(file, feature, "gdalwarp -t_srs EPSG:4326");
    }

    private static InputException refusal(Path file, String feature, String command) {
        String name = Words.printable(String.valueOf(file.getFileName()));
        String word = name.matches("\\w[\\w.-]*") ? name : "'./" + name.replace("'", "'\\''") + "'";
        return new InputException(
                file.toString(),
                feature + ", which Campo cannot read; convert it with: " + command + " -co COMPRESS=DEFLATE " + word
                        + " converted.tif");
    }
}
