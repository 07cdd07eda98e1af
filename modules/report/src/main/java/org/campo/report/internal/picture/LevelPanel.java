package org.campo.report.internal.picture;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.campo.engine.internal.layer.Viridis;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.site.Position;
import org.campo.site.Site;

/** Small maps of a level in dB over one site, side by side on one scale. */
public final class LevelPanel {
    private static final Rectangle2D ROOM = new Rectangle2D.Double(20, 50, 400, 400);
    private static final int STEPS = 10;
    private static final int FOOTER = 76;

    private LevelPanel() {}

    /** {@code maps} has each one's title, and a level for each of the site's pixels. */
    public static BufferedImage draw(String title, String caption, Site site, Map<String, double[]> maps) {
        Viewport view = Viewport.of(site, ROOM);
        double[] sorted = maps.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double fromDb = sorted.length == 0 ? 0 : Math.floor(sorted[sorted.length / 50]);
        double stepDb = sorted.length == 0
                ? 1
                : Math.max(1, Math.ceil((sorted[sorted.length - 1 - sorted.length / 50] - fromDb) / STEPS));
        List<BufferedImage> pictures = maps.entrySet().stream()
                .map(map -> {
                    Canvas canvas = new Canvas(
                            (int) ROOM.getMaxX() + 4, (int) view.box().getMaxY() + 8);
                    canvas.heading(Words.printable(map.getKey()), 16, ROOM.getX(), 38, ROOM.getWidth());
                    double side = view.layout()
                            .raster()
                            .map(raster -> Math.ceil(view.box().getWidth() / raster.columns()))
                            .orElse(12.0);
                    for (int index = 0; index < site.size(); index++) {
                        double level = map.getValue()[index];
                        Position at = site.position(index);
                        canvas.fill(
                                new Rectangle2D.Double(
                                        Math.floor(view.sheetX(at.x()) - side / 2 + 0.01),
                                        Math.floor(view.sheetY(at.y()) - side / 2 + 0.01),
                                        side,
                                        side),
                                Double.isFinite(level)
                                        ? colour((int) Math.floor((level - fromDb) / stepDb))
                                        : Shading.NO_SIGNAL);
                    }
                    MapBody.drawWallsAndMasts(canvas, view);
                    return canvas.finish();
                })
                .toList();
        Canvas sheet = Sheet.lay(title, caption, pictures, pictures.size() > 6 ? 4 : 3, FOOTER);
        double baseline = sheet.height() - FOOTER + 18;
        for (int step = 0; step < STEPS; step++) {
            sheet.fill(new Rectangle2D.Double(32 + 44 * step, baseline - 14, 44, 16), colour(step));
            sheet.text(
                    step == 0 ? "" : Numbers.plain(fromDb + step * stepDb).replace('-', '−'),
                    32 + 44 * step,
                    baseline + 20,
                    Canvas.CENTRE,
                    Canvas.INK);
        }
        sheet.text("dB", 32 + 44 * STEPS + 8, baseline, Canvas.LEFT, Canvas.INK);
        Rulers.drawScaleBar(sheet, view, 32, baseline + 52);
        return sheet.finish();
    }

    private static Color colour(int step) {
        return new Color(Viridis.at(Math.max(0, Math.min(step, STEPS - 1)) / (STEPS - 1.0)));
    }
}
