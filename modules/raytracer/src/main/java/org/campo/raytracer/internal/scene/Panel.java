package org.campo.raytracer.internal.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.radio.internal.field.Vec;

/**
 * A flat convex piece of a wall, a floor or furniture, as it was given.
 *
 * @param corners three or four, in order round it
 * @param material of all of it
 */
public record Panel(List<Vec> corners, Material material) {
    /** Files round their coordinates, so a corner may be this far off its wall's plane. */
    private static final double FLATNESS_M = 0.005;

    private static final double LEAST_AREA_M2 = 1e-6;

    /**
     * The panels of a wall with these corners. A repeated corner makes a triangle, and a dart makes two.
     *
     * @throws IllegalArgumentException with what is wrong with the wall
     */
    public static List<Panel> of(List<Vec> given, Material material) {
        List<Vec> corners = IntStream.range(0, given.size())
                .filter(i ->
                        given.get(i).minus(given.get((i + 1) % given.size())).length() > 1e-6)
                .mapToObj(given::get)
                .toList();
        List<Vec> turns = IntStream.range(0, corners.size())
                .mapToObj(i -> turnAt(corners, i))
                .toList();
        Vec widest = turns.stream().max(Comparator.comparingDouble(Vec::length)).orElse(Vec.UP.times(0));
        if (widest.length() < LEAST_AREA_M2) {
            throw new IllegalArgumentException("has no area");
        }
        double offM = corners.stream()
                .mapToDouble(corner -> Math.abs(
                        corner.minus(corners.get(turns.indexOf(widest))).dot(widest.unit())))
                .max()
                .orElseThrow();
        if (offM > FLATNESS_M) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "is not planar: a corner lies %.3f m off the plane of the others", offM));
        }
        Panel whole = new Panel(corners, material);
        int[] backwards = IntStream.range(0, corners.size())
                .filter(i -> turns.get(i).dot(whole.area().unitOr(widest)) < -LEAST_AREA_M2)
                .toArray();
        if (backwards.length > 1) {
            throw new IllegalArgumentException("crosses itself; expected its corners in order round it");
        }
        return backwards.length == 0
                ? List.of(whole)
                : Stream.of(1, 2)
                        .map(next -> new Panel(
                                Stream.of(0, next, next + 1)
                                        .map(i -> corners.get((backwards[0] + i) % 4))
                                        .toList(),
                                material))
                        .toList();
    }

    private static Vec turnAt(List<Vec> corners, int i) {
        Vec corner = corners.get(i);
        return corner.minus(corners.get(Math.floorMod(i - 1, corners.size())))
                .cross(corners.get((i + 1) % corners.size()).minus(corner));
    }

    /** Its area, as a vector out of its front. */
    public Vec area() {
        return corners.get(2)
                .minus(corners.get(0))
                .cross(corners.get(3 % corners.size()).minus(corners.get(1)))
                .times(0.5);
    }

    public Vec centre() {
        return corners.stream().reduce(Vec::plus).orElseThrow().times(1.0 / corners.size());
    }
}
