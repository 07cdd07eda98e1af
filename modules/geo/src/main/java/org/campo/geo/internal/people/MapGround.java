package org.campo.geo.internal.people;

import java.util.BitSet;
import java.util.Optional;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Numbers;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Site;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground that a map has pixels for. A place is {@code row * columns + column}.
 *
 * @param raster that the pixels lie on
 * @param crs its system
 * @param places those that hold a pixel
 */
record MapGround(Raster raster, Optional<Crs> crs, BitSet places) {
    static final int OUTSIDE = -1;

    static MapGround of(Site site, Raster raster, Optional<Crs> crs) {
        int all = raster.columns() * raster.rows();
        MapGround ground = new MapGround(raster, crs, new BitSet(all));
        if (site.size() == all) {
            ground.places.set(0, all);
            return ground;
        }
        for (long pixel = 0; pixel < site.size(); pixel++) {
            Position centre = site.position(pixel);
            ground.places.set(raster.rowOf(centre) * raster.columns() + raster.columnOf(centre));
        }
        return ground;
    }

    /** {@link #OUTSIDE} if no pixel holds the point. */
    int placeAt(Position point) {
        return raster.contains(point) ? placeOf(raster.columnOf(point), raster.rowOf(point)) : OUTSIDE;
    }

    int placeOf(int column, int row) {
        int place = row * raster.columns() + column;
        return places.get(place) ? place : OUTSIDE;
    }

    Envelope bounds() {
        return new Envelope(raster.west(), raster.east(), raster.south(), raster.north());
    }

    /** For the message about a file that misses the map. */
    String inWords() {
        return "the map spans " + inWords(bounds())
                + crs.map(system -> " in " + system.code()).orElse("");
    }

    static String inWords(Envelope box) {
        return box.isNull()
                ? "nothing that the map's system reaches"
                : "x " + rounded(box.getMinX()) + " to " + rounded(box.getMaxX()) + " and y " + rounded(box.getMinY())
                        + " to " + rounded(box.getMaxY());
    }

    private static String rounded(double coordinate) {
        return Numbers.plain(Math.abs(coordinate) > 360 ? Math.rint(coordinate) : Math.rint(coordinate * 1e3) / 1e3);
    }
}
