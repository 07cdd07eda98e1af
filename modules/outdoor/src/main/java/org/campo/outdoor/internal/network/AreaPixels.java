package org.campo.outdoor.internal.network;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.LongStream;
import org.campo.geo.internal.shape.Polygons;
import org.campo.site.Position;
import org.campo.site.Raster;

/** The pixels of a raster that a network is predicted on, numbered from north to south and west to east. */
public final class AreaPixels {
    private final Raster raster;
    /** For each run of pixels in a row, the number of its first; and last, their count. */
    private final long[] firsts;
    /** And that pixel's place in the whole raster. */
    private final long[] places;

    AreaPixels(Raster raster) {
        this.raster = raster;
        firsts = new long[] {0, (long) raster.columns() * raster.rows()};
        places = new long[] {0};
    }

    AreaPixels(Raster raster, Polygons outline) {
        this.raster = raster;
        LongStream.Builder starts = LongStream.builder();
        LongStream.Builder at = LongStream.builder();
        long count = 0;
        for (Polygons.Run run : outline.runsIn(raster)) {
            starts.add(count);
            at.add((long) run.row() * raster.columns() + run.from());
            count += run.length();
        }
        firsts = starts.add(count).build().toArray();
        places = at.build().toArray();
    }

    public Raster raster() {
        return raster;
    }

    long size() {
        return firsts[firsts.length - 1];
    }

    Position position(long index) {
        int found = Arrays.binarySearch(firsts, Objects.checkIndex(index, size()));
        int run = found >= 0 ? found : -found - 2;
        long place = places[run] + index - firsts[run];
        return raster.centreOf((int) (place % raster.columns()), (int) (place / raster.columns()));
    }
}
