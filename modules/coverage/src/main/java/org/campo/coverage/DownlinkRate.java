package org.campo.coverage;

/** The rate that a cell gives one user, which never falls as the SINR rises. */
public interface DownlinkRate {
    double mbpsAt(double sinrDb);

    /** The least SINR that gives a rate; +∞ if none does. */
    double sinrDbFor(double mbps);
}
