package org.campo.outdoor.internal.far;

import org.campo.site.Position;
import org.campo.site.Raster;

/**
 * A square of a raster's pixels, with the points at which smooth sums are worked out for it: four by four of
 * Chebyshev's, and last its centre, which tests the interpolation between them.
 *
 * @param column its first
 * @param row its first
 * @param side in pixels, a power of two
 */
record Square(int column, int row, int side) {
    static final int ORDER = 4;
    static final int NODES = ORDER * ORDER;
    static final int POINTS = NODES + 1;

    /** Chebyshev's nodes on the side, from 0 to 1. */
    private static final double[] SHARES = {
        0.03806023374435663, 0.3086582838174551, 0.6913417161825449, 0.9619397662556434
    };

    private static final double[] SCALES = new double[ORDER];

    static {
        for (int i = 0; i < ORDER; i++) {
            SCALES[i] = 1 / productBut(i, SHARES[i]);
        }
    }

    private static double productBut(int node, double share) {
        return (share - SHARES[(node + 1) % ORDER])
                * (share - SHARES[(node + 2) % ORDER])
                * (share - SHARES[(node + 3) % ORDER]);
    }

    boolean holds(int otherColumn, int otherRow) {
        return (otherColumn & -side) == column && (otherRow & -side) == row;
    }

    /** The quarter that holds a pixel. */
    Square quarterAt(int otherColumn, int otherRow) {
        return new Square(otherColumn & -(side / 2), otherRow & -(side / 2), side / 2);
    }

    /** In pixels from the raster's edge. */
    double columnOf(int point) {
        return column + side * (point == NODES ? 0.5 : SHARES[point % ORDER]);
    }

    double rowOf(int point) {
        return row + side * (point == NODES ? 0.5 : SHARES[point / ORDER]);
    }

    Position positionOf(int point, Raster raster) {
        return new Position(
                raster.west() + columnOf(point) * raster.pixelWidth(),
                raster.north() - rowOf(point) * raster.pixelHeight());
    }

    /** Writes Lagrange's weight of each node for a place, in pixels from the raster's edge. */
    void weigh(double atColumn, double atRow, double[] weights) {
        double across = (atColumn - column) / side;
        double down = (atRow - row) / side;
        for (int i = 0; i < ORDER; i++) {
            weights[i] = SCALES[i] * productBut(i, across);
        }
        for (int j = ORDER - 1; j >= 0; j--) {
            double ofRow = SCALES[j] * productBut(j, down);
            for (int i = 0; i < ORDER; i++) {
                weights[j * ORDER + i] = weights[i] * ofRow;
            }
        }
    }

    static double interpolate(double[] values, int first, double[] weights) {
        double even = 0;
        double odd = 0;
        for (int node = 0; node < NODES; node += 2) {
            even += values[first + node] * weights[node];
            odd += values[first + node + 1] * weights[node + 1];
        }
        return even + odd;
    }
}
