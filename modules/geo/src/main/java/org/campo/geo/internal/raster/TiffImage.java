package org.campo.geo.internal.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/** One image of a TIFF, in blocks that are strips or tiles. Only the blocks under a window are unpacked. */
final class TiffImage {
    private static final int MOST_BYTES_AT_ONCE = 1 << 29;
    private static final int FILL_ORDER = 266;

    private final Path file;
    private final ByteOrder order;
    private final int columns;
    private final int rows;
    private final int bands;
    private final SampleType type;
    private final TiffCompression compression;
    private final int predictor;
    private final int blockColumns;
    private final int blockRows;
    private final int blocksAcross;
    private final int blocksDown;

    /** The samples that a block holds for each pixel: 1 where each band has blocks of its own. */
    private final int stride;

    private final int rowBytes;
    private final double[] offsets;
    private final double[] sizes;

    TiffImage(Path file, TiffTags tags) {
        this.file = file;
        order = tags.order();
        columns = tags.first(TIFF.TAG_IMAGE_WIDTH, 0);
        rows = tags.first(TIFF.TAG_IMAGE_HEIGHT, 0);
        Band.checkSize(file, columns, rows, false);
        bands = tags.first(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        compression = TiffCompression.of(tags.first(TIFF.TAG_COMPRESSION, 1), file);
        type = SampleType.of(tags.first(TIFF.TAG_SAMPLE_FORMAT, 1), tags.first(TIFF.TAG_BITS_PER_SAMPLE, 1), file);
        predictor = compression.takesPredictor() ? tags.first(TIFF.TAG_PREDICTOR, 1) : 1;
        refuseUnusual(tags);
        boolean tiled = tags.numbers(TIFF.TAG_TILE_WIDTH).length > 0;
        blockColumns = tags.first(TIFF.TAG_TILE_WIDTH, columns);
        blockRows =
                tiled ? tags.first(TIFF.TAG_TILE_HEIGTH, 0) : Math.min(rows, tags.first(TIFF.TAG_ROWS_PER_STRIP, rows));
        if (blockColumns < 1 || blockRows < 1 || bands < 1) {
            throw TiffTags.damaged(file, "its blocks have no size");
        }
        blocksAcross = (columns - 1) / blockColumns + 1;
        blocksDown = (rows - 1) / blockRows + 1;
        stride = tags.first(TIFF.TAG_PLANAR_CONFIGURATION, 1) == 2 ? 1 : bands;
        rowBytes = (int) Math.ceil((double) blockColumns * stride * type.bits() / 8);
        checkHeld(1);
        boolean tileTags = tags.numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
        offsets = tags.numbers(tileTags ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        sizes = tags.numbers(tileTags ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
        if (Math.min(offsets.length, sizes.length) < (double) blocksAcross * blocksDown * bands / stride) {
            throw TiffTags.damaged(file, "it lists fewer blocks than its size needs");
        }
    }

    private void refuseUnusual(TiffTags tags) {
        if (predictor < 1 || predictor > 3 || (predictor > 1 && !type.isWholeBytes())) {
            throw Unsupported.translate(file, "has the predictor " + predictor + " on " + type.bits() + "-bit samples");
        }
        if (Arrays.stream(tags.numbers(TIFF.TAG_BITS_PER_SAMPLE)).anyMatch(bits -> bits != type.bits())) {
            throw Unsupported.translate(file, "has bands of different types", "-b 1");
        }
        if (tags.first(FILL_ORDER, 1) != 1 || tags.first(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == 6) {
            throw Unsupported.translate(file, "has reversed bits or YCbCr colours");
        }
    }

    private void checkHeld(int blocks) {
        if ((double) rowBytes * blockRows * blocks > MOST_BYTES_AT_ONCE) {
            throw Unsupported.translate(file, "has a row of strips or tiles of over 512 MB", "-b 1 -co TILED=YES");
        }
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    int bands() {
        return bands;
    }

    /** A band, counted from 0. The blocks that a sparse file leaves out hold {@code absent}. */
    Samples band(int band, double absent) {
        return (window, receiver) -> {
            int first = window.column() / blockColumns;
            @Nullable ByteBuffer[] blocks = new ByteBuffer[(window.endColumn() - 1) / blockColumns - first + 1];
            checkHeld(blocks.length);
            int plane = stride == 1 ? band : 0;
            double[] values = new double[window.columns()];
            try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
                for (int row = window.row(); row < window.endRow(); row++) {
                    if (row == window.row() || row % blockRows == 0) {
                        for (int i = 0; i < blocks.length; i++) {
                            blocks[i] = block(in, plane, first + i, row / blockRows);
                        }
                    }
                    int start = row % blockRows * rowBytes;
                    for (int i = 0; i < values.length; i++) {
                        int column = window.column() + i;
                        ByteBuffer block = blocks[column / blockColumns - first];
                        values[i] = block == null
                                ? absent
                                : finite(type.at(block, start, column % blockColumns * stride + band - plane));
                    }
                    receiver.accept(values);
                }
            }
        };
    }

    private static double finite(double sample) {
        return Double.isInfinite(sample) ? Double.NaN : sample;
    }

    private @Nullable ByteBuffer block(RandomAccessFile in, int plane, int across, int down) throws IOException {
        int index = (plane * blocksDown + down) * blocksAcross + across;
        if (sizes[index] == 0) {
            return null;
        }
        String name = "block " + (index + 1) + " of " + offsets.length;
        if (!(offsets[index] > 0 && sizes[index] > 0 && offsets[index] + sizes[index] <= in.length())) {
            throw TiffTags.damaged(file, name + " lies outside the file, which may have been cut short");
        }
        int usedRows = Math.min(blockRows, rows - down * blockRows);
        byte[] bytes = new byte[(int) Math.min(sizes[index], 2.0 * rowBytes * blockRows + 4096)];
        in.seek((long) offsets[index]);
        in.readFully(bytes);
        try {
            bytes = compression.unpack(bytes, usedRows * rowBytes);
        } catch (IOException | RuntimeException e) {
            throw new InputException(file.toString(), "is damaged: " + name + " is not valid " + compression, e);
        }
        if (bytes.length < usedRows * rowBytes) {
            throw TiffTags.damaged(file, name + " holds too few samples");
        }
        ByteBuffer block = ByteBuffer.wrap(bytes).order(order);
        for (int row = 0; row < usedRows; row++) {
            if (predictor == 2) {
                type.addDifferences(block, row * rowBytes, blockColumns * stride, stride);
            } else if (predictor == 3) {
                type.addByteDifferences(block, row * rowBytes, blockColumns * stride, stride);
            }
        }
        return block;
    }
}
