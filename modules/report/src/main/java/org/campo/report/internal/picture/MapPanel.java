package org.campo.report.internal.picture;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.campo.engine.CoverageMap;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.layer.Palette;
import org.campo.site.Site;

/** Small maps of one site side by side. Each is painted as it is added, so none need stay open. */
public final class MapPanel {
    private static final Rectangle2D ROOM = new Rectangle2D.Double(20, 50, 400, 400);
    private static final int FOOTER = 76;

    private final Viewport view;
    private final List<BufferedImage> maps = new ArrayList<>();
    private final Map<String, Color> key = new LinkedHashMap<>();

    public MapPanel(Site site) {
        view = Viewport.of(site, ROOM);
    }

    /** A pixel's area, or NaN if the pixels are scattered. */
    public double pixelKm2() {
        return view.layout().pixelKm2();
    }

    public void addProbabilities(String title, CoverageMap map, String remark) {
        add(title, map, remark, Shading.of(Layers.PROBABILITY, map));
    }

    public void addVerdicts(String title, CoverageMap map, String remark, double requiredProbability) {
        add(title, map, remark, Shading.of(Layers.COVERED, requiredProbability));
    }

    private void add(String title, CoverageMap map, String remark, Shading shading) {
        shading.palette().legend().stream()
                .filter(row -> row.index() >= 0)
                .sorted(Comparator.comparingInt(Palette.Row::index))
                .forEach(row -> key.put(row.label(), shading.colour(row.index())));
        if (map.summary().noSignal() > 0) {
            key.put("No signal", Shading.NO_SIGNAL);
        }
        if (map.summary().failed() > 0) {
            key.put("Failed", Shading.FAILED);
        }
        Canvas canvas = new Canvas((int) ROOM.getMaxX() + 4, (int) view.box().getMaxY() + 8);
        canvas.heading(title, 16, ROOM.getX(), 21, ROOM.getWidth());
        canvas.text(remark, ROOM.getX(), 41, Canvas.LEFT, Canvas.FAINT);
        MapBody.paint(canvas, view, map, shading, pixel -> {});
        canvas.stroke(view.box(), Canvas.FAINT, 1);
        maps.add(canvas.finish());
    }

    public BufferedImage draw(String title, String caption) {
        Canvas canvas = Sheet.lay(title, caption, maps, maps.size() == 4 || maps.size() > 6 ? 4 : 3, FOOTER);
        double left = view.box().getX() + 12;
        double baseline = canvas.height() - FOOTER + 18;
        Rulers.drawScaleBar(canvas, view, left, baseline + 36);
        for (Map.Entry<String, Color> swatch : key.entrySet()) {
            canvas.fill(new Rectangle2D.Double(left, baseline - 14, 14, 18), swatch.getValue());
            canvas.text(swatch.getKey(), left + 19, baseline, Canvas.LEFT, Canvas.INK);
            left += Canvas.widthOf(swatch.getKey()) + 34;
        }
        return canvas.finish();
    }
}
