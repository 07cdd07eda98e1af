package org.campo.report.internal.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.LongStream;

/** What gives a map its size and place: coordinates along its edges, and a scale bar. */
final class Rulers {
    private static final double TICK_SPACING = 110;
    private static final double TICK = 5;
    private static final double LONGEST_BAR = 220;

    private Rulers() {}

    static void drawEdges(Canvas canvas, Viewport view) {
        Rectangle2D box = view.box();
        canvas.stroke(box, Canvas.FAINT, 1);
        for (BigDecimal value :
                ticksAlong(view.ground().getMinX(), view.ground().getMaxX(), box.getWidth())) {
            double x = view.sheetX(value.doubleValue());
            canvas.stroke(new Line2D.Double(x, box.getMaxY(), x, box.getMaxY() + TICK), Canvas.FAINT, 1);
            canvas.text(value.toPlainString(), x, box.getMaxY() + 22, Canvas.CENTRE, Canvas.FAINT);
        }
        for (BigDecimal value :
                ticksAlong(view.ground().getMinY(), view.ground().getMaxY(), box.getHeight())) {
            double y = view.sheetY(value.doubleValue());
            canvas.stroke(new Line2D.Double(box.getX() - TICK, y, box.getX(), y), Canvas.FAINT, 1);
            canvas.text(value.toPlainString(), box.getX() - 9, y + 5, Canvas.RIGHT, Canvas.FAINT);
        }
    }

    private static List<BigDecimal> ticksAlong(double from, double to, double dots) {
        return ticks(from, to, (to - from) * Math.min(2 * TICK_SPACING / dots, 1));
    }

    /** The multiples of the largest round step that is at most {@code longestStep}. */
    static List<BigDecimal> ticks(double from, double to, double longestStep) {
        BigDecimal step = roundDown(longestStep);
        return LongStream.rangeClosed(
                        (long) Math.ceil(from / step.doubleValue()), (long) Math.floor(to / step.doubleValue()))
                .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)).stripTrailingZeros())
                .toList();
    }

    static void drawScaleBar(Canvas canvas, Viewport view, double left, double baseline) {
        BigDecimal metres = roundDown(LONGEST_BAR * view.metresPerDot());
        double half = Math.rint(metres.doubleValue() / view.metresPerDot() / 2);

        canvas.fill(new Rectangle2D.Double(left, baseline - 8, half, 7), Canvas.INK);
        canvas.stroke(new Rectangle2D.Double(left, baseline - 8, 2 * half, 7), Canvas.INK, 1);
        boolean far = metres.doubleValue() >= 1000;
        String label =
                (far ? metres.movePointLeft(3) : metres).stripTrailingZeros().toPlainString() + (far ? " km" : " m");
        canvas.text(label, left + 2 * half + 10, baseline, Canvas.LEFT, Canvas.INK);
    }

    /** The largest of 1, 2 and 5 times a power of ten that is at most {@code length}. */
    private static BigDecimal roundDown(double length) {
        BigDecimal leading = new BigDecimal(length, new MathContext(1, RoundingMode.DOWN));
        int digit = leading.unscaledValue().intValue();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), leading.scale());
    }
}
