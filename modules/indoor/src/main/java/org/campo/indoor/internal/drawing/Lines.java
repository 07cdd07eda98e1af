package org.campo.indoor.internal.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Measures along and across a line, from its first end. */
final class Lines {
    /** Points this near each other are one. */
    static final double TOUCH_M = 0.005;
    /** The sine of 6°, which is just over what the end chords of two concentric arcs can differ by. */
    private static final double PARALLEL = 0.105;

    private Lines() {}

    static boolean areParallel(LineSegment one, LineSegment other) {
        return Math.abs(across(one, other.p1) - across(one, other.p0)) < PARALLEL * other.getLength();
    }

    static double along(LineSegment line, Coordinate point) {
        return line.projectionFactor(point) * line.getLength();
    }

    /** Positive to the left. */
    static double across(LineSegment line, Coordinate point) {
        return ((line.p1.x - line.p0.x) * (point.y - line.p0.y) - (line.p1.y - line.p0.y) * (point.x - line.p0.x))
                / line.getLength();
    }

    /** How far from {@code line}, extended both ways, the further end of {@code other} lies. */
    static double furthest(LineSegment line, LineSegment other) {
        return Math.max(Math.abs(across(line, other.p0)), Math.abs(across(line, other.p1)));
    }

    static LineSegment part(LineSegment line, double from, double to) {
        return new LineSegment(line.pointAlong(from / line.getLength()), line.pointAlong(to / line.getLength()));
    }

    static LineSegment reversed(LineSegment line) {
        return new LineSegment(line.p1, line.p0);
    }

    /** The stretch of {@code line}, extended both ways, that {@code other} lies beside. */
    static Span span(LineSegment line, LineSegment other) {
        double one = along(line, other.p0);
        double two = along(line, other.p1);
        return new Span(Math.min(one, two), Math.max(one, two));
    }

    /** The stretches of a line that any of the others lies beside, in order. */
    static List<Span> covered(LineSegment line, Stream<LineSegment> others) {
        List<Span> spans = new ArrayList<>();
        others.map(other -> span(line, other))
                .map(span -> new Span(Math.max(span.from, 0), Math.min(span.to, line.getLength())))
                .filter(span -> span.length() > 0)
                .sorted(Comparator.comparingDouble(Span::from))
                .forEachOrdered(span -> {
                    int last = spans.size() - 1;
                    if (last >= 0 && span.from < spans.get(last).to + TOUCH_M) {
                        spans.set(last, spans.get(last).with(span));
                    } else {
                        spans.add(span);
                    }
                });
        return spans;
    }

    /** A stretch of a line. */
    record Span(double from, double to) {
        double length() {
            return to - from;
        }

        Span with(Span other) {
            return new Span(Math.min(from, other.from), Math.max(to, other.to));
        }
    }
}
