package org.campo.indoor.internal.drawing;

import org.locationtech.jts.geom.LineSegment;

/**
 * A straight stretch of wall, or one face of it. Lengths are in metres.
 *
 * @param line along its middle
 * @param thicknessM between its faces; 0 for a single line
 * @param layer its number, in the scenario's order
 */
public record DrawnWall(LineSegment line, double thicknessM, int layer) {
    DrawnWall along(LineSegment other) {
        return new DrawnWall(other, thicknessM, layer);
    }
}
