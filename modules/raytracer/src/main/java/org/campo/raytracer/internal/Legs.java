package org.campo.raytracer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Anchor;
import org.campo.raytracer.internal.scene.Crossings;
import org.campo.raytracer.internal.scene.Scene;
import org.campo.raytracer.internal.scene.Wall;
import org.jspecify.annotations.Nullable;

/** Checks whether an image really reaches a point. It allocates only for one that does, and belongs to one thread. */
final class Legs {

    private static final int MOST_REFLECTIONS = 64;

    private final Scene scene;
    private final Crossings crossings;
    // The leg in hand, from its source (0) by each reflection to its target.
    private final double[] points = new double[3 * (MOST_REFLECTIONS + 2)];
    private final Wall[] mirrors = new Wall[MOST_REFLECTIONS + 1];
    private final int[] ends = new int[MOST_REFLECTIONS + 1];

    Legs(Scene scene) {
        this.scene = scene;
        crossings = new Crossings(scene);
    }

    /** The leg with at most so many transmissions, or null.  */
    @Nullable
    Leg from(Image image, Vec target, Anchor anchor, int mostTransmissions) {
        if (image.transmissions > mostTransmissions || !findReflections(image, target, anchor)) {
            return null;
        }
        // From the target back, since the tree knows how many walls the rest of the path must pass.
        crossings.clear();
        for (Image at = image; at != null; at = at.parent) {
            int depth = at.depth;
            int most = mostTransmissions - at.transmissions;
            if (!crossings.add(
                    points,
                    3 * (depth + 1),
                    depth == image.depth ? anchor : mirrors[depth + 1],
                    3 * depth,
                    depth == 0 ? Anchor.AIR : mirrors[depth],
                    most,
                    true)) {
                return null;
            }
            ends[depth] = crossings.count();
        }
        List<Hop> hops = new ArrayList<>(image.depth + crossings.count());
        for (int depth = 0, i = crossings.count() - 1; depth <= image.depth; depth++) {
            Vec from = pointAt(depth);
            Vec to = pointAt(depth + 1);
            for (; i >= (depth == image.depth ? 0 : ends[depth + 1]); i--) {
                hops.add(new Hop.Specular(to.plus(crossings.share(i), from.minus(to)), crossings.wall(i), true));
            }
            if (depth < image.depth) {
                hops.add(new Hop.Specular(to, mirrors[depth + 1], false));
            }
        }
        return new Leg(hops, image.depth, image.point);
    }

    private Vec pointAt(int index) {
        return new Vec(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
    }

    private void setPoint(int index, double x, double y, double z) {
        points[3 * index] = x;
        points[3 * index + 1] = y;
        points[3 * index + 2] = z;
    }

    /** Walks back from the target, and returns whether each reflection falls on its wall. */
    private boolean findReflections(Image last, Vec target, Anchor anchor) {
        double x = target.x();
        double y = target.y();
        double z = target.z();
        setPoint(last.depth + 1, x, y, z);
        Image image = last;
        for (; image.wall != null && image.parent != null; image = image.parent) {
            double ahead = image.wall.heightOf(x, y, z);
            double behind = image.wall.heightOf(image.point);
            if (ahead * behind >= 0 || (image.depth == last.depth && anchor.liesInPlaneOf(image.wall))) {
                return false;
            }
            double share = ahead / (ahead - behind);
            x += share * (image.point.x() - x);
            y += share * (image.point.y() - y);
            z += share * (image.point.z() - z);
            if (!scene.owns(image.wall, x, y, z)) {
                return false;
            }
            mirrors[image.depth] = image.wall;
            setPoint(image.depth, x, y, z);
        }
        setPoint(0, image.point.x(), image.point.y(), image.point.z());
        return true;
    }

    /** Adds the transmissions of a straight segment. Returns false if it is blocked or has more than {@code most}. */
    boolean pass(Vec from, Anchor start, Vec to, Anchor end, int most, List<Hop> hops) {
        if (most < 0 || !crossings.find(from, start, to, end, most, true)) {
            return false;
        }
        for (int i = 0; i < crossings.count(); i++) {
            hops.add(new Hop.Specular(from.plus(crossings.share(i), to.minus(from)), crossings.wall(i), true));
        }
        return true;
    }

    /** Every leg from a tree's source to a point on a wall or in the air. */
    void all(
            ImageTree tree,
            Vec target,
            Anchor anchor,
            int reflections,
            IntUnaryOperator mostTransmissions,
            Consumer<Leg> found) {
        tree.lighting(target, reflections, image -> {
            Leg leg = from(image, target, anchor, mostTransmissions.applyAsInt(image.depth));
            if (leg != null) {
                found.accept(leg);
            }
        });
    }
}
