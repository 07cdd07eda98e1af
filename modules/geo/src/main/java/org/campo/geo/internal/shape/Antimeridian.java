package org.campo.geo.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.campo.site.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Puts a map's polygon into degrees, cut at the 180th meridian as RFC 7946 (3.1.9) asks. */
public final class Antimeridian {
    /** An edge is followed in steps, since its ends do not tell which way round the earth it goes. */
    private static final int STEPS = 3;

    private Antimeridian() {}

    /** The rings of each part. An outer ring comes first and runs anticlockwise, if it did so on the map. */
    public static List<List<List<Position>>> cut(List<List<Position>> rings, UnaryOperator<Position> toDegrees) {
        List<List<Position>> unbroken =
                rings.stream().map(ring -> unbroken(ring, toDegrees)).toList();
        if (unbroken.stream().noneMatch(Antimeridian::crosses)) {
            return List.of(unbroken);
        }
        Geometry shape = wrapped(unbroken.get(0));
        if (unbroken.size() > 1) {
            List<Geometry> inner =
                    unbroken.stream().skip(1).map(Antimeridian::wrapped).toList();
            shape = OverlayNGRobust.overlay(shape, OverlayNGRobust.union(inner), OverlayNG.DIFFERENCE);
        }
        return Polygons.partsOf(shape.norm().reverse()).map(Polygons::ringsOf).toList();
    }

    /** False if nothing within a ring on the map needs to be cut. */
    public static boolean mayCross(List<Position> ring, UnaryOperator<Position> toDegrees) {
        try {
            return crosses(unbroken(ring, toDegrees));
        } catch (IllegalArgumentException offTheEarth) {
            return true;
        }
    }

    private static boolean crosses(List<Position> unbroken) {
        return circlesPole(unbroken) || unbroken.stream().anyMatch(point -> Math.abs(point.x()) > 180);
    }

    /** In degrees, with longitudes that run on past 180 instead of jumping. */
    private static List<Position> unbroken(List<Position> ring, UnaryOperator<Position> toDegrees) {
        List<Position> degrees = new ArrayList<>(List.of(toDegrees.apply(ring.get(0))));
        Position last = degrees.get(0);
        for (int corner = 1; corner < ring.size(); corner++) {
            Position from = ring.get(corner - 1);
            Position to = ring.get(corner);
            for (int left = STEPS - 1; left >= 0; left--) {
                Position next = toDegrees.apply(new Position(
                        to.x() + (from.x() - to.x()) * left / STEPS, to.y() + (from.y() - to.y()) * left / STEPS));
                last = new Position(next.x() + 360 * Math.rint((last.x() - next.x()) / 360), next.y());
            }
            degrees.add(last);
        }
        return degrees;
    }

    private static boolean circlesPole(List<Position> ring) {
        return Math.abs(ring.get(0).x() - ring.get(ring.size() - 1).x()) > 180;
    }

    /** What a ring encloses, between -180 and 180. */
    private static Geometry wrapped(List<Position> ring) {
        List<Coordinate> points = new ArrayList<>();
        ring.forEach(point -> points.add(new Coordinate(point.x(), point.y())));
        if (circlesPole(ring)) {
            double pole = Math.copySign(90, ring.get(0).y());
            points.add(new Coordinate(ring.get(ring.size() - 1).x(), pole));
            points.add(new Coordinate(ring.get(0).x(), pole));
        }
        Geometry whole = GeometryFixer.fix(Geometries.polygon(List.of(Geometries.ring(points, "a ring"))));
        Geometry world = Geometries.FACTORY.toGeometry(new Envelope(-180, 180, -90, 90));
        List<Geometry> parts = IntStream.rangeClosed(-2, 2)
                .mapToObj(turns -> AffineTransformation.translationInstance(360.0 * turns, 0)
                        .transform(whole))
                .<Geometry>flatMap(
                        moved -> Polygons.partsOf(OverlayNGRobust.overlay(moved, world, OverlayNG.INTERSECTION)))
                .toList();
        return OverlayNGRobust.union(parts, Geometries.FACTORY);
    }
}
