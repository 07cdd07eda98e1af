package org.campo.report.internal.picture;

import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.campo.engine.PixelResult;
import org.campo.engine.Status;
import org.campo.site.Raster;

/** A raster at no more than the picture's resolution. Pixels that share a dot show their mean, and a failure wins. */
final class Mosaic {
    private final Viewport view;
    private final int columns;
    private final int rows;
    private final double[] sums;
    private final int[] counts;
    private final BitSet heard = new BitSet();

    Mosaic(Raster raster, Viewport view) {
        this.view = view;
        columns = Math.min(raster.columns(), (int) view.box().getWidth());
        rows = Math.min(raster.rows(), (int) view.box().getHeight());
        sums = new double[columns * rows];
        counts = new int[columns * rows];
    }

    void add(PixelResult pixel) {
        int column = (int) Math.floor(view.across(pixel.position().x()) * columns);
        int row = (int) Math.floor(view.down(pixel.position().y()) * rows);
        if (column >= 0 && column < columns && row >= 0 && row < rows) {
            int dot = row * columns + column;
            // A failed pixel's NaN spreads to its dot.
            sums[dot] += pixel.probability();
            counts[dot]++;
            if (pixel.status() != Status.NO_SIGNAL) {
                heard.set(dot);
            }
        }
    }

    BufferedImage paint(Bands bands) {
        int[] colours = IntStream.range(0, bands.count())
                .map(band -> bands.colour(band).getRGB())
                .toArray();
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
        for (int dot = 0; dot < counts.length; dot++) {
            if (counts[dot] > 0) {
                int colour =
                        Double.isNaN(sums[dot]) ? Bands.FAILED.getRGB() : colours[bands.of(sums[dot] / counts[dot])];
                image.setRGB(dot % columns, dot / columns, heard.get(dot) ? colour : Bands.NO_SIGNAL.getRGB());
            }
        }
        return image;
    }
}
