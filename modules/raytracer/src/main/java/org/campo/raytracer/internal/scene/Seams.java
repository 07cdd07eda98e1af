package org.campo.raytracer.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.radio.internal.field.Vec;
import org.jspecify.annotations.Nullable;

/**
 * Joins the panels of one plane that continue each other. Plans give each room its own walls, and fewer trace faster.
 */
final class Seams {
    private static final double STRAIGHT = 1e-12;

    private Seams() {}

    static List<Panel> join(List<Panel> plane) {
        // Joining makes a panel larger, which could change who owns an overlap with another material.
        Map<Boolean, List<Panel>> byFreedom = plane.stream()
                .collect(Collectors.partitioningBy(panel -> panel.corners().size() == 4
                        && panel.material().twoSided()
                        && plane.stream()
                                .noneMatch(other ->
                                        !other.material().equals(panel.material()) && mayOverlap(panel, other))));
        List<Panel> joined = new ArrayList<>();
        for (Panel next : byFreedom.getOrDefault(true, List.of())) {
            Panel grown = next;
            for (int i = joined.size() - 1; i >= 0; i--) {
                Panel both = joined(grown, joined.get(i));
                if (both != null) {
                    grown = both;
                    joined.remove(i);
                    i = joined.size();
                }
            }
            joined.add(grown);
        }
        joined.addAll(byFreedom.getOrDefault(false, List.of()));
        return joined;
    }

    /** Convex panels overlap unless one lies wholly outside a side of the other. */
    private static boolean mayOverlap(Panel one, Panel other) {
        return !liesOutside(one, other) && !liesOutside(other, one);
    }

    private static boolean liesOutside(Panel panel, Panel other) {
        Vec normal = other.area();
        return IntStream.range(0, other.corners().size()).anyMatch(side -> {
            Vec start = corner(other, side);
            Vec inwards = normal.cross(corner(other, side + 1).minus(start)).unit();
            return panel.corners().stream()
                    .allMatch(corner -> corner.minus(start).dot(inwards) < Scene.TOUCH_M);
        });
    }

    private static Vec corner(Panel panel, int index) {
        return panel.corners().get(Math.floorMod(index, panel.corners().size()));
    }

    /** The two as one, if they share a whole side and the sides next to it run straight on. */
    private static @Nullable Panel joined(Panel one, Panel other) {
        for (int side = 0; side < 4 && one.material().equals(other.material()); side++) {
            int first = other.corners().indexOf(corner(one, side));
            int second = other.corners().indexOf(corner(one, side + 1));
            if (first >= 0 && second >= 0 && (first - second) % 2 != 0) {
                Vec pastFirst = corner(other, second + 2);
                Vec pastSecond = corner(other, first + 2);
                if (runsOn(corner(one, side - 1), corner(one, side), pastFirst)
                        && runsOn(corner(one, side + 2), corner(one, side + 1), pastSecond)) {
                    return new Panel(
                            List.of(corner(one, side - 1), pastFirst, pastSecond, corner(one, side + 2)),
                            one.material());
                }
            }
        }
        return null;
    }

    private static boolean runsOn(Vec from, Vec through, Vec to) {
        return through.minus(from).unit().minus(to.minus(through).unit()).length() < STRAIGHT;
    }
}
