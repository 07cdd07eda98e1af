package org.campo.coverage.internal.transform;

import java.util.Arrays;

/**
 * A rival's factor ψ(s) = E[exp(−s z); z under the cut], for each mean level of its interference z relative to the
 * server's room. The cut is the level at which the rival would be the server itself.
 *
 * <p>Rows hold ψ − 1. A weak rival's ψ is too near 1 for a float, and a crowd raises it to a high power.
 */
final class RivalTable {
    private final int firstRow;
    private final int lastRow;
    private final int spanRows;
    private final float[] values;

    /** Holds rows {@code lowestRow} to {@code highestRow}, between which ψ varies, and a pass's span either side. */
    private RivalTable(LevelAxis axis, int lowestRow, int highestRow, int spareRowsAbove) {
        spanRows = axis.widestSpanRows();
        firstRow = lowestRow - spanRows;
        lastRow = highestRow + spareRowsAbove;
        values = new float[(lastRow + 2 - firstRow) * TermBlock.FLOATS];
    }

    /** The table for a rival that is too weak to reach its cut, or that spoils the link before it does. */
    static RivalTable uncut(LevelAxis axis, LevelQuadrature quadrature) {
        int highestRow = axis.overwhelmingRow() + axis.tailRows();
        RivalTable table = new RivalTable(axis, axis.negligibleRow(axis.sigmaDb()), highestRow, axis.widestSpanRows());
        table.integrateFrom(table.firstRow, axis.overwhelmingRow(), axis, quadrature);
        return table;
    }

    /** The table with a cut at {@code cutRow}. No node lies a whole tail under any site, so it can end there. */
    RivalTable cutAt(int cutRow, LevelAxis axis, LevelQuadrature quadrature) {
        int firstCutRow = cutRow - axis.tailRows();
        RivalTable table = new RivalTable(axis, firstCutRow, cutRow + axis.tailRows(), 0);
        for (int row = table.firstRow; row < firstCutRow; row++) {
            int from = indexOf(Math.max(row, firstRow));
            System.arraycopy(values, from, table.values, table.indexOf(row), TermBlock.FLOATS);
        }
        table.integrateFrom(firstCutRow, cutRow, axis, quadrature);
        return table;
    }

    private void integrateFrom(int fromRow, int cutRow, LevelAxis axis, LevelQuadrature quadrature) {
        double[] density = LevelQuadrature.sample(axis.tailRows(), axis::density);
        // The clipped tails are put back, or a crowd would multiply their loss.
        double perMass = LevelQuadrature.POINTS / Arrays.stream(density).sum();
        for (int row = fromRow; row <= lastRow + 1; row++) {
            double[] psi = quadrature.integrate(density, row, cutRow);
            for (int i = 0; i < TermBlock.FLOATS; i++) {
                values[indexOf(row) + i] = Floats.of(psi[i] * perMass - (i < TermBlock.TERMS ? 1 : 0));
            }
        }
    }

    private int indexOf(int row) {
        return (row - firstRow) * TermBlock.FLOATS;
    }

    /** Where a pass that walks down from {@code row} starts. Beyond the table's ends ψ no longer changes. */
    int startOf(int row) {
        return indexOf(Math.max(firstRow + spanRows, Math.min(row, lastRow)));
    }

    float[] values() {
        return values;
    }

    long bytes() {
        return (long) values.length * Float.BYTES;
    }
}
