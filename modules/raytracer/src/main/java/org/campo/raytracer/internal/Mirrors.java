package org.campo.raytracer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Anchor;
import org.campo.raytracer.internal.scene.Crossings;
import org.campo.raytracer.internal.scene.Scene;
import org.campo.raytracer.internal.scene.Wall;

/**
 * Finds an image's children. It leaves out a wall that the beam misses, and one that is hidden from the whole beam by
 * an opaque wall or by too many others. Both tests err towards keeping it, so no path is lost. It belongs to one
 * thread.
 */
final class Mirrors {
    private static final double MARGIN_M = 10 * Scene.TOUCH_M;

    private final Scene scene;
    private final Limits limits;
    private final Crossings crossings;

    Mirrors(Scene scene, Limits limits) {
        this.scene = scene;
        this.limits = limits;
        crossings = new Crossings(scene);
    }

    List<Image> childrenOf(Image image) {
        Beam beam = new Beam(image);
        List<Image> children = new ArrayList<>();
        for (Wall wall : scene.walls()) {
            if ((image.wall != null && wall.plane() == image.wall.plane()) || !wall.faces(wall.heightOf(image.point))) {
                continue;
            }
            List<Vec> lit = beam.clip(wall);
            if (!lit.isEmpty()) {
                int most = limits.transmissionsBeside(image.depth + 1);
                int transmissions = image.transmissions + screens(beam, image.point, lit, most + 1);
                if (transmissions <= most) {
                    children.add(new Image(image, wall, lit, transmissions));
                }
            }
        }
        return children;
    }

    /**
     * The walls that every ray to a polygon must pass, or {@code blocked} if one is opaque. The middle ray passes them
     * all.
     */
    private int screens(Beam beam, Vec apex, List<Vec> lit, int blocked) {
        Vec sum = lit.get(0);
        for (int i = 1; i < lit.size(); i++) {
            sum = sum.plus(lit.get(i));
        }
        crossings.find(apex, Anchor.AIR, sum.times(1.0 / lit.size()), Anchor.AIR, Integer.MAX_VALUE, false);
        int screens = 0;
        for (int i = 0; i < crossings.count(); i++) {
            if (hides(crossings.wall(i), beam, apex, lit)) {
                if (scene.isOpaque(crossings.wall(i))) {
                    return blocked;
                }
                screens++;
            }
        }
        return screens;
    }

    /** A convex wall that stops the ray to each corner stops all between them. */
    private static boolean hides(Wall screen, Beam beam, Vec apex, List<Vec> lit) {
        double before = screen.heightOf(apex);
        for (Vec corner : lit) {
            double after = screen.heightOf(corner);
            Vec hit = apex.plus(before / (before - after), corner.minus(apex));
            if (after * Math.signum(before) > -MARGIN_M
                    || !beam.isPastWindow(hit, MARGIN_M)
                    || !screen.contains(hit.x(), hit.y(), hit.z())) {
                return false;
            }
        }
        return true;
    }

    /** Knuth's estimate of the images down to a depth, from random descents. */
    double estimateImages(Vec source, int depth, int descents) {
        SplittableRandom random = new SplittableRandom(0);
        List<Image> first = depth == 0 ? List.of() : childrenOf(new Image(source));
        double sum = 0;
        for (int descent = 0; descent < descents; descent++) {
            double level = first.size();
            sum += level;
            for (List<Image> children = first; !children.isEmpty() && children.get(0).depth < depth; sum += level) {
                children = childrenOf(children.get(random.nextInt(children.size())));
                level *= children.size();
            }
        }
        return 1 + sum / descents;
    }
}
