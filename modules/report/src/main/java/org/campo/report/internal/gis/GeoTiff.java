package org.campo.report.internal.gis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.spill.PlaceSorter;
import org.campo.report.internal.WholeFile;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Site;

/**
 * Writes a map as a tiled Float32 GeoTIFF, a row of tiles at a time. No library at hand streams one, or writes BigTIFF.
 */
public final class GeoTiff {
    private static final float NODATA = -9999;
    private static final int TILE_WIDTH = 256;
    private static final long MOST_BUFFER_BYTES = 32L << 20;

    private final Raster raster;
    private final List<Band> bands;
    private final FileChannel out;
    private final TiffDirectory directory;
    private final int tileHeight;
    private final ByteBuffer[] tiles;
    private final List<Long> offsets = new ArrayList<>();
    private final List<Long> sizes = new ArrayList<>();
    private int tileRow;

    private GeoTiff(Raster raster, List<Band> bands, FileChannel out, boolean big) throws IOException {
        this.bands = bands;
        this.raster = raster;
        this.out = out;
        directory = new TiffDirectory(out, big);
        tiles = new ByteBuffer[(raster.columns() + TILE_WIDTH - 1) / TILE_WIDTH];
        int rowBytes = TILE_WIDTH * bands.size() * Float.BYTES;
        tileHeight = (int)
                Math.max(16, Math.min(Long.highestOneBit(MOST_BUFFER_BYTES / rowBytes / tiles.length), TILE_WIDTH));
        Arrays.setAll(
                tiles, any -> blank(ByteBuffer.allocate(tileHeight * rowBytes).order(ByteOrder.LITTLE_ENDIAN)));
    }

    private static ByteBuffer blank(ByteBuffer tile) {
        for (int at = 0; at < tile.capacity(); at += Float.BYTES) {
            tile.putFloat(at, NODATA);
        }
        return tile;
    }

    public static void write(CoverageMap map, Layout layout, Path file) {
        Raster raster = layout.raster().orElseThrow();
        double bytes =
                (double) raster.columns() * raster.rows() * Band.layersOf(map).size() * Float.BYTES;
        write(map, layout, file, bytes > 3.5e9);
    }

    /** {@code big} chooses BigTIFF, which a file over 4 GB needs. */
    public static void write(CoverageMap map, Layout layout, Path file, boolean big) {
        Raster raster = layout.raster().orElseThrow();
        WholeFile.writeAnywhere(file, out -> {
            GeoTiff tiff = new GeoTiff(raster, Band.of(map), out, big);
            if (isInRows(map.scenario().site(), raster)) {
                map.pixels().forEachOrdered(pixel -> tiff.put(pixel.position(), tiff.valuesOf(pixel)));
            } else {
                try (PlaceSorter sorter = new PlaceSorter(tiff.bands.size())) {
                    map.pixels()
                            .forEachOrdered(pixel -> sorter.add(
                                    pixel.position().x(),
                                    pixel.position().y(),
                                    Arrays.stream(tiff.valuesOf(pixel))
                                            .mapToLong(Double::doubleToLongBits)
                                            .toArray()));
                    sorter.drainInto((x, y, values) -> tiff.put(
                            new Position(x, y),
                            Arrays.stream(values)
                                    .mapToDouble(Double::longBitsToDouble)
                                    .toArray()));
                }
            }
            tiff.flushDownTo((raster.rows() + tiff.tileHeight - 1) / tiff.tileHeight);
            tiff.describe(layout.crs().map(Crs::of));
        });
    }

    private static boolean isInRows(Site site, Raster raster) {
        return LongStream.range(1, site.size())
                .allMatch(index -> raster.rowOf(site.position(index)) >= raster.rowOf(site.position(index - 1)));
    }

    private double[] valuesOf(PixelResult pixel) {
        double[] values = new double[bands.size()];
        Arrays.setAll(values, band -> bands.get(band).numberIn(pixel));
        return values;
    }

    private void put(Position position, double[] values) {
        int column = raster.columnOf(position);
        int row = raster.rowOf(position);
        flushDownTo(row / tileHeight);
        int first = (row % tileHeight * TILE_WIDTH + column % TILE_WIDTH) * values.length;
        for (int band = 0; band < values.length; band++) {
            tiles[column / TILE_WIDTH].putFloat(
                    (first + band) * Float.BYTES, Double.isNaN(values[band]) ? NODATA : (float) values[band]);
        }
    }

    private void flushDownTo(int wanted) {
        for (; tileRow < wanted; tileRow++) {
            for (ByteBuffer tile : tiles) {
                Deflater deflater = new Deflater(Deflater.BEST_SPEED);
                try {
                    offsets.add(out.position());
                    DeflaterOutputStream packed =
                            new DeflaterOutputStream(Channels.newOutputStream(out), deflater, 1 << 16);
                    packed.write(tile.array(), tile.arrayOffset(), tile.capacity());
                    packed.finish();
                    sizes.add(deflater.getBytesWritten());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                } finally {
                    deflater.end();
                }
                blank(tile);
            }
        }
    }

    private void describe(Optional<Crs> crs) throws IOException {
        int count = bands.size();
        directory
                .longs(256, raster.columns())
                .longs(257, raster.rows())
                .shorts(258, filled(count, Float.SIZE))
                .shorts(259, 8) // Deflate
                .shorts(262, 1) // black is 0
                .shorts(277, count)
                .shorts(284, 1) // bands interleaved
                .longs(322, TILE_WIDTH)
                .longs(323, tileHeight)
                .offsets(324, offsets)
                .offsets(325, sizes)
                .shorts(338, filled(count - 1, 0)) // extra samples of no special kind
                .shorts(339, filled(count, 3)) // floating point
                .doubles(33_550, raster.pixelWidth(), raster.pixelHeight(), 0)
                .doubles(33_922, 0, 0, 0, raster.west(), raster.north(), 0);
        crs.filter(system -> system.epsg().isPresent())
                .ifPresent(system -> directory.shorts(34_735, geoKeysOf(system)));
        directory
                .text(
                        42_112,
                        IntStream.range(0, count)
                                .mapToObj(band -> bands.get(band).metadata(band))
                                .collect(Collectors.joining("", "<GDALMetadata>", "</GDALMetadata>")))
                .text(42_113, Numbers.plain(NODATA))
                .finish();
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
