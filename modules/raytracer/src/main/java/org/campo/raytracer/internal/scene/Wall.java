package org.campo.raytracer.internal.scene;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.campo.radio.internal.field.Vec;

/** A panel in a scene, with a frame of its own: u and v along it, and its height out of its front. */
public final class Wall implements Anchor {
    /** A point this near a plane is on it, and one this near a side is inside, so that no ray leaks through a seam. */
    private static final double TOLERANCE_M = 1e-9;

    private final int number;
    private final int plane;
    private final Material material;
    private final Vec normal;
    private final double offset;
    private final Vec uAxis;
    private final Vec vAxis;
    private final Vec[] corners;
    /** For each side, the unit vector into the wall, and its offset. */
    private final double[] sides;

    /** The panel, laid exactly onto a plane that is its own or very near it. */
    Wall(int number, int plane, Panel panel, Vec planeNormal, double planeOffset) {
        this.number = number;
        this.plane = plane;
        material = panel.material();
        double sign = Math.signum(panel.area().dot(planeNormal));
        normal = planeNormal.times(sign);
        offset = planeOffset * sign;
        corners = panel.corners().stream()
                .map(corner -> corner.plus(-heightOf(corner), normal))
                .toArray(Vec[]::new);
        uAxis = corners[1].minus(corners[0]).unit();
        vAxis = normal.cross(uAxis);
        sides = IntStream.range(0, corners.length)
                .boxed()
                .flatMapToDouble(side -> {
                    Vec inwards =
                            normal.cross(corner(side + 1).minus(corner(side))).unit();
                    return DoubleStream.of(inwards.x(), inwards.y(), inwards.z(), inwards.dot(corner(side)));
                })
                .toArray();
    }

    /** Its place in the scene's list. */
    public int number() {
        return number;
    }

    /** Walls in one plane have the same number here. */
    public int plane() {
        return plane;
    }

    @Override
    public boolean liesInPlaneOf(Wall wall) {
        return wall.plane == plane;
    }

    public Material material() {
        return material;
    }

    public Vec normal() {
        return normal;
    }

    public Vec uAxis() {
        return uAxis;
    }

    public Vec vAxis() {
        return vAxis;
    }

    public int corners() {
        return corners.length;
    }

    /** Counted round and round. */
    public Vec corner(int index) {
        return corners[index % corners.length];
    }

    /** Whether it is more of a floor than a wall. */
    public boolean isLevel() {
        return normal.z() * normal.z() > 0.5;
    }

    public double heightOf(Vec point) {
        return heightOf(point.x(), point.y(), point.z());
    }

    public double heightOf(double x, double y, double z) {
        return normal.x() * x + normal.y() * y + normal.z() * z - offset;
    }

    /** Whether it reflects what comes from a point at this height. */
    public boolean faces(double height) {
        return height > TOLERANCE_M || (height < -TOLERANCE_M && material.twoSided());
    }

    public Vec mirror(Vec point) {
        return point.plus(-2 * heightOf(point), normal);
    }

    /** How far inside its nearest side a point of its plane lies. */
    public double depthOf(double x, double y, double z) {
        double depth = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sides.length; i += 4) {
            double inside = sides[i] * x + sides[i + 1] * y + sides[i + 2] * z - sides[i + 3];
            depth = inside < depth ? inside : depth;
        }
        return depth;
    }

    public boolean contains(double x, double y, double z) {
        return depthOf(x, y, z) >= -TOLERANCE_M;
    }

    Vec inwardsFrom(int side) {
        return new Vec(sides[4 * side], sides[4 * side + 1], sides[4 * side + 2]);
    }

    /** The least x, y and z of its corners, and then the largest, with a margin. */
    double[] box() {
        double[] box = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            DoubleSummaryStatistics extent = Arrays.stream(corners)
                    .mapToDouble(corner -> corner.along(along))
                    .summaryStatistics();
            box[axis] = extent.getMin() - 1e-7;
            box[axis + 3] = extent.getMax() + 1e-7;
        }
        return box;
    }
}
