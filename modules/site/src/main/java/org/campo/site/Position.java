package org.campo.site;

/**
 * A point on the map, in the units of the site's coordinate system.
 *
 * @param x towards the east
 * @param y towards the north
 */
public record Position(double x, double y) {
    public Position {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a position must be finite: " + x + ", " + y);
        }
        // Makes −0 and 0 one place.
        x += 0.0;
        y += 0.0;
    }
}
