package org.campo.raytracer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Edge;
import org.campo.raytracer.internal.scene.Wall;

/**
 * The space that an image lights: the pyramid from it through its window, beyond the wall. A source lights everything.
 */
final class Beam {
    private final Image image;
    /** Each plane keeps the points p with normal · (p − image) ≥ offset. */
    private final Vec[] normals;

    private final double[] offsets;

    Beam(Image image) {
        this.image = image;
        Wall wall = image.wall;
        if (wall == null) {
            normals = new Vec[0];
            offsets = new double[0];
            return;
        }
        double height = wall.heightOf(image.point);
        double behind = Math.abs(height);
        Vec forwards = wall.normal().times(-Math.signum(height));
        double u = image.point.dot(wall.uAxis());
        double v = image.point.dot(wall.vAxis());
        normals = new Vec[] {
            forwards,
            wall.uAxis().times(behind).plus(u - image.leastU, forwards),
            wall.uAxis().times(-behind).plus(image.mostU - u, forwards),
            wall.vAxis().times(behind).plus(v - image.leastV, forwards),
            wall.vAxis().times(-behind).plus(image.mostV - v, forwards)
        };
        offsets = new double[] {behind, 0, 0, 0, 0};
    }

    private double inside(int plane, Vec point) {
        return normals[plane].dot(point) - normals[plane].dot(image.point) - offsets[plane];
    }

    /** Whether a point lies well past the window's wall. */
    boolean isPastWindow(Vec point, double marginM) {
        return normals.length == 0 || inside(0, point) > marginM;
    }

    /** The part of a wall that is lit; empty if none is. */
    List<Vec> clip(Wall wall) {
        for (int plane = 0; plane < normals.length; plane++) {
            boolean touched = false;
            for (int corner = 0; corner < wall.corners() && !touched; corner++) {
                touched = inside(plane, wall.corner(corner)) > 0;
            }
            if (!touched) {
                return List.of();
            }
        }
        List<Vec> polygon =
                IntStream.range(0, wall.corners()).mapToObj(wall::corner).toList();
        for (int plane = 0; plane < normals.length; plane++) {
            polygon = clip(polygon, plane);
        }
        return polygon;
    }

    /** One step of Sutherland and Hodgman's. */
    private List<Vec> clip(List<Vec> polygon, int plane) {
        List<Vec> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vec from = polygon.get(i);
            Vec to = polygon.get((i + 1) % polygon.size());
            double before = inside(plane, from);
            double after = inside(plane, to);
            if (before >= 0) {
                kept.add(from);
            }
            if ((before >= 0) != (after >= 0)) {
                kept.add(from.plus(before / (before - after), to.minus(from)));
            }
        }
        return kept;
    }

    /** An image, and the part of an edge that it lights. */
    record LitSpan(Image image, double fromM, double toM) {}

    Optional<LitSpan> clip(Edge edge) {
        double fromM = 0;
        double toM = edge.lengthM();
        for (int plane = 0; plane < normals.length && fromM < toM; plane++) {
            double depth = inside(plane, edge.start());
            double slope = normals[plane].dot(edge.axis());
            if (slope > 0) {
                fromM = Math.max(fromM, -depth / slope);
            } else if (slope < 0 || depth < 0) {
                toM = Math.min(toM, slope < 0 ? -depth / slope : -1);
            }
        }
        return fromM < toM ? Optional.of(new LitSpan(image, fromM, toM)) : Optional.empty();
    }
}
