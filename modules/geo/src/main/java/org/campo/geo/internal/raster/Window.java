package org.campo.geo.internal.raster;

import java.util.List;
import java.util.stream.IntStream;
import org.campo.site.Raster;

/**
 * A rectangle of a raster's pixels.
 *
 * @param column the westernmost
 * @param row the northernmost
 * @param columns its width
 * @param rows its height
 */
public record Window(int column, int row, int columns, int rows) {
    public static Window of(Raster raster) {
        return new Window(0, 0, raster.columns(), raster.rows());
    }

    /** The pixels of this window that lie, at least in part, between some columns and rows. It may be empty. */
    public Window clipped(double left, double top, double right, double bottom) {
        int firstColumn = (int) Math.max(column, Math.floor(left));
        int firstRow = (int) Math.max(row, Math.floor(top));
        double width = Math.min(endColumn(), Math.ceil(right)) - firstColumn;
        double height = Math.min(endRow(), Math.ceil(bottom)) - firstRow;
        return width > 0 && height > 0
                ? new Window(firstColumn, firstRow, (int) width, (int) height)
                : new Window(0, 0, 0, 0);
    }

    public boolean isEmpty() {
        return columns == 0;
    }

    public boolean contains(int x, int y) {
        return x >= column && y >= row && x < endColumn() && y < endRow();
    }

    int endColumn() {
        return column + columns;
    }

    int endRow() {
        return row + rows;
    }

    /** From north to south, each of at most so many pixels, or of one row. */
    List<Window> strips(int mostPixels) {
        int step = Math.max(1, mostPixels / columns);
        return IntStream.rangeClosed(0, (rows - 1) / step)
                .mapToObj(i -> new Window(column, row + i * step, columns, Math.min(step, rows - i * step)))
                .toList();
    }
}
