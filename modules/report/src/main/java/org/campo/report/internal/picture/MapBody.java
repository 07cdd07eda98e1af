package org.campo.report.internal.picture;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Consumer;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Segment;
import org.campo.site.Site;

/** Paints a map's pixels and masts into a viewport. */
final class MapBody {
    /** Of doors and windows. */
    static final Color OPENING = new Color(0xE8590C);

    private MapBody() {}

    /** Tells {@code seen} of each pixel in turn, and returns whether any mast is in view. */
    static boolean paint(Canvas canvas, Viewport view, CoverageMap map, Shading shading, Consumer<PixelResult> seen) {
        Site site = map.scenario().site();
        Layout layout = view.layout();
        Raster raster = layout.raster().orElse(null);
        if (raster == null) {
            double radius = Math.max(2, Math.min(view.box().getWidth() / 7 / Math.sqrt((double) site.size()), 12));
            map.pixels().forEachOrdered(seen.andThen(pixel -> drawDot(canvas, view, shading, pixel, radius)));
        } else {
            Mosaic mosaic = new Mosaic(raster, view, shading);
            map.pixels().forEachOrdered(seen.andThen(mosaic::add));
            canvas.paste(mosaic.paint(), view.box());
        }
        return drawWallsAndMasts(canvas, view);
    }

    /** Returns whether any mast is in view. */
    static boolean drawWallsAndMasts(Canvas canvas, Viewport view) {
        Layout layout = view.layout();
        canvas.outlined(lines(layout.walls(), view), Canvas.INK, view.box());
        canvas.outlined(lines(layout.openings(), view), OPENING, view.box());
        List<Position> shown = layout.masts().stream()
                .filter(mast -> view.ground().contains(mast.x(), mast.y()))
                .toList();
        double radius = Math.max(2.5, Math.min(view.box().getWidth() / 15 / Math.sqrt(shown.size()), 7));
        shown.forEach(mast -> canvas.triangle(view.sheetX(mast.x()), view.sheetY(mast.y()), radius));
        return !shown.isEmpty();
    }

    private static Path2D lines(List<Segment> segments, Viewport view) {
        Path2D lines = new Path2D.Double();
        for (Segment segment : segments) {
            lines.moveTo(
                    view.sheetX(segment.from().x()), view.sheetY(segment.from().y()));
            lines.lineTo(view.sheetX(segment.to().x()), view.sheetY(segment.to().y()));
        }
        return lines;
    }

    private static void drawDot(Canvas canvas, Viewport view, Shading shading, PixelResult pixel, double radius) {
        double x = view.sheetX(pixel.position().x());
        double y = view.sheetY(pixel.position().y());
        canvas.dot(x, y, radius, shading.colourOf(pixel));
    }
}
