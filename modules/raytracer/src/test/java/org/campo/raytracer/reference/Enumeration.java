package org.campo.raytracer.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Edge;
import org.campo.raytracer.internal.scene.Panel;

/**
 * The image method by brute force: it tries every sequence of walls, and tests every segment against every wall. It
 * takes walls that do not overlap, and ends that lie on none.
 */
public final class Enumeration {
    private final List<Panel> panels;
    private final Vec[] normals;
    private final double[] offsets;
    private final int reflections;
    private final int transmissions;

    /** A path's letters and length. */
    public record Found(String sequence, double lengthM) {}

    public Enumeration(List<Panel> panels, int reflections, int transmissions) {
        this.panels = panels;
        normals = panels.stream().map(panel -> panel.area().unit()).toArray(Vec[]::new);
        offsets = IntStream.range(0, normals.length)
                .mapToDouble(n -> normals[n].dot(panels.get(n).centre()))
                .toArray();
        this.reflections = reflections;
        this.transmissions = transmissions;
    }

    public List<Found> between(Vec source, Vec target) {
        List<Found> found = new ArrayList<>();
        sequences(
                source,
                reflections,
                (walls, images, depth) -> leg(walls, images, depth, target).ifPresent(found::add));
        return found;
    }

    /** The paths by one edge, with the reflections shared between its two sides. */
    public List<Found> byEdge(Vec source, Edge edge, Vec target) {
        List<Found> found = new ArrayList<>();
        sequences(
                source,
                reflections,
                (walls, images, depth) -> sequences(target, reflections - depth, (backWalls, backImages, backDepth) -> {
                    double before = edge.distanceTo(images[depth]);
                    double after = edge.distanceTo(backImages[backDepth]);
                    double alongM = (edge.alongOf(images[depth]) * after + edge.alongOf(backImages[backDepth]) * before)
                            / (before + after);
                    Vec point = edge.at(alongM);
                    if (alongM > 0
                            && alongM < edge.lengthM()
                            && Math.max(
                                            edge.azimuthOf(images[depth].minus(point)),
                                            edge.azimuthOf(backImages[backDepth].minus(point)))
                                    < edge.opening()) {
                        leg(walls, images, depth, point)
                                .flatMap(in -> leg(backWalls, backImages, backDepth, point)
                                        .map(out -> new Found(
                                                in.sequence + "D" + new StringBuilder(out.sequence).reverse(),
                                                in.lengthM + out.lengthM)))
                                .filter(path -> isAllowed(path.sequence))
                                .ifPresent(found::add);
                    }
                }));
        return found;
    }

    private interface Visitor {
        void visit(int[] walls, Vec[] images, int depth);
    }

    private void sequences(Vec source, int longest, Visitor visitor) {
        Vec[] images = new Vec[longest + 1];
        images[0] = source;
        extend(new int[longest], images, 0, visitor);
    }

    private void extend(int[] walls, Vec[] images, int depth, Visitor visitor) {
        visitor.visit(walls, images, depth);
        for (int wall = 0; depth < walls.length && wall < normals.length; wall++) {
            walls[depth] = wall;
            images[depth + 1] = images[depth].plus(-2 * height(wall, images[depth]), normals[wall]);
            extend(walls, images, depth + 1, visitor);
        }
    }

    private Optional<Found> leg(int[] walls, Vec[] images, int depth, Vec target) {
        Vec[] points = new Vec[depth + 2];
        points[0] = images[0];
        points[depth + 1] = target;
        for (int i = depth; i > 0; i--) {
            Optional<Vec> hit = hit(walls[i - 1], points[i + 1], images[i]);
            if (hit.isEmpty()
                    || (!panels.get(walls[i - 1]).material().twoSided() && height(walls[i - 1], points[i + 1]) < 0)) {
                return Optional.empty();
            }
            points[i] = hit.get();
        }
        StringBuilder sequence = new StringBuilder();
        for (int i = 0; i <= depth; i++) {
            for (int wall = 0; wall < normals.length; wall++) {
                if (hit(wall, points[i], points[i + 1]).isPresent()) {
                    sequence.append(panels.get(wall).material().traversable() ? 'T' : 'X');
                }
            }
            sequence.append(i < depth ? "R" : "");
        }
        return Optional.of(new Found(
                        sequence.toString(), images[depth].minus(target).length()))
                .filter(path -> isAllowed(path.sequence));
    }

    private boolean isAllowed(String sequence) {
        return !sequence.contains("X")
                && sequence.chars().filter(letter -> letter == 'T').count() <= transmissions;
    }

    private double height(int wall, Vec point) {
        return normals[wall].dot(point) - offsets[wall];
    }

    private Optional<Vec> hit(int wall, Vec from, Vec to) {
        double before = height(wall, from);
        double after = height(wall, to);
        if (Math.min(before, after) > -1e-9 || Math.max(before, after) < 1e-9) {
            return Optional.empty();
        }
        Vec point = from.plus(before / (before - after), to.minus(from));
        List<Vec> corners = panels.get(wall).corners();
        for (int i = 0; i < corners.size(); i++) {
            if (corners.get((i + 1) % corners.size())
                            .minus(corners.get(i))
                            .cross(point.minus(corners.get(i)))
                            .dot(normals[wall])
                    < 0) {
                return Optional.empty();
            }
        }
        return Optional.of(point);
    }
}
