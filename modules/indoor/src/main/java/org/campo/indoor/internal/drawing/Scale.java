package org.campo.indoor.internal.drawing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.campo.indoor.internal.dxf.Stroke;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * The sizes by which a drawing's unit is judged, since headers are often left as a template had them.
 *
 * @param extent of the walls, in the drawing's unit
 * @param spacing the usual distance from a wall's line to the nearest parallel one; infinite if there is none
 */
public record Scale(Envelope extent, double spacing) {
    private static final Range POSSIBLE_SIZE_M = Range.from(2, 2000);
    private static final double LARGE_M = 300;
    private static final double USUAL_SIZE_M = 30;
    private static final double USUAL_THICKNESS_M = 0.15;
    private static final double THIN_M = 0.04;
    private static final int SAMPLES = 100;

    public static Scale of(List<Stroke> strokes) {
        List<LineSegment> lines = strokes.stream().map(Stroke::line).toList();
        Envelope extent = new Envelope();
        lines.forEach(line -> extent.expandToInclude(new Envelope(line.p0, line.p1)));
        double[] spacings = lines.stream()
                .sorted(Comparator.comparingDouble(LineSegment::getLength).reversed())
                .limit(SAMPLES)
                .mapToDouble(line -> spacingOf(line, lines))
                .sorted()
                .toArray();
        return new Scale(extent, spacings[spacings.length / 2]);
    }

    private static double spacingOf(LineSegment line, List<LineSegment> lines) {
        Coordinate middle = line.midPoint();
        double least = line.getLength() * 1e-5;
        return lines.stream()
                .filter(other -> Lines.areParallel(line, other))
                .mapToDouble(other -> other.distance(middle))
                .filter(distance -> distance > least)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private double size() {
        return extent.maxExtent();
    }

    /** Whether a building could be of this size. */
    public boolean allows(DrawingUnit unit) {
        return POSSIBLE_SIZE_M.contains(size() * unit.metres());
    }

    /** Whether the size is ordinary, and the walls are not too thin, or else no other unit does better. */
    public boolean suits(DrawingUnit unit) {
        boolean ordinary = size() * unit.metres() < LARGE_M && spacing * unit.metres() > THIN_M;
        return allows(unit) && (ordinary || unit == likeliest());
    }

    /** By the thickness of the walls if they have two faces, and else by the size of the plan. */
    public DrawingUnit likeliest() {
        double usualUnitM = spacing < size() / 20 ? USUAL_THICKNESS_M / spacing : USUAL_SIZE_M / size();
        return Collections.min(
                List.of(DrawingUnit.values()),
                Comparator.<DrawingUnit, Boolean>comparing(unit -> !allows(unit))
                        .thenComparingDouble(unit -> Math.abs(StrictMath.log(unit.metres() / usualUnitM))));
    }

    /** "the walls span 0.80 by 0.56 m with units: mm". */
    public String inWords(DrawingUnit unit) {
        return String.format(
                Locale.ROOT,
                "the walls span %,.2f by %,.2f m with units: %s",
                extent.getWidth() * unit.metres(),
                extent.getHeight() * unit.metres(),
                Words.of(unit));
    }
}
