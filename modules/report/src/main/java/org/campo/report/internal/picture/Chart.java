package org.campo.report.internal.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.input.internal.Words;

/** A plot of lines. Charting libraries need system fonts, which servers often lack. */
public final class Chart {
    /** Okabe and Ito's colours and then four of Tol's, which stay apart in colour blindness. */
    private static final int[] COLOURS = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x8C8C8C, 0x000000, 0x882255, 0x999933, 0x332288,
        0x44AA99
    };

    private static final int MOST_DOTS = 30;
    private static final int KEY_WIDTH = 170;

    private final String title;
    private final Axis x;
    private final Axis y;
    private final List<Line> lines = new ArrayList<>();

    private record Point(double x, double y) {}

    private enum Style {
        SOLID,
        DASHED,
        STEMS,
        DOTS
    }

    private record Line(String label, List<Point> points, Color colour, Style style) {}

    public Chart(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** A line in the next colour. One with an empty label stays out of the key. */
    public Chart line(String label, double[] xs, double[] ys) {
        return add(label, xs, ys, nextColour(), Style.SOLID);
    }

    /** Upright lines from the foot of the plot, in the next colour. The first are drawn on top. */
    public Chart stems(String label, double[] xs, double[] ys) {
        return add(label, xs, ys, nextColour(), Style.STEMS);
    }

    /** A cloud of faint points, in the next colour. */
    public Chart dots(String label, double[] xs, double[] ys) {
        return add(label, xs, ys, nextColour(), Style.DOTS);
    }

    private Color nextColour() {
        return colour(
                (int) lines.stream().filter(line -> line.style != Style.DASHED).count());
    }

    static Color colour(int number) {
        return new Color(COLOURS[number % COLOURS.length]);
    }

    /** A dashed line in the colour of the last one. */
    public Chart dashed(String label, double[] xs, double[] ys) {
        return add(label, xs, ys, lines.get(lines.size() - 1).colour, Style.DASHED);
    }

    /** A grey dashed line, for a limit or a threshold. */
    public Chart guide(String label, double[] xs, double[] ys) {
        return add(label, xs, ys, Canvas.FAINT, Style.DASHED);
    }

    private Chart add(String label, double[] xs, double[] ys, Color colour, Style style) {
        List<Point> points = IntStream.range(0, xs.length)
                .mapToObj(i -> new Point(xs[i], ys[i]))
                .filter(point -> !Double.isNaN(x.placeOf(point.x) + y.placeOf(point.y)))
                .toList();
        lines.add(new Line(label, points, colour, style));
        return this;
    }

    public BufferedImage draw() {
        List<Point> all = lines.stream().flatMap(line -> line.points.stream()).toList();
        List<Line> keyed = lines.stream()
                .filter(line -> !line.label.isEmpty() && !line.points.isEmpty())
                .toList();
        Frame frame = new Frame(
                title,
                x.fit(all.stream().mapToDouble(Point::x), 0.03),
                y.fit(all.stream().mapToDouble(Point::y), 0.04),
                keyed.isEmpty() ? 30 : KEY_WIDTH);
        IntStream.range(0, lines.size())
                .forEach(i -> draw(frame, lines.get(lines.get(0).style == Style.STEMS ? lines.size() - 1 - i : i)));
        double left = frame.box().getMaxX() + 12;
        double baseline = frame.box().getY() + 14;
        for (Line line : keyed) {
            frame.canvas()
                    .line(
                            new Line2D.Double(left, baseline - 5, left + 22, baseline - 5),
                            line.colour,
                            line.style == Style.DASHED);
            frame.canvas().text(Words.printable(line.label), left + 29, baseline, Canvas.LEFT, Canvas.INK);
            baseline += 23;
        }
        return frame.finish();
    }

    private static void draw(Frame frame, Line line) {
        if (line.style == Style.DOTS) {
            Color faint = new Color(line.colour.getRGB() & 0x60FFFFFF, true);
            line.points.forEach(point -> frame.canvas().dot(frame.sheetX(point.x), frame.sheetY(point.y), 2, faint));
            return;
        }
        Path2D path = new Path2D.Double();
        for (Point point : line.points) {
            double across = frame.sheetX(point.x);
            double down = Math.min(frame.sheetY(point.y), frame.box().getMaxY());
            if (line.style == Style.STEMS) {
                path.moveTo(across, frame.box().getMaxY());
            } else if (path.getCurrentPoint() == null) {
                path.moveTo(across, down);
            }
            path.lineTo(across, down);
            if (line.style != Style.DASHED && line.points.size() <= MOST_DOTS) {
                frame.canvas().dot(across, down, 3.5, line.colour);
            }
        }
        frame.canvas().line(path, line.colour, line.style == Style.DASHED);
    }
}
