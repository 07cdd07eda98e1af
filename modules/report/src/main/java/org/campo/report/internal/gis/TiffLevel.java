package org.campo.report.internal.gis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One resolution of a GeoTIFF. It takes rows from north to south, holds one row of tiles, and passes the rows on to the
 * overview of half its size, until one tile's width spans the map.
 */
final class TiffLevel {
    static final float NODATA = -9999;
    static final int TILE_WIDTH = 256;

    final int columns;
    final int rows;
    final int tileHeight;
    /** Those that are complete, row by row. */
    final List<PackedTiles.Tile> packed = new ArrayList<>();

    private final boolean[] averaged;
    private final PackedTiles store;
    private final List<ByteBuffer> tiles = new ArrayList<>();
    private final @Nullable TiffLevel overview;
    private final int[] coarseColumns;
    private final float[] row;
    private final byte[] counts;
    private int rowNumber;

    /** {@code averaged} says for each band whether an overview shows the mean of its pixels, or else the first. */
    TiffLevel(int columns, int rows, int tileHeight, boolean[] averaged, PackedTiles store) {
        this.columns = columns;
        this.rows = rows;
        this.tileHeight = tileHeight;
        this.averaged = averaged;
        this.store = store;
        int tileRowValues = TILE_WIDTH * averaged.length;
        for (int column = 0; column < columns; column += TILE_WIDTH) {
            tiles.add(ByteBuffer.allocate(tileHeight * tileRowValues * Float.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN));
        }
        row = new float[tiles.size() * tileRowValues];
        counts = new byte[row.length];
        Arrays.fill(row, NODATA);
        coarseColumns = IntStream.range(0, columns)
                .map(column -> holding(column, columns, (columns + 1) / 2))
                .toArray();
        overview = Math.max(columns, rows) > TILE_WIDTH
                ? new TiffLevel((columns + 1) / 2, (rows + 1) / 2, tileHeight, averaged, store)
                : null;
    }

    /** Replaces what a band of a pixel of the current row holds. NaN stands for no value. */
    void set(int column, int band, double value) {
        int at = column * averaged.length + band;
        row[at] = Double.isNaN(value) ? NODATA : (float) value;
        counts[at] = (byte) (Double.isNaN(value) ? 0 : 1);
    }

    /** Completes the rows to the north of this one. */
    void moveTo(int wanted) {
        while (rowNumber < wanted) {
            if (overview != null) {
                passOn(overview);
            }
            copyToTiles(rowNumber++ % tileHeight);
            if (rowNumber % tileHeight == 0 || rowNumber == rows) {
                for (int beyond = rowNumber; beyond % tileHeight != 0; beyond++) {
                    copyToTiles(beyond % tileHeight);
                }
                packed.addAll(store.add(tiles));
            }
        }
    }

    private void passOn(TiffLevel coarse) {
        coarse.moveTo(holding(rowNumber, rows, coarse.rows));
        int bands = averaged.length;
        for (int band = 0; band < bands; band++) {
            for (int column = 0, at = band; column < columns; column++, at += bands) {
                if (counts[at] > 0) {
                    coarse.add(coarseColumns[column] * bands + band, row[at], averaged[band]);
                }
            }
        }
    }

    private void add(int at, float value, boolean toMean) {
        if (counts[at] == 0) {
            row[at] = value;
            counts[at] = 1;
        } else if (toMean) {
            row[at] += (value - row[at]) / ++counts[at];
        }
    }

    /** The coarse pixel that holds a fine one's centre. Both span the same ground, even if the fine count is odd. */
    private static int holding(int pixel, int fine, int coarse) {
        return (int) ((pixel + 0.5) * coarse / fine);
    }

    /** Leaves the current row blank. */
    private void copyToTiles(int rowInTile) {
        int length = TILE_WIDTH * averaged.length;
        for (int tile = 0; tile < tiles.size(); tile++) {
            tiles.get(tile).asFloatBuffer().put(rowInTile * length, row, tile * length, length);
        }
        Arrays.fill(row, NODATA);
        Arrays.fill(counts, (byte) 0);
    }

    /** Completes this level and its overviews, and lists them from the finest on. */
    List<TiffLevel> finish() {
        List<TiffLevel> levels = new ArrayList<>();
        for (TiffLevel level = this; level != null; level = level.overview) {
            level.moveTo(level.rows);
            levels.add(level);
        }
        return levels;
    }
}
