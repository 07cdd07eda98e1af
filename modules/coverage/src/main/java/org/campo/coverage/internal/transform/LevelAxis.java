package org.campo.coverage.internal.transform;

import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;

/**
 * The axis that the tables for one σ′ share: levels in rows, a fixed fraction of σ′ apart, with row 0 at a ratio of 1.
 *
 * @param sigmaDb σ′
 * @param resolution how finely it is divided
 */
record LevelAxis(double sigmaDb, Resolution resolution) {
    /** Interference that is this far under the room on average, or further, changes nothing. */
    private static final double NEGLIGIBLE_DB = -80;

    /** Interference that is this far over the room makes exp(−s z) vanish. */
    private static final double OVERWHELMING_DB = 7;

    double rowDb() {
        return sigmaDb / resolution.rowsPerSigma();
    }

    /** The row, with its fraction, of a power ratio. */
    double rowOf(double ratio) {
        return Decibels.of(ratio) * (resolution.rowsPerSigma() / sigmaDb);
    }

    double ratioAt(double row) {
        return Decibels.toRatio(row * rowDb());
    }

    /** The row under which a level that fades by {@code fadingDb} has no effect. */
    int negligibleRow(double fadingDb) {
        double meanOverMedianDb = Decibels.NEPERS * fadingDb * fadingDb / 2;
        return (int) Math.floor((NEGLIGIBLE_DB - meanOverMedianDb) / rowDb());
    }

    /**
     * The nearest cut that has a table. Under a ratio of 1 the cuts thin out, as exp(−s z) varies ever less between
     * them, so that cells of every load need few tables.
     */
    int tabulatedCut(double row) {
        int step = Math.min(
                Integer.highestOneBit(1 + (int) (-row / 12)), Integer.highestOneBit(resolution.rowsPerSigma() / 6));
        return Math.max((int) Math.rint(row / step) * step, negligibleRow(0));
    }

    int overwhelmingRow() {
        return (int) Math.ceil(OVERWHELMING_DB / rowDb());
    }

    int tailRows() {
        return (int) Math.ceil(Resolution.TAIL_SIGMAS * resolution.rowsPerSigma());
    }

    int widestSpanRows() {
        return Resolution.WIDEST_SPAN_SIGMAS * resolution.rowsPerSigma();
    }

    /**
     * The density, for each row, of a site's own fading. Interpolating between rows adds from 0 to 1/4 row² to its
     * variance, so 1/8 is taken off here.
     */
    double density(double rows) {
        double sigma = Math.sqrt((double) resolution.rowsPerSigma() * resolution.rowsPerSigma() - 1.0 / 8);
        return Normal.density(rows / sigma) / sigma;
    }
}
