package org.campo.raytracer.internal.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bounding-volume hierarchy, split by the surface-area heuristic and laid out depth first, so a walk needs no stack.
 */
final class BoxTree {
    /** Six bounds for each node. */
    final double[] bounds;
    /** For each node, the node that follows all its descendants. */
    final int[] skips;
    /** A leaf's wall; null for any other node. */
    final @Nullable Wall[] leaves;

    private int nodes;

    BoxTree(Wall[] walls, double[][] boxes) {
        int size = Math.max(2 * walls.length - 1, 0);
        bounds = new double[6 * size];
        skips = new int[size];
        leaves = new Wall[size];
        if (size > 0) {
            add(List.of(walls), boxes);
        }
    }

    private void add(List<Wall> walls, double[][] boxes) {
        int node = nodes++;
        double[] box = walls.stream()
                .map(wall -> boxes[wall.number()])
                .reduce(BoxTree::union)
                .orElseThrow();
        System.arraycopy(box, 0, bounds, 6 * node, 6);
        if (walls.size() == 1) {
            leaves[node] = walls.get(0);
        } else {
            Split best = IntStream.range(0, 3)
                    .mapToObj(axis -> split(walls, boxes, axis))
                    .min(Comparator.comparingDouble(Split::cost))
                    .orElseThrow();
            add(best.order.subList(0, best.first), boxes);
            add(best.order.subList(best.first, walls.size()), boxes);
        }
        skips[node] = nodes;
    }

    private record Split(List<Wall> order, int first, double cost) {}

    private static Split split(List<Wall> walls, double[][] boxes, int axis) {
        List<Wall> order = walls.stream()
                .sorted(Comparator.comparingDouble(wall -> boxes[wall.number()][axis] + boxes[wall.number()][axis + 3]))
                .toList();
        int size = order.size();
        double[] costs = new double[size];
        double[] before = boxes[order.get(0).number()];
        double[] after = boxes[order.get(size - 1).number()];
        for (int count = 1; count < size; count++) {
            costs[count] += count * surface(before);
            costs[size - count] += count * surface(after);
            before = union(before, boxes[order.get(count).number()]);
            after = union(after, boxes[order.get(size - 1 - count).number()]);
        }
        // Of equal splits the middle one wins, which keeps a pile of copies from making a chain.
        int first = IntStream.range(1, size)
                .reduce(size / 2, (best, count) -> costs[count] < costs[best] * (1 - 1e-9) ? count : best);
        return new Split(order, first, costs[first]);
    }

    private static double[] union(double[] one, double[] other) {
        double[] both = new double[6];
        Arrays.setAll(both, i -> i < 3 ? Math.min(one[i], other[i]) : Math.max(one[i], other[i]));
        return both;
    }

    private static double surface(double[] box) {
        return (box[3] - box[0]) * (box[4] - box[1])
                + (box[4] - box[1]) * (box[5] - box[2])
                + (box[5] - box[2]) * (box[3] - box[0]);
    }
}
