package org.campo.server.internal.view;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.campo.geo.internal.crs.Crs;
import org.campo.site.Position;
import org.campo.site.Raster;

/**
 * A square of 256 by 256 dots of a {@link View}, numbered as web maps number theirs. A site that is not on the earth
 * lies on the same plane with its own metres. The page colours the dots, so that a change of colours needs no new tile.
 *
 * @param zoom from 0, at which one tile spans the earth
 * @param x from the west
 * @param y from the north
 */
public record Tile(int zoom, long x, long y) {
    private static final int SIDE = 256;
    private static final double RADIUS_M = 6_378_137;

    /** The projection is exact at every so many dots of a row, and straight between them. */
    private static final int STRIDE = 32;

    /** The dots from north to south, each of which is that of the pixel under its centre. */
    public byte[] cut(View view, Path folder) throws IOException {
        return cut(view, folder.resolve(View.DOTS), View.DOT_BYTES);
    }

    byte[] cut(View view, Path source, int dotBytes) throws IOException {
        UnaryOperator<Position> toMap = UnaryOperator.identity();
        if (!view.crs().isEmpty()) {
            UnaryOperator<Position> fromDegrees = Crs.of(view.crs()).fromDegrees();
            toMap = plane -> fromDegrees.apply(new Position(
                    Math.toDegrees(plane.x() / RADIUS_M), Math.toDegrees(Math.atan(Math.sinh(plane.y() / RADIUS_M)))));
        }
        byte[] dots = new byte[SIDE * SIDE * dotBytes];
        try (FileChannel file = FileChannel.open(source)) {
            Window window = new Window(file, dotBytes);
            for (int first = 0; first < SIDE * SIDE; first += STRIDE) {
                try {
                    copy(
                            toMap.apply(onPlane(first, 0)),
                            toMap.apply(onPlane(first, STRIDE)),
                            view,
                            window,
                            dots,
                            first);
                } catch (IllegalArgumentException beyondTheMap) {
                    // No pixel lies where the site's own system does not reach.
                }
            }
        }
        return dots;
    }

    private Position onPlane(int dot, int further) {
        double span = Math.scalb(2 * Math.PI * RADIUS_M, -zoom);
        return new Position(
                span * (x + (dot % SIDE + further + 0.5) / SIDE) - Math.PI * RADIUS_M,
                Math.PI * RADIUS_M - span * (y + (Math.floorDiv(dot, SIDE) + 0.5) / SIDE));
    }

    private static void copy(Position from, Position to, View view, Window window, byte[] dots, int first)
            throws IOException {
        Raster raster = view.raster();
        for (int i = 0; i < STRIDE; i++) {
            double column = (from.x() + (to.x() - from.x()) * i / STRIDE - raster.west()) / raster.pixelWidth();
            double row = (raster.north() - from.y() - (to.y() - from.y()) * i / STRIDE) / raster.pixelHeight();
            if (column >= 0 && row >= 0 && column < raster.columns() && row < raster.rows()) {
                window.copy(view.dotAt((int) column, (int) row), dots, first + i);
            }
        }
    }

    /** The part of the file that was read last. */
    private static final class Window {
        private final FileChannel file;
        private final ByteBuffer bytes = ByteBuffer.allocate(1 << 12).limit(0);
        private final int dotBytes;
        private long start;

        Window(FileChannel file, int dotBytes) {
            this.dotBytes = dotBytes;
            this.file = file;
        }

        void copy(long dot, byte[] dots, int at) throws IOException {
            long offset = dot * dotBytes;
            if (offset < start || offset + dotBytes > start + bytes.limit()) {
                start = offset;
                file.read(bytes.clear(), offset);
                bytes.flip();
            }
            if (bytes.limit() >= dotBytes) {
                bytes.get((int) (offset - start), dots, at * dotBytes, dotBytes);
            }
        }
    }
}
