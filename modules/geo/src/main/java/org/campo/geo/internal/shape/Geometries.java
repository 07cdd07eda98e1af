package org.campo.geo.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.campo.input.internal.Range;
import org.campo.site.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Makes the shapes that every format has, and refuses those that are none. */
final class Geometries {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Geometries() {}

    static Coordinate point(double x, double y, String place) {
        if (!Range.COORDINATE.contains(x) || !Range.COORDINATE.contains(y)) {
            throw new InputException(place, "a coordinate is not " + Range.COORDINATE.inWords());
        }
        return new Coordinate(x, y);
    }

    static Geometry line(List<Coordinate> points, String place) {
        if (points.size() < 2) {
            throw new InputException(place, "a line has fewer than two points");
        }
        return FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    /** Closes a ring that was left open. */
    static LinearRing ring(List<Coordinate> points, String place) {
        if (points.size() < 3) {
            throw new InputException(place, "a ring has fewer than three points");
        }
        List<Coordinate> closed = new ArrayList<>(points);
        if (!points.get(0).equals2D(points.get(points.size() - 1))) {
            closed.add(points.get(0).copy());
        }
        return FACTORY.createLinearRing(closed.toArray(Coordinate[]::new));
    }

    /** The first ring is the outer one. */
    static Polygon polygon(List<LinearRing> rings) {
        return rings.isEmpty()
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }
}
