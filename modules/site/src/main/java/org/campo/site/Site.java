package org.campo.site;

import java.util.List;
import java.util.Map;
import org.campo.coverage.Pixel;

/**
 * The pixels of a map, numbered from 0 and made on demand. Several threads ask for them at once and in any order, and
 * a number must always give the same pixel.
 */
public interface Site {
    long size();

    /** The centre of a pixel. */
    Position position(long index);

    Pixel pixel(long index);

    default Layout layout() {
        return Layout.inferredFrom(this);
    }

    /** A site of pixels that exist already, in the map's order. */
    static Site of(Map<Position, ? extends Pixel> pixels) {
        return new ListedSite(List.copyOf(pixels.keySet()), List.copyOf(pixels.values()));
    }
}
