package org.campo.outdoor.internal.cells;

import org.campo.coverage.Cell;
import org.campo.radio.internal.Antenna;
import org.campo.site.Position;

/**
 * A row of a cell table, understood.
 *
 * @param place the file and line
 * @param cell its name is empty if the table gives none
 * @param position as the table gives it, which may be in degrees
 * @param heightM over the ground
 * @param antenna with its azimuth from true north
 * @param eirpDbm in the main beam, of the signal that the metric judges
 */
public record Transmitter(String place, Cell cell, Position position, double heightM, Antenna antenna, double eirpDbm) {
    Transmitter named(String name) {
        Cell renamed = new Cell(name, cell.site(), cell.pilotFraction(), cell.load());
        return new Transmitter(place, renamed, position, heightM, antenna, eirpDbm);
    }

    public Transmitter at(Position other) {
        return new Transmitter(place, cell, other, heightM, antenna, eirpDbm);
    }
}
