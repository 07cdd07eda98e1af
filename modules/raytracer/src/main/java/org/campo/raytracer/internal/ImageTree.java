package org.campo.raytracer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Scene;
import org.campo.raytracer.internal.scene.Wall;

/** All the images of one source, laid out so that those which light a point are found in one scan. Immutable. */
final class ImageTree {
    /** The image's u, v and distance behind the wall, and its window. */
    private static final int STRIDE = 7;

    private final List<Image> images = new ArrayList<>();
    private final List<Wall> walls;
    /** For each wall, the images that shine from its back and then from its front, by rising depth. */
    private final Image[][] bySide;

    private final double[][] windows;

    ImageTree(Scene scene, Limits limits, Vec source, int depth) {
        Mirrors mirrors = new Mirrors(scene, limits);
        images.add(new Image(source));
        for (int next = 0; next < images.size() && images.get(next).depth < depth; next++) {
            images.addAll(mirrors.childrenOf(images.get(next)));
        }
        walls = scene.walls();
        List<List<Image>> sides = Stream.<List<Image>>generate(ArrayList::new)
                .limit(2L * walls.size())
                .toList();
        for (Image image : images) {
            if (image.wall != null) {
                sides.get(sideOf(image.wall, -image.wall.heightOf(image.point))).add(image);
            }
        }
        bySide = sides.stream().map(side -> side.toArray(Image[]::new)).toArray(Image[][]::new);
        windows = new double[bySide.length][];
        Arrays.setAll(windows, side -> flatten(walls.get(side / 2), bySide[side]));
    }

    private static int sideOf(Wall wall, double height) {
        return 2 * wall.number() + (height > 0 ? 1 : 0);
    }

    private static double[] flatten(Wall wall, Image[] side) {
        return Arrays.stream(side)
                .flatMapToDouble(image -> DoubleStream.of(
                        image.point.dot(wall.uAxis()),
                        image.point.dot(wall.vAxis()),
                        Math.abs(wall.heightOf(image.point)),
                        image.leastU,
                        image.mostU,
                        image.leastV,
                        image.mostV))
                .toArray();
    }

    Vec source() {
        return images.get(0).point;
    }

    /** The images down to a depth, the source first. */
    Stream<Image> downTo(int depth) {
        return images.stream().takeWhile(image -> image.depth <= depth);
    }

    /** Visits the source, and each image down to a depth whose window lies between it and the point. */
    void lighting(Vec point, int depth, Consumer<Image> visitor) {
        visitor.accept(images.get(0));
        for (int number = 0; number < walls.size() && depth > 0; number++) {
            Wall wall = walls.get(number);
            double height = wall.heightOf(point);
            int side = sideOf(wall, height);
            double[] flat = windows[side];
            double ahead = Math.abs(height);
            double u = point.dot(wall.uAxis());
            double v = point.dot(wall.vAxis());
            for (int at = 0, end = STRIDE * countDownTo(bySide[side], depth); at < end; at += STRIDE) {
                double behind = flat[at + 2];
                double span = behind + ahead;
                double spanU = flat[at] * ahead + u * behind;
                double spanV = flat[at + 1] * ahead + v * behind;
                // One branch on the least margin, since four would each be mispredicted.
                if (Math.min(
                                Math.min(spanU - flat[at + 3] * span, flat[at + 4] * span - spanU),
                                Math.min(spanV - flat[at + 5] * span, flat[at + 6] * span - spanV))
                        >= 0) {
                    visitor.accept(bySide[side][at / STRIDE]);
                }
            }
        }
    }

    private static int countDownTo(Image[] side, int depth) {
        if (side.length == 0 || side[side.length - 1].depth <= depth) {
            return side.length;
        }
        int count = 0;
        while (side[count].depth <= depth) {
            count++;
        }
        return count;
    }
}
