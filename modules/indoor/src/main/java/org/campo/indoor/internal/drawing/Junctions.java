package org.campo.indoor.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Makes walls meet. A wall's middle line stops where its inner face does, and rays would leak through the corner. */
public final class Junctions {
    private static final double LEAST_REACH_M = 0.05;
    private static final double SAME_THICKNESS_M = 0.01;
    private static final double MEETS_M = 1e-6;

    private Junctions() {}

    /** {@code place} names the drawing in an error. */
    public static List<DrawnWall> joined(List<DrawnWall> pieces, String place) {
        // A wall that comes in at 45° breaks a face for √2 times its thickness.
        double reachM = Math.max(
                LEAST_REACH_M,
                1.5
                        * pieces.stream()
                                .filter(wall -> wall.line().getLength() > 2 * wall.thicknessM())
                                .mapToDouble(DrawnWall::thicknessM)
                                .max()
                                .orElse(0));
        List<DrawnWall> walls = withoutCornerPieces(merged(pieces, reachM, place), reachM, place);
        LineIndex index = new LineIndex(walls.stream().map(DrawnWall::line), place);
        List<DrawnWall> extended = walls.stream()
                .map(wall -> wall.along(new LineSegment(
                        extendedEnd(Lines.reversed(wall.line()), walls, index, reachM),
                        extendedEnd(wall.line(), walls, index, reachM))))
                .toList();
        return withSteps(extended, reachM, place);
    }

    /** Makes one of the like pieces that lie on one line and are at most {@code gapM} apart. */
    static List<DrawnWall> merged(List<DrawnWall> pieces, double gapM, String place) {
        List<DrawnWall> sorted = pieces.stream()
                .sorted(Comparator.comparingDouble(wall -> -wall.line().getLength()))
                .toList();
        LineIndex index = new LineIndex(sorted.stream().map(DrawnWall::line), place);
        boolean[] taken = new boolean[sorted.size()];
        List<DrawnWall> walls = new ArrayList<>();
        for (int first = 0; first < taken.length; first++) {
            if (taken[first]) {
                continue;
            }
            taken[first] = true;
            DrawnWall wall = sorted.get(first);
            Lines.Span whole = new Lines.Span(0, wall.line().getLength());
            List<LineSegment> parts = new ArrayList<>(List.of(wall.line()));
            for (int part = 0; part < parts.size(); part++) {
                for (int number : index.near(parts.get(part), gapM)) {
                    DrawnWall other = sorted.get(number);
                    if (!taken[number]
                            && continues(wall, other)
                            && parts.get(part).distance(other.line()) <= gapM) {
                        taken[number] = true;
                        parts.add(other.line());
                        whole = whole.with(Lines.span(wall.line(), other.line()));
                    }
                }
            }
            walls.add(wall.along(Lines.part(wall.line(), whole.from(), whole.to())));
        }
        return walls;
    }

    /** Where a wall of three or more lines turns, its outer lines pair up by themselves inside the corner. */
    private static List<DrawnWall> withoutCornerPieces(List<DrawnWall> walls, double reachM, String place) {
        LineIndex index = new LineIndex(walls.stream().map(DrawnWall::line), place);
        return walls.stream()
                .filter(wall -> wall.line().getLength() > reachM
                        || Arrays.stream(index.near(wall.line(), reachM))
                                .noneMatch(other -> isInside(wall, walls.get(other))))
                .toList();
    }

    private static boolean isInside(DrawnWall piece, DrawnWall wall) {
        double thicknessM = wall.thicknessM();
        LineSegment withCorners =
                Lines.part(wall.line(), -thicknessM / 2, wall.line().getLength() + thicknessM / 2);
        return thicknessM > piece.thicknessM() + SAME_THICKNESS_M
                && wall.line().getLength() > piece.line().getLength()
                && withCorners.distance(piece.line().midPoint()) < thicknessM / 2;
    }

    private static boolean continues(DrawnWall wall, DrawnWall other) {
        return wall.layer() == other.layer()
                && Math.abs(wall.thicknessM() - other.thicknessM()) < SAME_THICKNESS_M
                && Lines.furthest(wall.line(), other.line()) < Lines.TOUCH_M;
    }

    /** The line's second end, moved on to the first wall within reach, but not past one that continues it. */
    private static Coordinate extendedEnd(LineSegment line, List<DrawnWall> walls, LineIndex index, double reachM) {
        List<LineSegment> near = Arrays.stream(index.near(line.p1, 2 * reachM))
                .mapToObj(number -> walls.get(number).line())
                .toList();
        double freeM = near.stream()
                .filter(other -> Lines.areParallel(line, other)
                        && Lines.span(line, other).to() > line.getLength() + Lines.TOUCH_M)
                .mapToDouble(other -> other.distance(line.p1))
                .reduce(reachM, Math::min);
        return near.stream()
                .filter(other -> !Lines.areParallel(line, other))
                .flatMap(other -> Stream.ofNullable(line.lineIntersection(other))
                        .filter(point -> other.distance(point) <= reachM))
                .filter(point -> point.distance(line.p1) <= freeM
                        && Lines.along(line, point) > Math.max(line.getLength() - Lines.TOUCH_M, line.getLength() / 2))
                .min(Comparator.comparingDouble(line.p1::distance))
                .orElse(line.p1);
    }

    /** Adds a short wall from each end that still falls short of another, as where a wall changes its thickness. */
    private static List<DrawnWall> withSteps(List<DrawnWall> walls, double reachM, String place) {
        LineIndex index = new LineIndex(walls.stream().map(DrawnWall::line), place);
        List<DrawnWall> all = new ArrayList<>(walls);
        Set<Coordinate> reached = new HashSet<>();
        for (DrawnWall wall : walls) {
            for (LineSegment line : List.of(wall.line(), Lines.reversed(wall.line()))) {
                Arrays.stream(index.near(line.p1, reachM))
                        .mapToObj(walls::get)
                        .filter(other -> !other.equals(wall))
                        .map(other -> new LineSegment(line.p1, other.line().closestPoint(line.p1)))
                        .filter(step -> Lines.along(line, step.p1) > line.getLength() - Lines.TOUCH_M)
                        .min(Comparator.comparingDouble(LineSegment::getLength))
                        .filter(step ->
                                step.getLength() > MEETS_M && step.getLength() <= reachM && !reached.contains(step.p0))
                        .ifPresent(step -> {
                            reached.add(step.p1);
                            all.add(wall.along(step));
                        });
            }
        }
        return all;
    }
}
