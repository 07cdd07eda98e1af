package org.campo.report.internal.gis;

import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.engine.CoverageMap;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.spill.PlaceSorter;
import org.campo.report.internal.WholeFile;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Site;

/**
 * Writes a map as a Cloud-Optimised GeoTIFF of Float32: the directories first, and then the tiles from the coarsest
 * overview to the map itself. No library at hand streams one, or writes BigTIFF.
 */
public final class GeoTiff {
    /** Of a row of the map's tiles. Those of the overviews take as much again. */
    private static final long MOST_BUFFER_BYTES = 16L << 20;

    private static final long MOST_CLASSIC_BYTES = 0xFFFF_FFFFL;

    private final Raster raster;
    private final Optional<Crs> crs;
    private final List<Band> bands;

    private GeoTiff(Layout layout, List<Band> bands) {
        this.bands = bands;
        raster = layout.raster().orElseThrow();
        crs = layout.crs().map(Crs::of);
    }

    public static void write(CoverageMap map, Layout layout, Path file) {
        write(map, layout, file, MOST_CLASSIC_BYTES);
    }

    /** A file that would be larger than {@code mostClassicBytes} is a BigTIFF. */
    public static void write(CoverageMap map, Layout layout, Path file, long mostClassicBytes) {
        GeoTiff tiff = new GeoTiff(layout, Band.of(map));
        WholeFile.writeAnywhere(file, out -> {
            try (PackedTiles tiles = new PackedTiles(file)) {
                List<TiffLevel> levels = tiff.levelsOf(map, tiles);
                boolean big = tiff.head(levels, false, 0).length + tiles.bytes() > mostClassicBytes;
                Channels.newOutputStream(out).write(tiff.head(levels, big, tiff.head(levels, big, 0).length));
                for (int level = levels.size() - 1; level >= 0; level--) {
                    for (PackedTiles.Tile tile : levels.get(level).packed) {
                        tiles.copy(tile, out);
                    }
                }
            }
        });
    }

    private List<TiffLevel> levelsOf(CoverageMap map, PackedTiles tiles) {
        boolean[] averaged = new boolean[bands.size()];
        IntStream.range(0, averaged.length)
                .forEach(band -> averaged[band] = bands.get(band).isAveraged());
        long rowBytes = (long) raster.columns() * bands.size() * Float.BYTES;
        int tileHeight =
                (int) Math.max(16, Math.min(Long.highestOneBit(MOST_BUFFER_BYTES / rowBytes), TiffLevel.TILE_WIDTH));
        TiffLevel full = new TiffLevel(raster.columns(), raster.rows(), tileHeight, averaged, tiles);
        if (isInRows(map.scenario().site())) {
            map.pixels()
                    .forEachOrdered(pixel ->
                            put(full, pixel.position(), band -> bands.get(band).numberIn(pixel)));
        } else {
            try (PlaceSorter sorter = new PlaceSorter(bands.size())) {
                map.pixels()
                        .forEachOrdered(pixel -> sorter.add(
                                pixel.position().x(),
                                pixel.position().y(),
                                bands.stream()
                                        .mapToLong(band -> Double.doubleToLongBits(band.numberIn(pixel)))
                                        .toArray()));
                sorter.drainInto(
                        (x, y, values) -> put(full, new Position(x, y), band -> Double.longBitsToDouble(values[band])));
            }
        }
        return full.finish();
    }

    private boolean isInRows(Site site) {
        int last = 0;
        for (long index = 0; index < site.size(); index++) {
            int row = raster.rowOf(site.position(index));
            if (row < last) {
                return false;
            }
            last = row;
        }
        return true;
    }

    private void put(TiffLevel full, Position position, IntToDoubleFunction values) {
        full.moveTo(raster.rowOf(position));
        int column = raster.columnOf(position);
        for (int band = 0; band < bands.size(); band++) {
            full.set(column, band, values.applyAsDouble(band));
        }
    }

    /** Its length does not depend on where the first tile starts. */
    private byte[] head(List<TiffLevel> levels, boolean big, long firstTile) {
        List<TiffDirectory> directories = new ArrayList<>();
        long at = firstTile;
        for (int number = levels.size() - 1; number >= 0; number--) {
            TiffLevel level = levels.get(number);
            long[] offsets = new long[level.packed.size()];
            for (int tile = 0; tile < offsets.length; tile++) {
                offsets[tile] = at + PackedTiles.MARGIN_BYTES;
                at += level.packed.get(tile).bytes();
            }
            directories.add(0, describe(level, number > 0, offsets, big));
        }
        return TiffDirectory.headOf(directories);
    }

    private TiffDirectory describe(TiffLevel level, boolean isOverview, long[] offsets, boolean big) {
        int count = bands.size();
        long[] sizes = level.packed.stream()
                .mapToLong(tile -> tile.bytes() - 2L * PackedTiles.MARGIN_BYTES)
                .toArray();
        TiffDirectory directory = new TiffDirectory(big)
                .longs(254, isOverview ? 1 : 0)
                .longs(256, level.columns)
                .longs(257, level.rows)
                .shorts(258, filled(count, Float.SIZE))
                .shorts(259, 8) // Deflate
                .shorts(262, 1) // black is 0
                .shorts(277, count)
                .shorts(284, 1) // bands interleaved
                .longs(322, TiffLevel.TILE_WIDTH)
                .longs(323, level.tileHeight)
                .offsets(324, offsets)
                .offsets(325, sizes)
                .shorts(338, filled(count - 1, 0)) // extra samples of no special kind
                .shorts(339, filled(count, 3)); // floating point
        if (!isOverview) {
            directory
                    .doubles(33_550, raster.pixelWidth(), raster.pixelHeight(), 0)
                    .doubles(33_922, 0, 0, 0, raster.west(), raster.north(), 0);
            crs.filter(system -> system.epsg().isPresent())
                    .ifPresent(system -> directory.shorts(34_735, geoKeysOf(system)));
            directory.text(
                    42_112,
                    IntStream.range(0, count)
                            .mapToObj(band -> bands.get(band).metadata(band))
                            .collect(Collectors.joining("", "<GDALMetadata>", "</GDALMetadata>")));
        }
        return directory.text(42_113, Numbers.plain(TiffLevel.NODATA));
    }

    /** Four shorts each for a header, the kind of model, pixels as areas, and the EPSG code. */
    private static int[] geoKeysOf(Crs crs) {
        boolean degrees = crs.isGeographic();
        int code = crs.epsg().orElseThrow();
        return new int[] {1, 1, 0, 3, 1024, 0, 1, degrees ? 2 : 1, 1025, 0, 1, 1, degrees ? 2048 : 3072, 0, 1, code};
    }

    private static int[] filled(int count, int value) {
        return IntStream.generate(() -> value).limit(count).toArray();
    }
}
