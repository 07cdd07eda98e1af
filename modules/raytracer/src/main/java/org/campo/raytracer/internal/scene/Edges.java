package org.campo.raytracer.internal.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.campo.radio.internal.field.Vec;

/**
 * Finds a scene's edges. Along each side of a wall it looks at all the walls that touch that line. So a seam, a
 * T-junction or the inside of a corner gives no edge, and a corner that two walls share gives one.
 */
public final class Edges {
    /** An opening that is no further past flat than this diffracts next to nothing. */
    private static final double LEAST_BEND = 0.01;

    static final double PARALLEL = 1e-6;

    /** A wall that reaches out from a part of a line. */
    private record Face(Wall wall, Vec direction, double fromM, double toM) {}

    private final List<Wall> walls;
    private final BitSet sidesDone = new BitSet();
    private final List<Edge> edges = new ArrayList<>();

    private Edges(Scene scene) {
        walls = scene.walls();
    }

    public static List<Edge> of(Scene scene) {
        Edges finder = new Edges(scene);
        for (Wall wall : finder.walls) {
            for (int side = 0; side < wall.corners(); side++) {
                if (!finder.sidesDone.get(4 * wall.number() + side)) {
                    finder.sweep(
                            wall.corner(side),
                            wall.corner(side + 1).minus(wall.corner(side)).unit());
                }
            }
        }
        return List.copyOf(finder.edges);
    }

    private void sweep(Vec origin, Vec axis) {
        List<Face> faces = new ArrayList<>();
        for (Wall wall : walls) {
            if (Math.abs(wall.normal().dot(axis)) < PARALLEL && Math.abs(wall.heightOf(origin)) < Scene.TOUCH_M) {
                addFaces(wall, origin, axis, faces);
            }
        }
        double[] cuts = faces.stream()
                .flatMapToDouble(face -> DoubleStream.of(face.fromM, face.toM))
                .sorted()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
            double middle = (cuts[i - 1] + cuts[i]) / 2;
            List<Face> here = faces.stream()
                    .filter(face -> face.fromM < middle && middle < face.toM)
                    .toList();
            if (cuts[i] - cuts[i - 1] > Scene.TOUCH_M && !here.isEmpty()) {
                addIfOpen(origin.plus(cuts[i - 1], axis), axis, cuts[i] - cuts[i - 1], here);
            }
        }
    }

    /** One face if the line runs along the wall's side, and two if it runs over the wall. */
    private void addFaces(Wall wall, Vec origin, Vec axis, List<Face> faces) {
        double fromM = Double.NEGATIVE_INFINITY;
        double toM = Double.POSITIVE_INFINITY;
        Vec across = wall.normal().cross(axis).unit();
        List<Vec> directions = List.of(across, across.times(-1));
        for (int side = 0; side < wall.corners(); side++) {
            Vec inwards = wall.inwardsFrom(side);
            double depth = inwards.dot(origin.minus(wall.corner(side)));
            double slope = inwards.dot(axis);
            if (slope > PARALLEL) {
                fromM = Math.max(fromM, -depth / slope);
            } else if (slope < -PARALLEL) {
                toM = Math.min(toM, -depth / slope);
            } else if (depth < -Scene.TOUCH_M) {
                return;
            } else if (depth < Scene.TOUCH_M) {
                directions = List.of(across.times(Math.signum(across.dot(inwards))));
                sidesDone.set(4 * wall.number() + side);
            }
        }
        for (Vec direction : fromM < toM ? directions : List.<Vec>of()) {
            faces.add(new Face(wall, direction, fromM, toM));
        }
    }

    /** The faces come from the smallest wall up, so of those that overlap, the owner is met first. */
    private void addIfOpen(Vec start, Vec axis, double lengthM, List<Face> faces) {
        for (Face face : faces) {
            Edge edge = new Edge(start, axis, lengthM, face.direction, 2 * Math.PI, face.wall, face.wall);
            for (Face other : faces) {
                double azimuth = edge.azimuthOf(other.direction);
                if (azimuth > PARALLEL && azimuth < edge.opening() - PARALLEL) {
                    edge = new Edge(start, axis, lengthM, face.direction, azimuth, face.wall, other.wall);
                }
            }
            if (edge.opening() > Math.PI + LEAST_BEND) {
                edges.add(edge);
                return;
            }
        }
    }
}
