package org.campo.indoor.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineSegment;

/**
 * Pairs the faces of walls. Each line is cut where a parallel neighbour starts or ends. Across each piece, the lines
 * that fit within the thickest wall are one wall, which runs midway between the outer two.
 */
public final class Faces {
    /** Lines nearer than this are one line drawn twice. */
    private static final double LEAST_THICKNESS_M = 0.01;

    private final List<DrawnWall> faces;
    private final double thickestM;
    private final LineIndex index;
    private final List<DrawnWall> paired = new ArrayList<>();
    private final List<DrawnWall> single = new ArrayList<>();

    /** A face, and how far to the left it lies of the one that is being paired. */
    private record Offset(int face, double metres) {}

    /** A line with a thickness is a wall already. {@code place} names the drawing in an error. */
    public Faces(List<DrawnWall> lines, double thickestM, String place) {
        this.thickestM = thickestM;
        lines.stream().filter(line -> line.thicknessM() > 0).forEach(paired::add);
        List<DrawnWall> thin =
                lines.stream().filter(line -> line.thicknessM() <= 0).toList();
        faces = new EndCaps(Junctions.merged(thin, Lines.TOUCH_M, place), thickestM, place).others();
        index = new LineIndex(faces.stream().map(DrawnWall::line), place);
        IntStream.range(0, faces.size()).forEach(this::pair);
    }

    /** The walls that have a thickness. */
    public List<DrawnWall> paired() {
        return paired;
    }

    /** The lines with no second face, but for what is left of a face at a corner or a junction. */
    public List<DrawnWall> single() {
        return single;
    }

    private void pair(int number) {
        LineSegment line = faces.get(number).line();
        int[] beside = Arrays.stream(index.near(line, 2 * thickestM))
                .filter(other -> Lines.areParallel(line, faces.get(other).line()))
                .toArray();
        double[] cuts = Arrays.stream(beside)
                .mapToObj(other -> Lines.span(line, faces.get(other).line()))
                .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()))
                .map(cut -> Math.max(0, Math.min(cut, line.getLength())))
                .sorted()
                .distinct()
                .toArray();
        index.count((long) cuts.length * beside.length);
        List<LineSegment> alone = new ArrayList<>();
        boolean anyPaired = false;
        for (int i = 1; i < cuts.length; i++) {
            if (cuts[i] - cuts[i - 1] < Lines.TOUCH_M / 2) {
                continue;
            }
            LineSegment piece = Lines.part(line, cuts[i - 1], cuts[i]);
            List<Offset> wall = wallAround(offsets(piece, beside));
            if (wall.get(wall.size() - 1).metres - wall.get(0).metres >= LEAST_THICKNESS_M) {
                anyPaired = true;
                addWall(number, piece, wall.get(0), wall.get(wall.size() - 1));
            } else if (wall.stream().allMatch(offset -> offset.face >= number)) {
                alone.add(piece);
            }
        }
        for (Lines.Span span : Lines.covered(line, alone.stream())) {
            if (!anyPaired || span.length() > 2 * thickestM) {
                single.add(faces.get(number).along(Lines.part(line, span.from(), span.to())));
            }
        }
    }

    /** The faces on a line across the middle of a piece, from right to left. */
    private List<Offset> offsets(LineSegment piece, int[] beside) {
        List<Offset> offsets = new ArrayList<>();
        double middle = piece.getLength() / 2;
        for (int face : beside) {
            LineSegment other = faces.get(face).line();
            double from = Lines.along(piece, other.p0);
            double share = (middle - from) / (Lines.along(piece, other.p1) - from);
            if (share >= 0 && share <= 1) {
                offsets.add(new Offset(face, Lines.across(piece, other.pointAlong(share))));
            }
        }
        offsets.sort(Comparator.comparingDouble(Offset::metres));
        return offsets;
    }

    /** Splits the faces at their widest gap until those around offset 0 fit within one wall. */
    private List<Offset> wallAround(List<Offset> offsets) {
        List<Offset> wall = offsets;
        while (wall.get(wall.size() - 1).metres - wall.get(0).metres > thickestM + Lines.TOUCH_M) {
            index.count(wall.size());
            int widest = 1;
            for (int i = 2; i < wall.size(); i++) {
                if (wall.get(i).metres - wall.get(i - 1).metres
                        > wall.get(widest).metres - wall.get(widest - 1).metres) {
                    widest = i;
                }
            }
            boolean right = wall.get(widest).metres + wall.get(widest - 1).metres > 0;
            wall = right ? wall.subList(0, widest) : wall.subList(widest, wall.size());
        }
        return wall;
    }

    /** Each of the wall's faces finds it, so only the first of the outer two adds it. */
    private void addWall(int number, LineSegment piece, Offset right, Offset left) {
        if (number == Math.min(right.face, left.face)) {
            LineSegment other = faces.get(Math.max(right.face, left.face)).line();
            paired.add(new DrawnWall(
                    new LineSegment(
                            LineSegment.midPoint(piece.p0, other.project(piece.p0)),
                            LineSegment.midPoint(piece.p1, other.project(piece.p1))),
                    left.metres - right.metres,
                    Math.min(faces.get(right.face).layer(), faces.get(left.face).layer())));
        }
    }
}
