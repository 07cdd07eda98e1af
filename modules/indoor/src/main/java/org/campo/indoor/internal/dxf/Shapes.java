package org.campo.indoor.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import org.campo.input.internal.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Turns one entity into strokes, in the entity's own coordinates. */
final class Shapes {
    /** Curves are cut at multiples of this angle, so that the chords of a curved wall's two faces are parallel. */
    private static final double STEP = Math.PI / 18;

    private static final double TURN = 2 * Math.PI;
    private static final int CLOSED = 1;
    private static final int SPLINE_FRAME = 16;

    private Shapes() {}

    static List<Stroke> line(Entity line) {
        return List.of(new Stroke(new LineSegment(line.point(10), line.point(11)), 0, Stroke.Kind.STRAIGHT));
    }

    static List<Stroke> arc(Entity arc) {
        double start = Math.toRadians(arc.number(50, 0));
        return arc(arc.point(10), arc.number(40), start, sweep(start, Math.toRadians(arc.number(51, 360))), 0);
    }

    /** Its centre and major axis are in the drawing's coordinates, so seen from below only its sense changes. */
    static List<Stroke> ellipse(Entity ellipse) {
        Coordinate centre = ellipse.point(10);
        Coordinate major = ellipse.point(11);
        double ratio = ellipse.number(40) * Math.signum(ellipse.number(230, 1));
        double start = ellipse.number(41, 0);
        AffineTransformation stretch =
                new AffineTransformation(major.x, -ratio * major.y, centre.x, major.y, ratio * major.x, centre.y);
        return arc(new Coordinate(0, 0), 1, start, sweep(start, ellipse.number(42, TURN)), 0).stream()
                .map(stroke -> stroke.transformed(stretch))
                .toList();
    }

    private static double sweep(double start, double end) {
        double sweep = (end - start) % TURN;
        return sweep > 1e-6 ? sweep : sweep + TURN;
    }

    private static List<Stroke> arc(Coordinate centre, double radius, double from, double sweep, double width) {
        double start = from % TURN;
        List<Stroke> strokes = new ArrayList<>();
        Coordinate first = onCircle(centre, radius, start);
        Coordinate last = first;
        double angle = start;
        for (int step = (int) Math.floor(start / STEP + 0.1) + 1; angle < start + sweep; step++) {
            angle = (step + 0.1) * STEP > start + sweep ? start + sweep : step * STEP;
            Coordinate next = onCircle(centre, radius, angle);
            strokes.add(new Stroke(new LineSegment(last, next), width, Stroke.Kind.CHORD));
            last = next;
        }
        if (sweep < Math.PI + STEP) {
            strokes.add(new Stroke(new LineSegment(centre, first), 0, Stroke.Kind.RADIUS));
            strokes.add(new Stroke(new LineSegment(centre, last), 0, Stroke.Kind.RADIUS));
        }
        return strokes;
    }

    private static Coordinate onCircle(Coordinate centre, double radius, double angle) {
        return new Coordinate(centre.x + radius * StrictMath.cos(angle), centre.y + radius * StrictMath.sin(angle));
    }

    /** An LWPOLYLINE holds its vertices' groups itself, and each starts with an x. */
    static List<Stroke> lightPolyline(Entity polyline) {
        List<Entity> vertices = new ArrayList<>();
        for (Entity.Group group : polyline.groups()) {
            if (group.code() == 10) {
                vertices.add(new Entity(polyline.file(), group.line(), "vertex", new ArrayList<>()));
            }
            if (!vertices.isEmpty() && group.code() != 70) {
                vertices.get(vertices.size() - 1).groups().add(group);
            }
        }
        if (polyline.number(90, vertices.size()) != vertices.size()) {
            throw polyline.error(
                    "states " + Numbers.plain(polyline.number(90)) + " vertices, but has " + vertices.size());
        }
        return polyline(polyline, vertices, polyline.number(43, 0));
    }

    static List<Stroke> polyline(Entity polyline, List<Entity> all, double usualWidth) {
        List<Entity> vertices =
                all.stream().filter(vertex -> !vertex.hasFlag(SPLINE_FRAME)).toList();
        List<Stroke> strokes = new ArrayList<>();
        int sides = vertices.size() - (polyline.hasFlag(CLOSED) ? 0 : 1);
        for (int i = 0; i < sides; i++) {
            Entity vertex = vertices.get(i);
            double width = vertex.number(40, 0);
            LineSegment chord = new LineSegment(
                    vertex.point(10), vertices.get((i + 1) % vertices.size()).point(10));
            strokes.addAll(side(chord, vertex.number(42, 0), width > 0 ? width : usualWidth));
        }
        return strokes;
    }

    /** The bulge is the tangent of a quarter of the arc's angle, and is positive anticlockwise. */
    private static List<Stroke> side(LineSegment chord, double bulge, double width) {
        if (Math.abs(bulge) < 1e-3 || chord.getLength() == 0) {
            return List.of(new Stroke(chord, width, Stroke.Kind.STRAIGHT));
        }
        Coordinate centre = chord.pointAlongOffset(0.5, chord.getLength() * (1 - bulge * bulge) / (4 * bulge));
        Coordinate start = bulge > 0 ? chord.p0 : chord.p1;
        return arc(
                centre,
                centre.distance(start),
                StrictMath.atan2(start.y - centre.y, start.x - centre.x),
                4 * StrictMath.atan(Math.abs(bulge)),
                width);
    }
}
