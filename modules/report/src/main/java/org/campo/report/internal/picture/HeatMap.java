package org.campo.report.internal.picture;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.campo.engine.internal.layer.Viridis;

/** A value over a lattice of two coordinates, in the viridis colours. Where it has none, the sheet stays white. */
public final class HeatMap {
    private static final int KEY_WIDTH = 120;
    private static final int KEY_STEPS = 128;

    private HeatMap() {}

    /** A function of x and y, at each of these rising columns and rows. */
    public static BufferedImage draw(
            Axis x, double[] columns, Axis y, double[] rows, Axis colour, DoubleBinaryOperator function) {
        double[] values = new double[columns.length * rows.length];
        Arrays.setAll(values, i -> function.applyAsDouble(columns[i % columns.length], rows[i / columns.length]));
        return draw(x, columns, y, rows, colour, values);
    }

    /** Each sample has a value, and x moves fastest. The coordinates rise, and may be repeated for each sample. */
    public static BufferedImage draw(Axis x, double[] xs, Axis y, double[] ys, Axis colour, double[] values) {
        double[] columns = Arrays.stream(xs).distinct().toArray();
        double[] rows = Arrays.stream(ys).distinct().toArray();
        Axis.Fitted across = x.fit(Arrays.stream(columns), 0);
        Axis.Fitted up = y.fit(Arrays.stream(rows), 0);
        Axis.Fitted shades = colour.fit(Arrays.stream(values), 0);
        Frame frame = new Frame(colour.label(), across, up, KEY_WIDTH);
        BufferedImage dots = new BufferedImage(
                (int) frame.box().getWidth(), (int) frame.box().getHeight(), BufferedImage.TYPE_INT_ARGB);
        int[] columnOf = nearest(columns, across, dots.getWidth());
        int[] rowOf = nearest(rows, up, dots.getHeight());
        for (int row = 0; row < rowOf.length; row++) {
            for (int column = 0; column < columnOf.length; column++) {
                double share = shades.shareOf(values[rowOf[row] * columns.length + columnOf[column]]);
                if (!Double.isNaN(share)) {
                    dots.setRGB(column, rowOf.length - 1 - row, 0xFF000000 | Viridis.at(Math.max(share, 0)));
                }
            }
        }
        frame.canvas().paste(dots, frame.box());
        drawKey(
                frame.canvas(),
                shades,
                new Rectangle2D.Double(
                        frame.box().getMaxX() + 16,
                        frame.box().getY(),
                        16,
                        frame.box().getHeight()));
        return frame.finish();
    }

    /** For each of so many dots along an axis, the nearest sample. */
    private static int[] nearest(double[] samples, Axis.Fitted axis, int dots) {
        int[] nearest = new int[dots];
        for (int dot = 0, sample = 0; dot < dots; dot++) {
            while (sample + 1 < samples.length
                    && axis.shareOf(samples[sample]) + axis.shareOf(samples[sample + 1]) < 2 * (dot + 0.5) / dots) {
                sample++;
            }
            nearest[dot] = sample;
        }
        return nearest;
    }

    private static void drawKey(Canvas canvas, Axis.Fitted shades, Rectangle2D bar) {
        BufferedImage ramp = new BufferedImage(1, KEY_STEPS, BufferedImage.TYPE_INT_RGB);
        for (int step = 0; step < KEY_STEPS; step++) {
            ramp.setRGB(0, step, Viridis.at(1 - (step + 0.5) / KEY_STEPS));
        }
        canvas.paste(ramp, bar);
        shades.ticks(6)
                .forEach((value, label) -> canvas.text(
                        label,
                        bar.getMaxX() + 7,
                        bar.getMaxY() - shades.shareOf(value) * bar.getHeight() + 5,
                        Canvas.LEFT,
                        Canvas.FAINT));
    }
}
