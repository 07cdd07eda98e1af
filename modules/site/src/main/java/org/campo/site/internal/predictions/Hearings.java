package org.campo.site.internal.predictions;

import java.util.Arrays;
import java.util.Comparator;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixel;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;

/** The rows of one pixel, packed: which cells it hears, how strongly, and with what noise and σ. */
final class Hearings {
    private static final int VALUES = 3;

    private Cell[] cells = new Cell[2];
    private double[] values = new double[cells.length * VALUES];
    private int count;

    /** Adds a cell, keeping them in order of name. Returns false if the pixel has that cell already. */
    boolean add(Cell cell, double powerDbm, double noiseDbm, double sigmaDb) {
        int found = Arrays.binarySearch(
                cells, 0, count, cell, Comparator.comparing(Cell::name).thenComparing(Cell::site));
        if (found >= 0) {
            return false;
        }
        if (count == cells.length) {
            cells = Arrays.copyOf(cells, count + count / 2 + 1);
            values = Arrays.copyOf(values, cells.length * VALUES);
        }
        int at = -found - 1;
        System.arraycopy(cells, at, cells, at + 1, count - at);
        System.arraycopy(values, at * VALUES, values, (at + 1) * VALUES, (count - at) * VALUES);
        cells[at] = cell;
        values[at * VALUES] = powerDbm;
        values[at * VALUES + 1] = noiseDbm;
        values[at * VALUES + 2] = sigmaDb;
        count++;
        return true;
    }

    /** Cells that differ in noise or σ need the model in full. */
    Pixel toPixel(Metric metric, double correlation) {
        Cells heard = new Cells(metric, Arrays.asList(cells).subList(0, count));
        double[] powersDbm = column(0);
        double[] noisesDbm = column(1);
        double[] sigmasDb = column(2);
        if (count > 0 && isConstant(noisesDbm) && isConstant(sigmasDb)) {
            return CellPixel.ofDbm(heard, powersDbm, noisesDbm[0], new Shadowing(sigmasDb[0], correlation));
        }
        return MatrixPixel.of(
                heard,
                powersDbm,
                Arrays.stream(noisesDbm).map(Decibels::toRatio).toArray(),
                sigmasDb,
                correlation);
    }

    private double[] column(int offset) {
        double[] column = new double[count];
        Arrays.setAll(column, n -> values[n * VALUES + offset]);
        return column;
    }

    private static boolean isConstant(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }
}
