package org.campo.coverage;

import java.util.Locale;

/** The ratio by which a link is judged. */
public enum Metric {
    /** UMTS Ec/I0: a cell's pilot over all that is received, its own cell's total power included. */
    ECIO("Ec/I0", "pilot_fraction"),
    /** A cell's signal over the noise and the other cells' signals, each weighted by its load. */
    SINR("SINR", "load");

    private final String label;
    private final String shareKey;

    Metric(String label, String shareKey) {
        this.label = label;
        this.shareKey = shareKey;
    }

    /** The name used in scenarios and outputs. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name used in sentences and on axes. */
    public String label() {
        return label;
    }

    /** The key and column that hold {@link #shareOf}. */
    public String shareKey() {
        return shareKey;
    }

    /** The one property of a cell that the metric reads: its pilot fraction, or its load. */
    public double shareOf(Cell cell) {
        return this == ECIO ? cell.pilotFraction() : cell.load();
    }

    /** A cell with this {@linkplain #shareOf share}, and the default for the property that the metric ignores. */
    public Cell cell(String name, String site, double share) {
        return this == ECIO
                ? new Cell(name, site, share, Cell.DEFAULT_LOAD)
                : new Cell(name, site, Cell.DEFAULT_PILOT_FRACTION, share);
    }

    /** Whether a link's own cell is in its denominator. All links then share one, and the strongest is the best. */
    public boolean countsOwnCell() {
        return this == ECIO;
    }

    double weightOf(Cell cell) {
        return this == ECIO ? 1 / cell.pilotFraction() : cell.load();
    }
}
