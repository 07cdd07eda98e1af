package org.campo.report.internal;

import java.util.BitSet;
import org.campo.engine.CoverageMap;
import org.campo.engine.Status;
import org.campo.site.Raster;

/**
 * Which pixels of a raster are covered, as the bits {@code row * columns + column}. A failed pixel is in neither set.
 *
 * @param covered those that are
 * @param open those that are not
 */
public record CoveredPixels(BitSet covered, BitSet open) {
    /** Reads the map once. */
    public static CoveredPixels of(CoverageMap map, Raster raster) {
        int places = Math.multiplyExact(raster.columns(), raster.rows());
        CoveredPixels pixels = new CoveredPixels(new BitSet(places), new BitSet(places));
        map.pixels()
                .filter(pixel -> pixel.status() != Status.FAILED)
                .forEachOrdered(pixel -> (pixel.covered() ? pixels.covered : pixels.open)
                        .set(raster.rowOf(pixel.position()) * raster.columns() + raster.columnOf(pixel.position())));
        return pixels;
    }
}
