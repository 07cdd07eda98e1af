package org.campo.report.internal.picture;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import org.campo.engine.PixelResult;
import org.campo.engine.Status;
import org.campo.engine.Summary;
import org.campo.engine.internal.layer.Palette;
import org.campo.input.internal.Numbers;

/** The key to a map's colours, with the share of its pixels in each. */
final class Legend {
    static final int WIDTH = 230;
    static final int HEIGHT = 430;

    private static final double ROW = 25;

    private final Shading shading;
    private final long[] pixelsInClass;
    private final Summary summary;
    private final Canvas canvas;
    private final double left;
    private double baseline;

    Legend(Shading shading, Summary summary, Canvas canvas, double left, double top) {
        this.shading = shading;
        this.summary = summary;
        this.canvas = canvas;
        this.left = left;
        pixelsInClass = new long[shading.palette().classes()];
        baseline = top + 12;
    }

    void count(PixelResult pixel) {
        double value = shading.source().shadeOf(pixel);
        if (pixel.status() == Status.OK && !Double.isNaN(value)) {
            pixelsInClass[shading.palette().classOf(value)]++;
        }
    }

    void draw(String title, boolean hasMasts) {
        canvas.heading(title, 15, left, baseline, WIDTH);
        canvas.text("of pixels", left + WIDTH, baseline, Canvas.RIGHT, Canvas.FAINT);
        for (Palette.Row row : shading.palette().legend()) {
            if (row.index() < 0) {
                subheading(row.label());
            } else {
                swatch(shading.colour(row.index()), row.label(), pixelsInClass[row.index()]);
            }
        }
        if (summary.noSignal() > 0) {
            swatch(Shading.NO_SIGNAL, "No signal", summary.noSignal());
        }
        baseline += 10;
        if (summary.failed() > 0) {
            swatch(Shading.FAILED, "Failed", summary.failed());
        }
        if (hasMasts) {
            baseline += ROW;
            canvas.triangle(left + 14, baseline - 3, 7);
            canvas.text("Site", left + 38, baseline, Canvas.LEFT, Canvas.INK);
        }
    }

    /** The key to a plan that has doors or windows, under the rest. */
    void drawPlanKey() {
        line(Canvas.INK, "Wall");
        line(MapBody.OPENING, "Door or window");
    }

    private void line(Color colour, String label) {
        baseline += ROW;
        canvas.fill(new Rectangle2D.Double(left, baseline - 6, 28, 3), colour);
        canvas.text(label, left + 38, baseline, Canvas.LEFT, Canvas.INK);
    }

    private void subheading(String text) {
        baseline += ROW + 5;
        canvas.text(text, left, baseline, Canvas.LEFT, Canvas.FAINT);
    }

    private void swatch(Color colour, String label, long pixels) {
        baseline += ROW;
        canvas.fill(new Rectangle2D.Double(left, baseline - 16, 28, 22), colour);
        canvas.text(label, left + 38, baseline, Canvas.LEFT, Canvas.INK);
        canvas.text(Numbers.percent(pixels, summary.pixels()), left + WIDTH, baseline, Canvas.RIGHT, Canvas.FAINT);
    }
}
