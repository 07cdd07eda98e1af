package org.campo.raytracer.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Wall;
import org.jspecify.annotations.Nullable;

/** A source as it appears after some reflections, and the window on the last wall through which it shines. */
final class Image {
    /** Windows are widened by this, so that rounding never drops a path. */
    private static final double MARGIN_M = 1e-6;

    final Vec point;
    final @Nullable Image parent;
    /** Null for the source itself. */
    final @Nullable Wall wall;

    final int depth;
    /** The fewest walls that a ray has passed through on its way to the window. */
    final int transmissions;

    // The window, along the wall's axes.
    final double leastU;
    final double mostU;
    final double leastV;
    final double mostV;

    /** The source itself. */
    Image(Vec source) {
        point = source;
        parent = null;
        wall = null;
        depth = 0;
        transmissions = 0;
        leastU = 0;
        mostU = 0;
        leastV = 0;
        mostV = 0;
    }

    /** The image of {@code parent} in a wall, of which it lights the polygon {@code lit}. */
    Image(Image parent, Wall wall, List<Vec> lit, int transmissions) {
        point = wall.mirror(parent.point);
        this.parent = parent;
        this.wall = wall;
        depth = parent.depth + 1;
        this.transmissions = transmissions;
        DoubleSummaryStatistics u = new DoubleSummaryStatistics();
        DoubleSummaryStatistics v = new DoubleSummaryStatistics();
        for (Vec corner : lit) {
            u.accept(corner.dot(wall.uAxis()));
            v.accept(corner.dot(wall.vAxis()));
        }
        leastU = u.getMin() - MARGIN_M;
        mostU = u.getMax() + MARGIN_M;
        leastV = v.getMin() - MARGIN_M;
        mostV = v.getMax() + MARGIN_M;
    }
}
