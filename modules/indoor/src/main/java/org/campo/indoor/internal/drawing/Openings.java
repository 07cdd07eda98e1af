package org.campo.indoor.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.indoor.internal.dxf.Stroke;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Finds doors and windows. Their symbols are not walls: a door is drawn open, and a window as several lines. So a
 * symbol only marks a gap in a wall, or a stretch of an unbroken one, as an opening.
 */
public final class Openings {
    private static final double NARROWEST_M = 0.4;
    private static final double WIDEST_M = 8;
    /** A symbol may stand this far proud of its wall's face. */
    private static final double PROUD_M = 0.03;
    /** A sliding door that is drawn open covers half of its gap. */
    private static final double LEAST_COVER = 0.4;

    private final List<DrawnWall> walls;
    private final List<Mark> marks;
    private final LineIndex wallIndex;
    private final LineIndex markIndex;

    /** A stroke, in metres, on the layer of openings with this number. */
    public record Mark(Stroke stroke, int layer) {
        LineSegment line() {
            return stroke.line();
        }
    }

    /** {@code place} names the drawing in an error. */
    public Openings(List<DrawnWall> walls, List<Mark> marks, String place) {
        this.walls = walls;
        this.marks = marks;
        wallIndex = new LineIndex(walls.stream().map(DrawnWall::line), place);
        markIndex = new LineIndex(marks.stream().map(Mark::line), place);
    }

    /** Those in the gaps beyond the walls' free ends. */
    public List<Opening> inGaps() {
        List<Opening> found = new ArrayList<>();
        for (DrawnWall wall : walls) {
            for (LineSegment line : List.of(wall.line(), Lines.reversed(wall.line()))) {
                gapBeyond(wall, line)
                        .flatMap(gap -> marked(wall.along(gap)))
                        .filter(opening -> isNew(opening, found))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** A gap is found from both of its sides. */
    private boolean isNew(Opening opening, List<Opening> found) {
        wallIndex.count(found.size() / 4);
        Coordinate middle = opening.wall().line().midPoint();
        return found.stream().noneMatch(other -> other.wall().line().distance(middle) < band(other.wall()));
    }

    /** Those that are drawn over a wall that runs on through them. */
    public List<Opening> over(DrawnWall wall) {
        Stream<LineSegment> within = marksNear(wall.line(), band(wall)).stream()
                .filter(mark -> liesAlong(wall, mark))
                .map(Mark::line);
        return Lines.covered(wall.line(), within).stream()
                .filter(span -> span.length() >= NARROWEST_M)
                .flatMap(span -> marked(wall.along(Lines.part(wall.line(), span.from(), span.to()))).stream())
                .toList();
    }

    /** What is left of a wall beside the openings that {@link #over} gave. */
    public static List<DrawnWall> beside(DrawnWall wall, List<Opening> openings) {
        List<LineSegment> parts = new ArrayList<>();
        Coordinate start = wall.line().p0;
        for (Opening opening : openings) {
            parts.add(new LineSegment(start, opening.wall().line().p0));
            start = opening.wall().line().p1;
        }
        parts.add(new LineSegment(start, wall.line().p1));
        return parts.stream()
                .filter(part -> part.getLength() > 1e-6)
                .map(wall::along)
                .toList();
    }

    private static double band(DrawnWall wall) {
        return wall.thicknessM() / 2 + PROUD_M;
    }

    private static boolean liesAlong(DrawnWall wall, Mark mark) {
        return Lines.areParallel(wall.line(), mark.line()) && Lines.furthest(wall.line(), mark.line()) < band(wall);
    }

    /** From the line's second end straight on to the next wall. There is none if a wall touches that end. */
    private Optional<LineSegment> gapBeyond(DrawnWall wall, LineSegment line) {
        LineSegment ahead = Lines.part(line, line.getLength(), line.getLength() + WIDEST_M);
        List<Coordinate> stops = new ArrayList<>();
        for (int number : wallIndex.near(ahead, band(wall))) {
            LineSegment other = walls.get(number).line();
            if (!walls.get(number).equals(wall) && other.distance(ahead) < band(wall)) {
                Coordinate end = other.closestPoint(line.p1);
                stops.add(
                        Lines.areParallel(ahead, other) || end.distance(line.p1) < Lines.TOUCH_M
                                ? end
                                : other.closestPoints(ahead)[0]);
            }
        }
        return stops.stream()
                .filter(stop -> Lines.along(ahead, stop) > -Lines.TOUCH_M)
                .map(stop -> new LineSegment(line.p1, stop))
                .min(Comparator.comparingDouble(LineSegment::getLength))
                .filter(gap -> gap.getLength() > 2 * band(wall));
    }

    /** A stretch is an opening if a layer's symbol touches it and lies beside enough of it. */
    private Optional<Opening> marked(DrawnWall stretch) {
        LineSegment line = stretch.line();
        double lengthM = line.getLength();
        LineSegment inner = Lines.part(line, 0.02 * lengthM, 0.98 * lengthM);
        List<Mark> near = marksNear(line, Math.min(lengthM, 1.2));
        List<Mark> touching = near.stream()
                .filter(mark -> mark.line().distance(inner) < band(stretch))
                .filter(mark -> !Lines.covered(inner, Stream.of(mark.line())).isEmpty())
                .toList();
        boolean swings = touching.stream()
                .anyMatch(mark -> mark.stroke().kind() == Stroke.Kind.RADIUS
                        && liesAlong(stretch, mark)
                        && mark.line().getLength() > NARROWEST_M);
        return touching.stream()
                .map(Mark::layer)
                .distinct()
                .filter(layer ->
                        Lines.covered(
                                                line,
                                                near.stream()
                                                        .filter(mark -> mark.layer == layer)
                                                        .map(Mark::line))
                                        .stream()
                                        .mapToDouble(Lines.Span::length)
                                        .sum()
                                >= LEAST_COVER * lengthM)
                .findFirst()
                .map(layer -> new Opening(stretch, layer, swings));
    }

    private List<Mark> marksNear(LineSegment line, double reachM) {
        return Arrays.stream(markIndex.near(line, reachM)).mapToObj(marks::get).toList();
    }
}
