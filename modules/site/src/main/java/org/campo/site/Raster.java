package org.campo.site;

/**
 * A regular lattice of pixels, with rows from north to south.
 *
 * @param west the x of the first column's outer edge
 * @param north the y of the first row's outer edge
 * @param pixelWidth a pixel's size along x
 * @param pixelHeight a pixel's size along y
 * @param columns pixels from west to east
 * @param rows pixels from north to south
 */
public record Raster(double west, double north, double pixelWidth, double pixelHeight, int columns, int rows) {
    public Position centreOf(int column, int row) {
        return new Position(west + (column + 0.5) * pixelWidth, north - (row + 0.5) * pixelHeight);
    }

    /** The column that holds a point of the raster. */
    public int columnOf(Position point) {
        return Math.min((int) ((point.x() - west) / pixelWidth), columns - 1);
    }

    public int rowOf(Position point) {
        return Math.min((int) ((north - point.y()) / pixelHeight), rows - 1);
    }

    /** Whether a point lies on it, or on its edge. */
    public boolean contains(Position point) {
        return point.x() >= west && point.x() <= east() && point.y() >= south() && point.y() <= north;
    }

    public double east() {
        return west + columns * pixelWidth;
    }

    public double south() {
        return north - rows * pixelHeight;
    }
}
