package org.campo.studies.internal.drivetest;

import org.campo.input.internal.Numbers;
import org.campo.input.internal.table.Row;

/**
 * Tells a last field that a logger did not finish, such as the -8 of -87.3, from one that only lacks its line break, by
 * the fields above it.
 */
final class LastField {
    private final int column;
    private int shortest = Integer.MAX_VALUE;
    private int longest;
    private double smallest = Double.POSITIVE_INFINITY;

    LastField(int column) {
        this.column = column;
    }

    void add(Row row) {
        double size = sizeOf(row);
        if (!row.isBlank(column) && !(size <= 1)) {
            shortest = Math.min(shortest, row.text(column).length());
            longest = Math.max(longest, row.text(column).length());
            smallest = size < smallest ? size : smallest;
        }
    }

    /** A number that lost a digit before its point is a tenth of what it was. */
    boolean seemsCut(Row row) {
        int length = row.text(column).length();
        return length < longest && (length < shortest || sizeOf(row) < smallest / 2);
    }

    private double sizeOf(Row row) {
        return Math.abs(Numbers.parse(row.text(column).replace(',', '.')));
    }
}
