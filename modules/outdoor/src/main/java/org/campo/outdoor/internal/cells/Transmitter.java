package org.campo.outdoor.internal.cells;

import java.util.Optional;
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
 * @param signal for a cell of LTE or NR
 */
public record Transmitter(
        String place,
        Cell cell,
        Position position,
        double heightM,
        Antenna antenna,
        double eirpDbm,
        Optional<CellSignal> signal) {
    Transmitter named(String name) {
        Cell renamed = new Cell(name, cell.site(), cell.pilotFraction(), cell.load());
        return new Transmitter(place, renamed, position, heightM, antenna, eirpDbm, signal);
    }

    public Transmitter at(Position other) {
        return new Transmitter(place, cell, other, heightM, antenna, eirpDbm, signal);
    }

    public Transmitter weakerBy(double lossDb) {
        return new Transmitter(place, cell, position, heightM, antenna, eirpDbm - lossDb, signal);
    }

    /** Without a technology, a network has only one carrier. */
    public boolean isOn(double frequencyMhz) {
        return signal.isEmpty() || signal.get().frequencyMhz() == frequencyMhz;
    }

    /** Whether it has the larger total power, or else the same in a wider channel. */
    boolean outranks(Transmitter other) {
        double widerDb = subcarriersDb() - other.subcarriersDb();
        double strongerDb = eirpDbm - other.eirpDbm + widerDb;
        return (widerDb != 0 && Math.abs(strongerDb) < 1e-9) ? widerDb > 0 : strongerDb > 0;
    }

    private double subcarriersDb() {
        return signal.map(own -> own.channel().subcarriersDb()).orElse(0.0);
    }
}
