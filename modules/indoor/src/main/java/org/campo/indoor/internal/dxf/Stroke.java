package org.campo.indoor.internal.dxf;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A straight line of a drawing, seen from above.
 *
 * @param line its ends
 * @param width that of a wide polyline, and else 0
 * @param kind what it is a part of
 */
public record Stroke(LineSegment line, double width, Stroke.Kind kind) {
    /** What a stroke is a part of. */
    public enum Kind {
        STRAIGHT,
        /** A chord of a curve. */
        CHORD,
        /** Not drawn: from an arc's centre to one of its ends. If the arc is a door's swing, one is the shut door. */
        RADIUS
    }

    public Stroke transformed(AffineTransformation by) {
        return new Stroke(
                new LineSegment(by.transform(line.p0, new Coordinate()), by.transform(line.p1, new Coordinate())),
                width * Math.sqrt(Math.abs(by.getDeterminant())),
                kind);
    }
}
