package org.campo.outdoor.internal.network;

import org.campo.coverage.Pixel;
import org.campo.coverage.Shadowing;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Site;

/**
 * A site whose pixels are predicted when they are asked for.
 *
 * @param network the cells and the area
 * @param noiseDbm the same everywhere
 * @param shadowing wherever the land cover has no σ of its own
 */
public record NetworkSite(Network network, double noiseDbm, Shadowing shadowing) implements Site {
    @Override
    public long size() {
        return network.size();
    }

    @Override
    public Position position(long index) {
        return network.position(index);
    }

    @Override
    public Pixel pixel(long index) {
        return network.pixelAt(position(index), noiseDbm, shadowing);
    }

    @Override
    public Layout layout() {
        return network.layout();
    }
}
