package org.campo.site.internal.earth;

import org.campo.site.Position;

/**
 * Turns a short step on the map into metres towards true east and true north. A map's own north differs from the true
 * one by up to a few degrees, and its scale can be far from 1.
 *
 * @param eastPerX metres east for a unit of x
 * @param eastPerY metres east for a unit of y
 * @param northPerX metres north for a unit of x
 * @param northPerY metres north for a unit of y
 */
public record Ground(double eastPerX, double eastPerY, double northPerX, double northPerY) {
    /** A map in metres whose y points to true north. */
    public static final Ground FLAT = new Ground(1, 0, 0, 1);

    static Ground inverting(double xPerEast, double xPerNorth, double yPerEast, double yPerNorth) {
        double determinant = xPerEast * yPerNorth - xPerNorth * yPerEast;
        if (!Double.isFinite(1 / determinant)) {
            throw new IllegalArgumentException("the map has no scale at the point");
        }
        return new Ground(
                yPerNorth / determinant, -xPerNorth / determinant, -yPerEast / determinant, xPerEast / determinant);
    }

    public double eastM(double dx, double dy) {
        return eastPerX * dx + eastPerY * dy;
    }

    public double northM(double dx, double dy) {
        return northPerX * dx + northPerY * dy;
    }

    public double metresBetween(Position from, Position to) {
        double eastM = eastM(to.x() - from.x(), to.y() - from.y());
        double northM = northM(to.x() - from.x(), to.y() - from.y());
        return Math.sqrt(eastM * eastM + northM * northM);
    }

    public double metresPerX() {
        return Math.sqrt(eastPerX * eastPerX + northPerX * northPerX);
    }

    public double metresPerY() {
        return Math.sqrt(eastPerY * eastPerY + northPerY * northPerY);
    }
}
