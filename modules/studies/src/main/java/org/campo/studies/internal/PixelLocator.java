package org.campo.studies.internal;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.LongStream;
import org.campo.input.internal.Numbers;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.jspecify.annotations.Nullable;

/** Finds the pixel at a point. */
public final class PixelLocator {
    private PixelLocator() {}

    /**
     * On a raster, the pixel that holds the point; among scattered pixels, the nearest. With no point, the one nearest
     * the middle.
     *
     * @throws InputException if the point lies outside the site
     */
    public static long find(Scenario scenario, Optional<Position> wanted) {
        Site site = scenario.site();
        Raster raster = site.layout().raster().orElse(null);
        Rectangle2D box = extentOf(site, raster);
        Position point = wanted.orElseGet(() -> new Position(box.getCenterX(), box.getCenterY()));
        if (point.x() < box.getMinX()
                || point.x() > box.getMaxX()
                || point.y() < box.getMinY()
                || point.y() > box.getMaxY()) {
            throw new InputException(
                    scenario.place(),
                    "the point " + Numbers.pair(point) + " is outside the site, which runs from "
                            + Numbers.pair(new Position(box.getMinX(), box.getMinY())) + " to "
                            + Numbers.pair(new Position(box.getMaxX(), box.getMaxY())));
        }
        if (raster != null) {
            int column = raster.columnOf(point);
            int row = raster.rowOf(point);
            long index = (long) row * raster.columns() + column;
            if (index < site.size() && site.position(index).equals(raster.centreOf(column, row))) {
                return index;
            }
        }
        long nearest = LongStream.range(0, site.size())
                .reduce((a, b) -> distance(site.position(b), point) < distance(site.position(a), point) ? b : a)
                .orElseThrow();
        Position found = site.position(nearest);
        if (raster != null
                && wanted.isPresent()
                && (Math.abs(found.x() - point.x()) > 0.55 * raster.pixelWidth()
                        || Math.abs(found.y() - point.y()) > 0.55 * raster.pixelHeight())) {
            throw new InputException(
                    scenario.place(),
                    "the point " + Numbers.pair(point) + " is in a gap in the site; the nearest pixel is at "
                            + Numbers.pair(found));
        }
        return nearest;
    }

    /** The raster's outer edges, or with none, the box around the pixels' centres. */
    public static Rectangle2D extentOf(Site site, @Nullable Raster raster) {
        if (raster != null) {
            return new Rectangle2D.Double(
                    raster.west(), raster.south(), raster.east() - raster.west(), raster.north() - raster.south());
        }
        Position first = site.size() == 0 ? new Position(0, 0) : site.position(0);
        Rectangle2D points = new Rectangle2D.Double(first.x(), first.y(), 0, 0);
        LongStream.range(0, site.size()).mapToObj(site::position).forEach(point -> points.add(point.x(), point.y()));
        return points;
    }

    private static double distance(Position one, Position other) {
        return Point2D.distanceSq(one.x(), one.y(), other.x(), other.y());
    }
}
