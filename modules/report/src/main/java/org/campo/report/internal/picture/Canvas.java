package org.campo.report.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** A white sheet, and the few things that pictures draw on it. */
final class Canvas {
    static final Color INK = new Color(0x1F2328);
    static final Color FAINT = new Color(0x59636E);

    // Where a text stands against its x.
    static final double LEFT = 0;
    static final double CENTRE = 0.5;
    static final double RIGHT = 1;

    private static final double TEXT_SIZE = 14;

    private final BufferedImage image;
    private final Graphics2D graphics;

    Canvas(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    void dot(double x, double y, double radius, Color colour) {
        fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
    }

    void stroke(Shape shape, Color colour, float width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(width));
        graphics.draw(shape);
    }

    void line(Shape shape, Color colour, boolean dashed) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(
                dashed ? 1.5f : 2,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashed ? new float[] {5, 4} : null,
                0));
        graphics.draw(shape);
    }

    /** Lines that show on any colour, cut off just outside a box. */
    void outlined(Shape lines, Color colour, Rectangle2D box) {
        graphics.setClip(
                new Rectangle2D.Double(box.getX() - 2, box.getY() - 2, box.getWidth() + 4, box.getHeight() + 4));
        stroke(lines, Color.WHITE, 4.5f);
        stroke(lines, colour, 2.5f);
        graphics.setClip(null);
    }

    int height() {
        return image.getHeight();
    }

    static double widthOf(String text) {
        return Typeface.REGULAR.outline(text, TEXT_SIZE).getBounds2D().getMaxX();
    }

    /** Stretches a picture over a box, with no blending between its pixels. */
    void paste(BufferedImage picture, Rectangle2D box) {
        graphics.drawImage(
                picture, (int) box.getX(), (int) box.getY(), (int) box.getWidth(), (int) box.getHeight(), null);
    }

    void text(String text, double x, double baseline, double align, Color colour) {
        place(Typeface.REGULAR.outline(text, TEXT_SIZE), x, baseline, align, colour);
    }

    /** Bold text, cut short if it is wider than {@code width}. */
    void heading(String text, double size, double x, double baseline, double width) {
        int[] letters = text.codePoints().limit((long) width).toArray();
        Shape outline = Typeface.BOLD.outline(new String(letters, 0, letters.length), size);
        for (int kept = letters.length; outline.getBounds2D().getMaxX() > width && kept > 0; kept = kept * 19 / 20) {
            outline = Typeface.BOLD.outline(new String(letters, 0, kept) + "…", size);
        }
        place(outline, x, baseline, LEFT, INK);
    }

    private void place(Shape outline, double x, double baseline, double align, Color colour) {
        double left = x - align * outline.getBounds2D().getMaxX();
        fill(
                AffineTransform.getTranslateInstance(Math.rint(left), Math.rint(baseline))
                        .createTransformedShape(outline),
                colour);
    }

    /** The mark of a mast. */
    void triangle(double x, double y, double radius) {
        Path2D mark = new Path2D.Double();
        mark.moveTo(x, y - radius);
        mark.lineTo(x + radius * 0.87, y + radius / 2);
        mark.lineTo(x - radius * 0.87, y + radius / 2);
        mark.closePath();
        stroke(mark, Color.WHITE, 2);
        fill(mark, INK);
    }

    BufferedImage finish() {
        graphics.dispose();
        return image;
    }
}
