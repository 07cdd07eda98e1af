package org.campo.report.internal.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import org.campo.engine.PixelResult;
import org.campo.engine.Status;
import org.campo.engine.internal.layer.Layer;
import org.campo.site.Raster;

/**
 * A raster at no more than the picture's resolution. Pixels that share a dot show their mean, or the last one's
 * category, and a failure wins.
 */
final class Mosaic {
    private static final List<Status> STATUSES = List.of(Status.NO_SIGNAL, Status.OK, Status.FAILED);

    private final Viewport view;
    private final Shading shading;
    private final int columns;
    private final int rows;
    private final double[] sums;
    private final int[] counts;
    /** The last in {@link #STATUSES} of a dot's pixels, counted from 1. */
    private final byte[] shown;

    Mosaic(Raster raster, Viewport view, Shading shading) {
        this.shading = shading;
        this.view = view;
        columns = Math.min(raster.columns(), (int) view.box().getWidth());
        rows = Math.min(raster.rows(), (int) view.box().getHeight());
        sums = new double[columns * rows];
        counts = new int[columns * rows];
        shown = new byte[columns * rows];
    }

    void add(PixelResult pixel) {
        int column = (int) Math.floor(view.across(pixel.position().x()) * columns);
        int row = (int) Math.floor(view.down(pixel.position().y()) * rows);
        if (column >= 0 && column < columns && row >= 0 && row < rows) {
            int dot = row * columns + column;
            double value = shading.source().shadeOf(pixel);
            if (!Double.isNaN(value)) {
                boolean mean = shading.source().values() instanceof Layer.Numbers
                        && !shading.source().isDiscrete();
                sums[dot] = mean ? sums[dot] + value : value;
                counts[dot] = mean ? counts[dot] + 1 : 1;
            }
            shown[dot] = (byte) Math.max(shown[dot], STATUSES.indexOf(pixel.status()) + 1);
        }
    }

    BufferedImage paint() {
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
        int[] dots = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int dot = 0; dot < dots.length; dot++) {
            if (shown[dot] > 0) {
                dots[dot] = shading.argbOf(STATUSES.get(shown[dot] - 1), sums[dot] / counts[dot]);
            }
        }
        return image;
    }
}
