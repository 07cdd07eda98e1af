package org.campo.outdoor.internal.far;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Shadowing;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.jspecify.annotations.Nullable;

/**
 * A network's pixels from a tree of square tiles. Each tile hands its quarters the cells that are near it, and the sums
 * over all others. So a pixel costs the same however large the network is, and a tile costs a few pixels.
 *
 * <p>A tile depends on the map alone. Those around the rows in hand are kept, and any number of threads share them.
 */
public final class FarField {
    /** Tiles this many rows of pixels away are not wanted again soon. */
    private static final int ROWS_IN_HAND = 32;

    private final Network network;
    private final Tile whole;
    private final Node root;
    private final int mostKept;
    private final Map<Square, Node> kept = new ConcurrentHashMap<>();
    private final ThreadLocal<TilePixels.@Nullable Reader> readers;

    /**
     * What the tiles are made from.
     *
     * @param cells all of them
     * @param positions of each cell, on the map
     * @param raster the map's
     * @param sigma a site's own shadowing, in nepers
     */
    public record Network(Cells cells, List<Position> positions, Raster raster, double sigma) {}

    /** A tile that is made once, by the first thread that needs it. */
    private final class Node {
        private @Nullable Tile tile;
        private @Nullable TilePixels pixels;

        synchronized Tile tile(Tile larger, Square square) {
            if (tile == null) {
                tile = Division.of(network, larger, square);
            }
            return tile;
        }

        synchronized TilePixels pixels(Tile undivided) {
            if (pixels == null) {
                pixels = new TilePixels(network.cells, undivided);
            }
            return pixels;
        }
    }

    public FarField(Network network, CellField field) {
        this.network = network;
        Cells cells = network.cells;
        int[] bySite = IntStream.range(0, cells.size())
                .boxed()
                .sorted(Comparator.comparingInt(cells::siteOf).thenComparingInt(cells::carrierOf))
                .mapToInt(cell -> cell)
                .toArray();
        int side =
                Integer.highestOneBit(Math.max(Math.max(network.raster.columns(), network.raster.rows()) * 2 - 1, 32));
        whole = new Tile(new Square(0, 0, side), bySite, cells.sites(), field.only(bySite), List.of(), 0);
        root = new Node();
        readers = new ThreadLocal<>();
        mostKept = 256 + network.raster.columns() / 2;
    }

    /** The pixel whose centre is this point, with a further loss on every path. */
    public CellPixel pixelAt(Position point, double furtherDb, double noiseMw, Shadowing shadowing) {
        int column = network.raster.columnOf(point);
        int row = network.raster.rowOf(point);
        TilePixels.Reader reader = readers.get();
        if (reader == null || !reader.pixels().tile().square().holds(column, row)) {
            reader = pixelsAt(column, row).new Reader();
            readers.set(reader);
        }
        return reader.pixelAt(column, row, point, furtherDb, noiseMw, shadowing);
    }

    private TilePixels pixelsAt(int column, int row) {
        if (kept.size() > mostKept) {
            kept.keySet()
                    .removeIf(square ->
                            square.row() > row + ROWS_IN_HAND || square.row() + square.side() < row - ROWS_IN_HAND);
        }
        Node node = root;
        Tile tile = whole;
        while (tile.isDivided()) {
            Square quarter = tile.square().quarterAt(column, row);
            node = kept.computeIfAbsent(quarter, any -> new Node());
            tile = node.tile(tile, quarter);
        }
        return node.pixels(tile);
    }
}
