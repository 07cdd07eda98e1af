package org.campo.coverage;

/**
 * A cell, as a pixel hears it.
 *
 * @param name the name that results give as the best server
 * @param site cells with the same site fade as one
 * @param pilotFraction the pilot's share of the cell's total power, above 0 and up to 1; used by {@link Metric#ECIO}
 * @param load the share of the cell's power that interferes, from 0 to 1; used by {@link Metric#SINR}
 */
public record Cell(String name, String site, double pilotFraction, double load) {
    public static final double DEFAULT_PILOT_FRACTION = 0.2;
    public static final double DEFAULT_LOAD = 1;

    public Cell {
        if (!(pilotFraction > 0 && pilotFraction <= 1)) {
            throw new IllegalArgumentException("pilotFraction must be above 0 and up to 1: " + pilotFraction);
        }
        if (!(load >= 0 && load <= 1)) {
            throw new IllegalArgumentException("load must be from 0 to 1: " + load);
        }
    }

    /** A cell with the default pilot fraction and load. */
    public Cell(String name, String site) {
        this(name, site, DEFAULT_PILOT_FRACTION, DEFAULT_LOAD);
    }
}
