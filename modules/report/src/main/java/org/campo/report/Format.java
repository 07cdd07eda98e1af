package org.campo.report;

import java.util.Optional;
import org.campo.input.internal.Numbers;
import org.campo.report.internal.gis.PatchFiles;
import org.campo.site.Layout;

/** A form that a map can be written in. */
public enum Format {
    /** A table with a row for each pixel, and one with a row for each cell. */
    CSV("pixels.csv"),
    /** A GeoTIFF. The pixels must lie on a raster. */
    TIF("coverage.tif"),
    /** A picture with a legend, and a world file that places it. */
    PNG("coverage.png"),
    /** An overlay for Google Earth. The pixels must lie on a raster with a coordinate system. */
    KMZ("coverage.kmz"),
    /** The holes in the coverage, and the covered area. The pixels must lie on a raster. */
    GEOJSON("holes.geojson"),
    /** A page with the map, its figures and its settings. */
    HTML("report.html");

    private final String fileName;

    Format(String fileName) {
        this.fileName = fileName;
    }

    public String fileName() {
        return fileName;
    }

    /** Why a site that lies so cannot be written in this form, if it cannot. */
    public Optional<String> obstacleIn(Layout layout) {
        if (this == CSV || this == PNG || this == HTML) {
            return Optional.empty();
        }
        return layout.raster().isEmpty()
                ? Optional.of("the pixels lie on no raster")
                : this == KMZ && layout.crs().isEmpty()
                        ? Optional.of("the scenario has no crs")
                        : layout.raster()
                                .filter(raster -> this == GEOJSON
                                        && (long) raster.columns() * raster.rows() > PatchFiles.MOST_PIXELS)
                                .map(large -> "the raster has over " + Numbers.count(PatchFiles.MOST_PIXELS, "pixel"));
    }
}
