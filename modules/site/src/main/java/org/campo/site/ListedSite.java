package org.campo.site;

import java.util.List;
import org.campo.coverage.Pixel;

/** A site held whole in memory. */
record ListedSite(List<Position> positions, List<Pixel> pixels) implements Site {
    @Override
    public long size() {
        return pixels.size();
    }

    @Override
    public Position position(long index) {
        return positions.get(Math.toIntExact(index));
    }

    @Override
    public Pixel pixel(long index) {
        return pixels.get(Math.toIntExact(index));
    }
}
