package org.campo.outdoor.internal.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.campo.input.internal.Line;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;

/** The rows of one cut of a pattern file, as they are written: a value for each angle. */
final class PatternCut {
    private static final int MOST_ROWS = 36_001;
    private static final Pattern ROW = Pattern.compile("[-+−.,]{0,2}\\d");
    private static final Pattern COMMENT = Pattern.compile("^[;%'*].*|(#|!|//).*");

    /** A cut's peak may pass 0 dB by this much through rounding. */
    private static final double OVERSHOOT_DB = 1;

    /** A gap is worth a warning if it is wider than this, and ten times the usual step. */
    private static final double WIDE_GAP_DEG = 30;

    /** Angles such as thirds of a degree are rounded. */
    private static final double ROUNDING_DEG = 0.02;

    private final Line heading;
    private final boolean vertical;
    private final NavigableMap<Double, Double> values = new TreeMap<>();
    private int statedRows;
    private int rows;
    private double firstDeg;
    private double lastDeg;

    PatternCut(Line heading, boolean vertical) {
        this.heading = heading;
        this.vertical = vertical;
    }

    /** A line without its comment, and without the quotes that a spreadsheet adds. */
    static Line bare(Line line) {
        return new Line(
                line.place(),
                COMMENT.matcher(line.text().replace("\"", "")).replaceFirst("").strip());
    }

    static boolean isRow(Line line) {
        return ROW.matcher(line.text()).lookingAt();
    }

    /** Its fields with spaces between them. A comma is a decimal one only where something else separates them. */
    static Line spaced(Line row) {
        String text = row.text().replaceAll(",(?!\\S)|(?<!\\S),|;", " ").strip();
        boolean separated = new Line(row.place(), text).fields().size() > 1;
        return new Line(row.place(), separated ? text : text.replace(',', ' ').strip());
    }

    void expect(Line count) {
        statedRows = (int) count.field(0).number("the number of rows", Range.whole(1, MOST_ROWS));
    }

    /** The row's first two fields are an angle and its value. */
    void add(Line row) {
        lastDeg = row.field(0).number("the angle", Range.from(-360, 360));
        if (rows == 0) {
            firstDeg = lastDeg;
        }
        if (++rows > MOST_ROWS) {
            throw heading.error("has over " + Numbers.count(MOST_ROWS, "row") + ", which is the most for a cut");
        }
        Double earlier = values.putIfAbsent(turned(lastDeg), row.field(1).number("the loss", Range.from(-400, 400)));
        if (earlier != null && Math.abs(lastDeg) % 180 != 0 && Math.abs(lastDeg - firstDeg) != 360) {
            throw row.error("the angle " + Numbers.plain(lastDeg) + " is given twice");
        }
    }

    private static double turned(double angleDeg) {
        return (angleDeg + 360) % 360;
    }

    /** Refuses a cut that has lost rows. A wrong count does no harm if the rows go evenly all the way round. */
    void checkWhole(Notes notes) {
        if (rows == 0) {
            throw heading.error("no rows follow; expected an angle and a loss on each line");
        }
        List<Double> gaps = gapsDeg();
        double widestDeg = gaps.get(gaps.size() - 1);
        boolean even = gaps.size() > 2 && widestDeg - gaps.get(0) < ROUNDING_DEG;
        if (statedRows > 0 && statedRows != rows && !even) {
            throw heading.error("states " + Numbers.count(statedRows, "row") + ", but " + rows + " follow");
        }
        double closingDeg = 360 - Math.abs(lastDeg - firstDeg);
        boolean open = gaps.size() < 3 || closingDeg > gaps.get(gaps.size() - 2) + ROUNDING_DEG;
        if (statedRows == 0 && open && !isHalf()) {
            throw heading.error(
                    "its rows stop at " + Numbers.plain(lastDeg) + "°; expected them to go all the way round");
        }
        if (widestDeg > WIDE_GAP_DEG && widestDeg > 10 * gaps.get(gaps.size() / 2)) {
            notes.warn(
                    heading.place(),
                    "the cut has no rows over " + Numbers.plain(Math.rint(widestDeg)) + "°, so they are interpolated");
        }
    }

    /** Between neighbouring angles, from the narrowest on. */
    private List<Double> gapsDeg() {
        NavigableMap<Double, Double> round = round();
        List<Double> gaps = new ArrayList<>();
        double before = round.lastKey() - 360;
        for (double angle : round.keySet()) {
            gaps.add(angle - before);
            before = angle;
        }
        Collections.sort(gaps);
        return gaps;
    }

    /** Whether it gives only the front of a vertical cut, or one side of a horizontal one. */
    private boolean isHalf() {
        return vertical
                ? values.containsKey(90.0) && Double.valueOf(270).equals(values.higherKey(90.0))
                : values.firstKey() == 0 && values.lastKey() == 180;
    }

    /** A half is mirrored. */
    private NavigableMap<Double, Double> round() {
        NavigableMap<Double, Double> round = new TreeMap<>(values);
        if (isHalf()) {
            values.forEach((angle, value) -> round.putIfAbsent(turned((vertical ? 180 : 0) - angle), value));
        }
        return round;
    }

    double most() {
        return Collections.max(values.values());
    }

    double least() {
        return Collections.min(values.values());
    }

    boolean hasBothSigns() {
        return least() < -OVERSHOOT_DB && most() > OVERSHOOT_DB;
    }

    /** Makers write losses or gains under the peak, whatever the format says. The peak is the end nearer 0 dB. */
    NavigableMap<Double, Double> relativeLossesDb(Notes notes) {
        boolean gains = -least() > most();
        if (hasBothSigns()) {
            notes.warn(
                    heading.place(),
                    "the cut runs from " + Numbers.plain(least()) + " to " + Numbers.plain(most())
                            + " dB, and is read as " + (gains ? "gains" : "losses") + "; check which way it points");
        }
        return lossesDb(value -> gains ? -value : value);
    }

    /** By the file's angles, from 0 to under 360°. */
    NavigableMap<Double, Double> lossesDb(DoubleUnaryOperator lossOfValue) {
        NavigableMap<Double, Double> losses = round();
        losses.replaceAll((angle, value) -> lossOfValue.applyAsDouble(value));
        return losses;
    }

    /** The same losses, with their angles counted the other way round. */
    static NavigableMap<Double, Double> reversed(NavigableMap<Double, Double> losses) {
        NavigableMap<Double, Double> reversed = new TreeMap<>();
        losses.forEach((angle, loss) -> reversed.put(turned(-angle), loss));
        return reversed;
    }
}
