package org.campo.report.internal.picture;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.engine.internal.layer.Layer;
import org.campo.site.Layout;

/** A layer's pixels and its legend as two pictures, to lay over another map. It must be given every pixel first. */
public final class Overlay {
    private static final int MARGIN = 18;

    private final String title;
    private final Mosaic mosaic;
    private final Canvas canvas = new Canvas(Legend.WIDTH + 2 * MARGIN, Legend.HEIGHT);
    private final Legend legend;

    /** In at most so many dots a side. */
    public Overlay(CoverageMap map, Layer layer, Layout layout, int mostDots) {
        title = layer.title();
        Shading shading = Shading.of(layer, map);
        Viewport view = Viewport.of(map.scenario().site(), layout, new Rectangle2D.Double(0, 0, mostDots, mostDots));
        mosaic = new Mosaic(layout.raster().orElseThrow(), view, shading);
        legend = new Legend(shading, map.summary(), canvas, MARGIN, MARGIN);
    }

    public void add(PixelResult pixel) {
        mosaic.add(pixel);
        legend.count(pixel);
    }

    /** Clear where the map has no pixels. */
    public BufferedImage pixels() {
        return mosaic.paint();
    }

    /** It can be drawn once. */
    public BufferedImage legend() {
        legend.draw(title, false);
        return canvas.finish();
    }
}
