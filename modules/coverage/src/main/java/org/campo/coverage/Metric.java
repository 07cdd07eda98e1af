package org.campo.coverage;

import java.util.Locale;

/** The ratio by which a link is judged. */
public enum Metric {
    /** UMTS Ec/I0: a cell's pilot over all that is received, its own cell's total power included. */
    ECIO,
    /** A cell's signal over the noise and the other cells' signals, each weighted by its load. */
    SINR;

    /** The name used in scenarios and outputs. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
