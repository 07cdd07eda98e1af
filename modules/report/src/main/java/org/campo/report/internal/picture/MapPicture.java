package org.campo.report.internal.picture;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.engine.Summary;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Site;
import org.campo.site.internal.input.Numbers;
import org.campo.site.internal.input.Words;

/** Draws a coverage map on a sheet, with its title, legend, scale bar and masts. */
public final class MapPicture {
    private static final int LEFT = 90;
    private static final int TOP = 84;
    private static final int BOTTOM = 76;
    private static final int GAP = 36;
    private static final int LEAST_MAP_WIDTH = 560;

    private MapPicture() {}

    public static BufferedImage draw(CoverageMap map) {
        Site site = map.scenario().site();
        Layout layout = site.layout();
        Viewport view = Viewport.of(site, layout, LEFT, TOP);
        int legendLeft = LEFT + (int) Math.max(view.box().getWidth(), LEAST_MAP_WIDTH) + GAP;
        int width = legendLeft + Legend.WIDTH + GAP;
        Canvas canvas = new Canvas(width, TOP + (int) Math.max(view.box().getHeight() + BOTTOM, Legend.HEIGHT));
        Bands bands = new Bands(map.scenario().settings().probability());
        Legend legend = new Legend(bands, map.summary(), canvas, legendLeft, TOP);

        Raster raster = layout.raster().orElse(null);
        if (raster == null) {
            double radius = Math.max(2, Math.min(150 / Math.sqrt((double) site.size()), 8));
            map.pixels().forEachOrdered(pixel -> {
                drawDot(canvas, view, bands, pixel, radius);
                legend.count(pixel);
            });
        } else {
            Mosaic mosaic = new Mosaic(raster, view);
            map.pixels().forEachOrdered(pixel -> {
                mosaic.add(pixel);
                legend.count(pixel);
            });
            canvas.paste(mosaic.paint(bands), view.box());
        }
        boolean hasMasts = drawMasts(canvas, view, layout.masts());

        canvas.heading(Words.printable(map.scenario().name()), 24, LEFT, 40, width - LEFT - GAP);
        canvas.text(caption(map), LEFT, 66, Canvas.LEFT, Canvas.FAINT);
        legend.draw(hasMasts);
        Rulers.drawEdges(canvas, view);
        double footer = view.box().getMaxY() + 56;
        Rulers.drawScaleBar(canvas, view, footer);
        layout.crs().ifPresent(crs -> canvas.text(crs, legendLeft - GAP, footer, Canvas.RIGHT, Canvas.FAINT));
        return canvas.finish();
    }

    private static void drawDot(Canvas canvas, Viewport view, Bands bands, PixelResult pixel, double radius) {
        Color colour = switch (pixel.status()) {
            case OK -> bands.colour(bands.of(pixel.probability()));
            case NO_SIGNAL -> Bands.NO_SIGNAL;
            case FAILED -> Bands.FAILED;
        };
        double x = view.sheetX(pixel.position().x());
        double y = view.sheetY(pixel.position().y());
        canvas.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
    }

    /** Returns whether any is in view. */
    private static boolean drawMasts(Canvas canvas, Viewport view, List<Position> masts) {
        List<Position> shown = masts.stream()
                .filter(mast -> view.ground().contains(mast.x(), mast.y()))
                .toList();
        double radius = Math.max(2.5, Math.min(70 / Math.sqrt(shown.size()), 7));
        shown.forEach(mast -> canvas.triangle(view.sheetX(mast.x()), view.sheetY(mast.y()), radius));
        return !shown.isEmpty();
    }

    private static String caption(CoverageMap map) {
        Settings settings = map.scenario().settings();
        Summary summary = map.summary();
        String ratio = switch (String.valueOf(map.scenario().settingsUsed().get("metric"))) {
            case "ecio" -> "Ec/I0";
            case "sinr" -> "SINR";
            default -> "ratio";
        };
        String test = "the best " + ratio + " exceeds "
                + Numbers.plain(settings.thresholdDb()).replace('-', '−') + " dB";
        String share = Numbers.percent(summary.covered(), summary.pixels() - summary.failed()) + " of the pixels";
        return settings.method() == Method.MEAN
                ? "With no fading, " + test + " in " + share + "."
                : "The chance that " + test + ". It is above " + Bands.percent(settings.probability()) + " % in "
                        + share + ".";
    }
}
