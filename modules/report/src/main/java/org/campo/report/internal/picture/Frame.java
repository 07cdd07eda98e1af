package org.campo.report.internal.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** A plot's box on its own sheet, with its title, ticks and labels. */
final class Frame {
    static final int WIDTH = 660;
    static final int HEIGHT = 450;

    static final Color RULE = new Color(0xE4E7EB);

    private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
    private final Rectangle2D box;
    private final Axis.Fitted x;
    private final Axis.Fitted y;

    /** {@code keyWidth} is left free to the right of the box. */
    Frame(String title, Axis.Fitted x, Axis.Fitted y, int keyWidth) {
        this.x = x;
        this.y = y;
        box = new Rectangle2D.Double(76, 62, WIDTH - 76 - keyWidth, HEIGHT - 62 - 60);
        canvas.heading(title, 16, 20, 24, WIDTH - 40);
        canvas.text(y.axis().label(), 20, 50, Canvas.LEFT, Canvas.FAINT);
        canvas.text(x.axis().label(), box.getCenterX(), box.getMaxY() + 45, Canvas.CENTRE, Canvas.FAINT);
        x.ticks(6).forEach((value, label) -> {
            canvas.stroke(new Line2D.Double(sheetX(value), box.getY(), sheetX(value), box.getMaxY() + 4), RULE, 1);
            canvas.text(label, sheetX(value), box.getMaxY() + 21, Canvas.CENTRE, Canvas.FAINT);
        });
        y.ticks(6).forEach((value, label) -> {
            canvas.stroke(new Line2D.Double(box.getX() - 4, sheetY(value), box.getMaxX(), sheetY(value)), RULE, 1);
            canvas.text(label, box.getX() - 8, sheetY(value) + 5, Canvas.RIGHT, Canvas.FAINT);
        });
    }

    Canvas canvas() {
        return canvas;
    }

    Rectangle2D box() {
        return box;
    }

    double sheetX(double value) {
        return box.getX() + x.shareOf(value) * box.getWidth();
    }

    double sheetY(double value) {
        return box.getMaxY() - y.shareOf(value) * box.getHeight();
    }

    BufferedImage finish() {
        canvas.stroke(box, Canvas.FAINT, 1);
        return canvas.finish();
    }
}
