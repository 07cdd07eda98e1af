package org.campo.report.internal.picture;

import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;
import org.campo.site.Layout;
import org.campo.site.Site;
import org.campo.studies.internal.PixelLocator;

/**
 * The part of the ground that a picture shows, and the box on the sheet that shows it, at one scale both ways.
 *
 * @param layout the site's
 * @param ground its least x and y are the west and south edges
 * @param box on the sheet
 * @param metresPerDot the ground that one of the sheet's pixels spans
 */
record Viewport(Layout layout, Rectangle2D ground, Rectangle2D box, double metresPerDot) {
    /** A line of pixels is drawn at least this thick. */
    private static final double LEAST_SIDE = 12;

    private static final double SCATTER_MARGIN = 0.05;

    /** The whole site, from the top left of the room that the sheet has for it. */
    static Viewport of(Site site, Rectangle2D room) {
        return of(site, site.layout(), room);
    }

    static Viewport of(Site site, Layout layout, Rectangle2D room) {
        return of(layout, PixelLocator.extentOf(site, layout.raster().orElse(null)), room);
    }

    /** {@code extent} is the raster's, or else that of the points to show beside the walls. */
    static Viewport of(Layout layout, Rectangle2D extent, Rectangle2D room) {
        Rectangle2D all = extent.getBounds2D();
        layout.walls().stream()
                .flatMap(wall -> Stream.of(wall.from(), wall.to()))
                .forEach(end -> all.add(end.x(), end.y()));
        Rectangle2D ground = layout.raster().isPresent() ? extent : around(all);
        double widthM = ground.getWidth() * layout.metresPerX();
        double heightM = ground.getHeight() * layout.metresPerY();
        double fitted = Math.max(widthM / room.getWidth(), heightM / room.getHeight());
        // A whole number of dots for each pixel keeps the pixels equal.
        double pixelM = layout.raster().map(raster -> widthM / raster.columns()).orElse(0.0);
        double dots = Math.floor(pixelM / fitted * 1.001);
        double metresPerDot = dots >= 1 ? pixelM / dots : fitted;
        Rectangle2D box = new Rectangle2D.Double(
                room.getX(),
                room.getY(),
                Math.max(Math.rint(widthM / metresPerDot), LEAST_SIDE),
                Math.max(Math.rint(heightM / metresPerDot), LEAST_SIDE));
        return new Viewport(layout, ground, box, metresPerDot);
    }

    private static Rectangle2D around(Rectangle2D points) {
        double extent = Math.max(points.getWidth(), points.getHeight());
        double margin = extent > 0 ? SCATTER_MARGIN * extent : 1;
        return new Rectangle2D.Double(
                points.getX() - margin,
                points.getY() - margin,
                points.getWidth() + 2 * margin,
                points.getHeight() + 2 * margin);
    }

    /** How far across the view an x lies, from 0 to 1. */
    double across(double x) {
        return (x - ground.getMinX()) / ground.getWidth();
    }

    double down(double y) {
        return (ground.getMaxY() - y) / ground.getHeight();
    }

    double sheetX(double x) {
        return box.getX() + across(x) * box.getWidth();
    }

    double sheetY(double y) {
        return box.getY() + down(y) * box.getHeight();
    }
}
