package org.campo.indoor.internal.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Finds the short lines that close a wall's two faces at its end or at a door, and so are no faces themselves. */
final class EndCaps {
    private final List<DrawnWall> lines;
    private final double thickestM;
    private final LineIndex index;

    EndCaps(List<DrawnWall> lines, double thickestM, String place) {
        this.lines = lines;
        this.thickestM = thickestM;
        index = new LineIndex(lines.stream().map(DrawnWall::line), place);
    }

    /** The lines that are not caps. */
    List<DrawnWall> others() {
        return lines.stream().filter(line -> !isCap(line.line())).toList();
    }

    /** A cap is the bottom of a U. Where a side of the U is the bottom of another, the shorter is the cap. */
    private boolean isCap(LineSegment line) {
        List<LineSegment> sides = sidesOfU(line);
        return !sides.isEmpty()
                && sides.stream()
                        .allMatch(side ->
                                rank(side) > rank(line) || sidesOfU(side).isEmpty());
    }

    /** Two parallel lines that leave the ends of a short one on the same side, or else none. */
    private List<LineSegment> sidesOfU(LineSegment line) {
        if (line.getLength() > thickestM + Lines.TOUCH_M) {
            return List.of();
        }
        List<LineSegment> others = leaving(line, line.p1);
        for (LineSegment one : leaving(line, line.p0)) {
            index.count(others.size());
            for (LineSegment other : others) {
                if (Lines.areParallel(one, other) && Lines.across(line, one.p1) * Lines.across(line, other.p1) > 0) {
                    return List.of(one, other);
                }
            }
        }
        return List.of();
    }

    /** Its length, with a little more if it runs east, to tell the sides of a square apart. */
    private static double rank(LineSegment line) {
        return line.getLength() + Lines.TOUCH_M * Math.abs(line.p1.x - line.p0.x) / line.getLength();
    }

    private List<LineSegment> leaving(LineSegment line, Coordinate end) {
        return Arrays.stream(index.near(end, Lines.TOUCH_M))
                .mapToObj(number -> lines.get(number).line())
                .flatMap(other -> Stream.of(other, Lines.reversed(other)))
                .filter(other -> other.p0.distance(end) < Lines.TOUCH_M && !Lines.areParallel(line, other))
                .toList();
    }
}
