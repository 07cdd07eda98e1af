package org.campo.report.internal;

import java.util.BitSet;
import org.campo.engine.PixelResult;
import org.campo.engine.Status;
import org.campo.site.Raster;

/**
 * Which pixels of a raster are covered, as the bits {@code row * columns + column}. A failed pixel is in neither set.
 */
public final class CoveredPixels {
    private final Raster raster;
    private final BitSet covered;
    private final BitSet open;

    public CoveredPixels(Raster raster) {
        this.raster = raster;
        int places = Math.multiplyExact(raster.columns(), raster.rows());
        covered = new BitSet(places);
        open = new BitSet(places);
    }

    public void add(PixelResult pixel) {
        if (pixel.status() != Status.FAILED) {
            (pixel.covered() ? covered : open)
                    .set(raster.rowOf(pixel.position()) * raster.columns() + raster.columnOf(pixel.position()));
        }
    }

    public BitSet covered() {
        return covered;
    }

    /** Those that are not covered. */
    public BitSet open() {
        return open;
    }
}
