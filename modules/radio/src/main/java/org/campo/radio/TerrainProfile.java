package org.campo.radio;

/**
 * The ground under a path, from the mast at point 0 to the receiver at the last point. Only Campo implements it, and
 * later versions may add methods.
 */
public interface TerrainProfile {
    /** The number of points, which is 2 or more. */
    int points();

    /** From the mast, along the ground. */
    double distanceM(int point);

    /** Over the sea, without the bulge of the earth. */
    double heightM(int point);

    /** The distance of the last point, which is 1 m or more. */
    default double lengthM() {
        return distanceM(points() - 1);
    }
}
