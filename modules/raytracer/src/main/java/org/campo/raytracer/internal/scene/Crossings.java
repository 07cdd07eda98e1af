package org.campo.raytracer.internal.scene;

import java.util.Arrays;
import org.campo.radio.internal.field.Vec;

/** Finds the walls that straight segments pass through, in order. It allocates nothing, and belongs to one thread. */
public final class Crossings {
    private final Scene scene;
    private final BoxTree tree;
    private final double[] segment = new double[6];
    private Wall[] walls = new Wall[16];
    private double[] shares = new double[16];
    private int count;

    public Crossings(Scene scene) {
        this.scene = scene;
        tree = scene.boxes();
    }

    public void clear() {
        count = 0;
    }

    /** Clears, and then does as {@link #add}. */
    public boolean find(Vec from, Anchor start, Vec to, Anchor end, int most, boolean strict) {
        for (int axis = 0; axis < 3; axis++) {
            segment[axis] = from.along(axis);
            segment[axis + 3] = to.along(axis);
        }
        clear();
        return add(segment, 0, start, 3, end, most, strict);
    }

    /**
     * Adds the crossings of the segment between two of {@code points}, each given by the index of its x.
     *
     * @return false, with the search cut short, if there are now more than {@code most} in all, or if {@code strict}
     *     and a wall is not traversable
     */
    public boolean add(double[] points, int from, Anchor start, int to, Anchor end, int most, boolean strict) {
        int first = count;
        double x = points[from];
        double y = points[from + 1];
        double z = points[from + 2];
        double stepX = points[to] - x;
        double stepY = points[to + 1] - y;
        double stepZ = points[to + 2] - z;
        double perX = reciprocal(stepX);
        double perY = reciprocal(stepY);
        double perZ = reciprocal(stepZ);
        int nearX = perX < 0 ? 3 : 0;
        int nearY = perY < 0 ? 4 : 1;
        int nearZ = perZ < 0 ? 5 : 2;
        double[] bounds = tree.bounds;
        for (int node = 0; node < tree.skips.length && count <= most; ) {
            int at = 6 * node;
            double enter = Math.max(
                    Math.max((bounds[at + nearX] - x) * perX, (bounds[at + nearY] - y) * perY),
                    Math.max((bounds[at + nearZ] - z) * perZ, 0));
            double leave = Math.min(
                    Math.min((bounds[at + 3 - nearX] - x) * perX, (bounds[at + 5 - nearY] - y) * perY),
                    Math.min((bounds[at + 7 - nearZ] - z) * perZ, 1));
            Wall wall = enter > leave ? null : tree.leaves[node];
            node = enter > leave ? tree.skips[node] : node + 1;
            if (wall == null) {
                continue;
            }
            double before = wall.heightOf(x, y, z);
            double after = wall.heightOf(points[to], points[to + 1], points[to + 2]);
            double share = before / (before - after);
            if ((before < 0) != (after < 0)
                    && !start.liesInPlaneOf(wall)
                    && !end.liesInPlaneOf(wall)
                    && scene.owns(wall, x + share * stepX, y + share * stepY, z + share * stepZ)) {
                if (strict && !wall.material().traversable()) {
                    return false;
                }
                insert(first, wall, share);
            }
        }
        return count <= most;
    }

    private static double reciprocal(double step) {
        return step == 0 ? 1e200 : 1 / step;
    }

    private void insert(int first, Wall wall, double share) {
        if (count == walls.length) {
            walls = Arrays.copyOf(walls, 2 * count);
            shares = Arrays.copyOf(shares, 2 * count);
        }
        int place = count++;
        for (; place > first && shares[place - 1] > share; place--) {
            walls[place] = walls[place - 1];
            shares[place] = shares[place - 1];
        }
        walls[place] = wall;
        shares[place] = share;
    }

    public int count() {
        return count;
    }

    public Wall wall(int crossing) {
        return walls[crossing];
    }

    /** How far along its segment it is, from 0 to 1. */
    public double share(int crossing) {
        return shares[crossing];
    }
}
