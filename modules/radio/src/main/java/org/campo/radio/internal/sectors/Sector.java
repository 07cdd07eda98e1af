package org.campo.radio.internal.sectors;

import org.campo.radio.internal.Antenna;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.field.Vec;

/**
 * A cell over level ground.
 *
 * @param x on the map
 * @param y on the map
 * @param alongX the metres east (as x) and north (as y) that a unit of the map's x goes
 * @param alongY those of its y
 * @param aboveM the antenna over the receivers
 * @param antenna with any pattern; a parabola is the quickest
 * @param loss which must steepen
 * @param eirpDbm in the main beam
 */
public record Sector(
        double x, double y, Vec alongX, Vec alongY, double aboveM, Antenna antenna, LossCurve loss, double eirpDbm) {
    /** Whether a {@link SectorField} can take it. */
    public boolean fitsSectorField() {
        return loss.steepens();
    }
}
