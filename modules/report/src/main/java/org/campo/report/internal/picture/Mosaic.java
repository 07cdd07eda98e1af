package org.campo.report.internal.picture;

import java.awt.image.BufferedImage;
import org.campo.engine.PixelResult;
import org.campo.engine.Status;
import org.campo.engine.internal.layer.Layer;
import org.campo.site.Raster;
import org.jspecify.annotations.Nullable;

/**
 * A raster at no more than the picture's resolution. Pixels that share a dot show their mean, or the last one's
 * category, and a failure wins.
 */
final class Mosaic {
    private final Viewport view;
    private final Shading shading;
    private final int columns;
    private final int rows;
    private final double[] sums;
    private final int[] counts;
    private final @Nullable Status[] shown;

    Mosaic(Raster raster, Viewport view, Shading shading) {
        this.shading = shading;
        this.view = view;
        columns = Math.min(raster.columns(), (int) view.box().getWidth());
        rows = Math.min(raster.rows(), (int) view.box().getHeight());
        sums = new double[columns * rows];
        counts = new int[columns * rows];
        shown = new Status[columns * rows];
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
            if (shown[dot] == null || shown[dot] == Status.NO_SIGNAL || pixel.status() == Status.FAILED) {
                shown[dot] = pixel.status();
            }
        }
    }

    BufferedImage paint() {
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
        for (int dot = 0; dot < counts.length; dot++) {
            Status status = shown[dot];
            if (status != null) {
                image.setRGB(dot % columns, dot / columns, shading.argbOf(status, sums[dot] / counts[dot]));
            }
        }
        return image;
    }
}
