package org.campo.raytracer.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.campo.radio.internal.field.Vec;

/**
 * The walls of a building. Where walls of one plane meet or overlap, a point belongs to the smallest, so a door drawn
 * over its wall is a door, and no seam counts twice. Immutable.
 */
public final class Scene {
    /** Panels this near each other's plane share it, and this near each other touch. */
    public static final double TOUCH_M = 1e-5;

    private final Wall[] walls;
    private final Wall[][] smallerOverlaps;
    private final BoxTree boxes;

    public Scene(List<Panel> panels) {
        Comparator<Panel> bySize =
                Comparator.comparingDouble(panel -> panel.area().length());
        List<Plane> planes = new ArrayList<>();
        // From the largest down, since a large panel fixes its plane best.
        for (Panel panel : panels.stream().sorted(bySize.reversed()).toList()) {
            planes.stream()
                    .filter(plane -> plane.holds(panel))
                    .findFirst()
                    .orElseGet(() -> {
                        Vec normal = panel.area().unit();
                        planes.add(new Plane(normal, normal.dot(panel.centre()), new ArrayList<>()));
                        return planes.get(planes.size() - 1);
                    })
                    .panels
                    .add(panel);
        }
        List<Wall> all = new ArrayList<>();
        List<Wall[]> smaller = new ArrayList<>();
        List<double[]> bounds = new ArrayList<>();
        for (int number = 0; number < planes.size(); number++) {
            Plane plane = planes.get(number);
            int first = all.size();
            for (Panel panel : Seams.join(plane.panels).stream().sorted(bySize).toList()) {
                Wall wall = new Wall(all.size(), number, panel, plane.normal, plane.offset);
                double[] box = wall.box();
                smaller.add(all.subList(first, all.size()).stream()
                        .filter(mate -> overlap(box, bounds.get(mate.number())))
                        .toArray(Wall[]::new));
                all.add(wall);
                bounds.add(box);
            }
        }
        walls = all.toArray(Wall[]::new);
        smallerOverlaps = smaller.toArray(Wall[][]::new);
        boxes = new BoxTree(walls, bounds.toArray(double[][]::new));
    }

    private record Plane(Vec normal, double offset, List<Panel> panels) {
        boolean holds(Panel panel) {
            for (Vec corner : panel.corners()) {
                if (Math.abs(normal.dot(corner) - offset) > TOUCH_M) {
                    return false;
                }
            }
            return true;
        }
    }

    private static boolean overlap(double[] one, double[] other) {
        return one[0] <= other[3]
                && other[0] <= one[3]
                && one[1] <= other[4]
                && other[1] <= one[4]
                && one[2] <= other[5]
                && other[2] <= one[5];
    }

    /** Plane by plane, and in each from the smallest up. */
    public List<Wall> walls() {
        return Collections.unmodifiableList(Arrays.asList(walls));
    }

    BoxTree boxes() {
        return boxes;
    }

    /** Whether a point of a wall's plane belongs to that wall. */
    public boolean owns(Wall wall, double x, double y, double z) {
        if (!wall.contains(x, y, z)) {
            return false;
        }
        for (Wall smaller : smallerOverlaps[wall.number()]) {
            if (smaller.contains(x, y, z)) {
                return false;
            }
        }
        return true;
    }

    /** Whether no ray passes anywhere on a wall, whoever owns the point. */
    public boolean isOpaque(Wall wall) {
        return !wall.material().traversable()
                && Arrays.stream(smallerOverlaps[wall.number()])
                        .noneMatch(smaller -> smaller.material().traversable());
    }
}
