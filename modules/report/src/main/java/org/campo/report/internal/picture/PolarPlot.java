package org.campo.report.internal.picture;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import org.campo.input.internal.Numbers;

/** A cut through an antenna's pattern, over the top 40 dB. */
public final class PolarPlot {
    private static final double CENTRE_X = Frame.WIDTH / 2.0;
    private static final double CENTRE_Y = 275;
    private static final double RADIUS = 205;
    private static final int RINGS = 4;
    private static final double RING_DB = 10;

    private PolarPlot() {}

    /** {@code gainsDbi} go once round in even steps, anticlockwise from the right. */
    public static BufferedImage draw(String title, double[] gainsDbi, double topDbi) {
        Canvas canvas = new Canvas(Frame.WIDTH, 520);
        canvas.heading(title, 16, 20, 24, Frame.WIDTH - 40);
        double outerDbi = 5 * Math.ceil(topDbi / 5 - 1e-3);
        for (int degrees = -150; degrees <= 180; degrees += 30) {
            double cos = Math.cos(Math.toRadians(degrees));
            double sin = Math.sin(Math.toRadians(degrees));
            canvas.stroke(
                    new Line2D.Double(CENTRE_X, CENTRE_Y, CENTRE_X + RADIUS * cos, CENTRE_Y - RADIUS * sin),
                    Frame.RULE,
                    1);
            canvas.text(
                    (degrees + "°").replace('-', '−'),
                    CENTRE_X + (RADIUS + 26) * cos,
                    CENTRE_Y - (RADIUS + 16) * sin + 5,
                    Canvas.CENTRE,
                    Canvas.FAINT);
        }
        for (int ring = 0; ring < RINGS; ring++) {
            double radius = RADIUS * (RINGS - ring) / RINGS;
            canvas.stroke(
                    new Ellipse2D.Double(CENTRE_X - radius, CENTRE_Y - radius, 2 * radius, 2 * radius), Frame.RULE, 1);
            canvas.text(
                    (Numbers.plain(outerDbi - ring * RING_DB) + (ring == 0 ? " dBi" : "")).replace('-', '−'),
                    CENTRE_X - 4,
                    CENTRE_Y - radius + 15,
                    Canvas.RIGHT,
                    Canvas.FAINT);
        }
        Path2D cut = new Path2D.Double();
        for (int i = 0; i < gainsDbi.length; i++) {
            double radius = RADIUS * Math.max(0, 1 + (gainsDbi[i] - outerDbi) / (RINGS * RING_DB));
            double x = CENTRE_X + radius * Math.cos(2 * Math.PI * i / gainsDbi.length);
            double y = CENTRE_Y - radius * Math.sin(2 * Math.PI * i / gainsDbi.length);
            if (i == 0) {
                cut.moveTo(x, y);
            }
            cut.lineTo(x, y);
        }
        cut.closePath();
        canvas.line(cut, Chart.colour(0), false);
        return canvas.finish();
    }
}
