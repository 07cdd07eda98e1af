package org.campo.geo.internal.crs;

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
public record LocalScale(double eastPerX, double eastPerY, double northPerX, double northPerY) {
    /** A map in metres whose y points to true north. */
    public static final LocalScale FLAT = new LocalScale(1, 0, 0, 1);

    static LocalScale inverting(double xPerEast, double xPerNorth, double yPerEast, double yPerNorth) {
        double determinant = xPerEast * yPerNorth - xPerNorth * yPerEast;
        if (!Double.isFinite(1 / determinant)) {
            throw new IllegalArgumentException("the map has no scale at the point");
        }
        return new LocalScale(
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
