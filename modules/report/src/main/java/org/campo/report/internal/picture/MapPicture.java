package org.campo.report.internal.picture;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.engine.CoverageMap;
import org.campo.engine.Summary;
import org.campo.report.internal.Criterion;
import org.campo.site.internal.input.Numbers;
import org.campo.site.internal.input.Words;

/** Draws a coverage map on a sheet, with its title, legend, scale bar and masts. */
public final class MapPicture {
    private static final Rectangle2D ROOM = new Rectangle2D.Double(90, 84, 1200, 1000);
    private static final int BOTTOM = 76;
    private static final int GAP = 36;
    private static final int LEAST_MAP_WIDTH = 560;

    private MapPicture() {}

    public static BufferedImage draw(CoverageMap map) {
        Viewport view = Viewport.of(map.scenario().site(), ROOM);
        String caption = caption(map);
        double left = ROOM.getX();
        double legendLeft = left + Math.max(view.box().getWidth(), LEAST_MAP_WIDTH) + GAP;
        double width = Math.max(legendLeft + Legend.WIDTH, left + Canvas.widthOf(caption)) + GAP;
        Canvas canvas =
                new Canvas((int) width, (int) (ROOM.getY() + Math.max(view.box().getHeight() + BOTTOM, Legend.HEIGHT)));
        Bands bands = Bands.usual(map.settings().probability());
        Legend legend = new Legend(bands, map.summary(), canvas, legendLeft, ROOM.getY());

        legend.draw(MapBody.paint(canvas, view, map, bands, legend::count));
        canvas.heading(Words.printable(map.scenario().name()), 24, left, 40, width - left - GAP);
        canvas.text(caption, left, 66, Canvas.LEFT, Canvas.FAINT);
        Rulers.drawEdges(canvas, view);
        double footer = view.box().getMaxY() + 56;
        Rulers.drawScaleBar(canvas, view, left, footer);
        view.layout().crs().ifPresent(crs -> canvas.text(crs, legendLeft - GAP, footer, Canvas.RIGHT, Canvas.FAINT));
        return canvas.finish();
    }

    private static String caption(CoverageMap map) {
        Settings settings = map.settings();
        Summary summary = map.summary();
        String test = Criterion.inWords(map.scenario(), settings).replace('-', '−');
        String share = Numbers.percent(summary.covered(), summary.pixels() - summary.failed()) + " of the pixels";
        return settings.method() == Method.MEAN
                ? "With no fading, " + test + " in " + share + "."
                : "The chance that " + test + ". It is above " + Bands.percent(settings.probability()) + " % in "
                        + share + ".";
    }
}
