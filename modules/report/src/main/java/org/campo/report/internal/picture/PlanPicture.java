package org.campo.report.internal.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.campo.input.internal.Words;
import org.campo.site.Layout;
import org.campo.site.Position;

/** A floor plan from above, with rays on it. */
public final class PlanPicture {
    private static final Rectangle2D ROOM = new Rectangle2D.Double(70, 84, 900, 800);
    private static final int KEY_WIDTH = 330;
    private static final int BOTTOM = 76;

    private PlanPicture() {}

    /** A ray from its transmitter to the receiver. */
    public record Trace(String label, List<Position> vertices) {}

    /** The first ray is drawn on top. */
    public static BufferedImage draw(String title, String caption, Layout layout, Position receiver, List<Trace> rays) {
        Rectangle2D extent = new Rectangle2D.Double(receiver.x(), receiver.y(), 0, 0);
        rays.forEach(ray -> ray.vertices.forEach(vertex -> extent.add(vertex.x(), vertex.y())));
        Viewport view = Viewport.of(layout, extent, ROOM);
        double keyLeft = Math.max(view.box().getMaxX(), 400) + 28;
        Canvas canvas = new Canvas((int) keyLeft + KEY_WIDTH, (int)
                Math.max(view.box().getMaxY() + BOTTOM, ROOM.getY() + 25 * (rays.size() + 3)));
        for (int i = rays.size() - 1; i >= 0; i--) {
            Path2D path = new Path2D.Double();
            List<Position> vertices = rays.get(i).vertices;
            path.moveTo(
                    view.sheetX(vertices.get(0).x()),
                    view.sheetY(vertices.get(0).y()));
            vertices.forEach(vertex -> path.lineTo(view.sheetX(vertex.x()), view.sheetY(vertex.y())));
            Color colour = Chart.colour(i);
            float width = i == 0 ? 3.5f : 1.8f;
            double baseline = ROOM.getY() + 62 + 25 * i;
            canvas.stroke(path, colour, width);
            canvas.stroke(new Line2D.Double(keyLeft, baseline - 5, keyLeft + 24, baseline - 5), colour, width);
            canvas.text(Words.printable(rays.get(i).label), keyLeft + 34, baseline, Canvas.LEFT, Canvas.INK);
        }
        MapBody.drawWallsAndMasts(canvas, view);
        canvas.dot(view.sheetX(receiver.x()), view.sheetY(receiver.y()), 6, Canvas.INK);
        canvas.triangle(keyLeft + 12, ROOM.getY() + 9, 7);
        canvas.text("Transmitter", keyLeft + 34, ROOM.getY() + 12, Canvas.LEFT, Canvas.INK);
        canvas.dot(keyLeft + 12, ROOM.getY() + 32, 6, Canvas.INK);
        canvas.text("Receiver", keyLeft + 34, ROOM.getY() + 37, Canvas.LEFT, Canvas.INK);
        canvas.heading(Words.printable(title), 24, ROOM.getX(), 40, keyLeft);
        canvas.text(caption, ROOM.getX(), 66, Canvas.LEFT, Canvas.FAINT);
        Rulers.drawEdges(canvas, view);
        Rulers.drawScaleBar(canvas, view, ROOM.getX(), view.box().getMaxY() + 56);
        return canvas.finish();
    }
}
