package org.campo.radio.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A pattern from its horizontal and its vertical cut. Their losses add. Behind the antenna the vertical one is blended
 * from the front half of its cut to the back half, each taken from its own best direction, since the horizontal cut
 * holds the front-to-back ratio already.
 */
public final class MeasuredPattern implements LossPattern {
    private static final int STEPS_PER_DEGREE = 4;

    private final double[] horizontalDb;
    private final double[] verticalDb;
    private final double frontDb;
    private final double backDb;
    private final double deepestDb;
    private final double tiltDeg;

    /** Each cut has losses by angle, from 0 to under 360°: clockwise from the front, and downwards from it. */
    public MeasuredPattern(NavigableMap<Double, Double> horizontal, NavigableMap<Double, Double> vertical) {
        horizontalDb = underPeak(evenly(horizontal));
        verticalDb = underPeak(evenly(vertical));
        DoubleSummaryStatistics front = halfCut(0).summaryStatistics();
        frontDb = front.getMin();
        backDb = halfCut(180).min().orElseThrow();
        deepestDb = DoubleStream.concat(Arrays.stream(horizontalDb), Arrays.stream(verticalDb))
                .max()
                .orElseThrow();
        tiltDeg = angles().filter(angle -> at(verticalDb, angle) <= frontDb + 1e-9)
                .average()
                .orElseThrow();
    }

    private static DoubleStream angles() {
        return IntStream.rangeClosed(-90 * STEPS_PER_DEGREE, 90 * STEPS_PER_DEGREE)
                .mapToDouble(step -> (double) step / STEPS_PER_DEGREE);
    }

    private DoubleStream halfCut(double middleDeg) {
        return angles().map(angle -> at(verticalDb, middleDeg + angle));
    }

    /**
     * A cut that misses the main beam, as a tilted antenna's horizon does, never reaches 0 dB. The other cut holds that
     * loss already.
     */
    private static double[] underPeak(double[] cut) {
        double peakDb = Arrays.stream(cut).min().orElseThrow();
        return Arrays.stream(cut).map(lossDb -> lossDb - peakDb).toArray();
    }

    private static double[] evenly(NavigableMap<Double, Double> cut) {
        NavigableMap<Double, Double> round = new TreeMap<>(cut);
        round.put(cut.lastKey() - 360, cut.lastEntry().getValue());
        round.put(cut.firstKey() + 360, cut.firstEntry().getValue());
        return IntStream.range(0, 360 * STEPS_PER_DEGREE)
                .mapToDouble(step -> {
                    double angle = (double) step / STEPS_PER_DEGREE;
                    Map.Entry<Double, Double> before = Objects.requireNonNull(round.floorEntry(angle));
                    Map.Entry<Double, Double> after = Objects.requireNonNull(round.higherEntry(angle));
                    return before.getValue()
                            + (after.getValue() - before.getValue())
                                    * (angle - before.getKey())
                                    / (after.getKey() - before.getKey());
                })
                .toArray();
    }

    private static double at(double[] cut, double angleDeg) {
        double position = angleDeg * STEPS_PER_DEGREE;
        int step = (int) Math.floor(position);
        // Most angles lie within a turn either way, and a mask wraps them for less than a division or a branch does.
        int first = step + ((step >> (Integer.SIZE - 1)) & cut.length);
        if (first < 0 || first >= cut.length - 1) {
            double before = cut[Math.floorMod(step, cut.length)];
            return before + (position - step) * (cut[Math.floorMod(step + 1, cut.length)] - before);
        }
        return cut[first] + (position - step) * (cut[first + 1] - cut[first]);
    }

    /** The electrical tilt that it was measured at: where its vertical cut peaks. */
    public double tiltDeg() {
        return tiltDeg;
    }

    /** Where its horizontal cut peaks, clockwise from the front. */
    public double peakAsideDeg() {
        return IntStream.range(0, horizontalDb.length)
                        .reduce((a, b) -> horizontalDb[b] < horizontalDb[a] ? b : a)
                        .orElseThrow()
                / (double) STEPS_PER_DEGREE;
    }

    @Override
    public double lossDb(double asideDeg, double belowDeg) {
        double past = Math.abs(asideDeg) * (1.0 / 90) - 1;
        double behind = (past + Math.abs(past)) / 2;
        double verticalLossDb = (1 - behind) * (at(verticalDb, belowDeg) - frontDb)
                + behind * (at(verticalDb, 180 - belowDeg) - backDb);
        double sumDb = at(horizontalDb, asideDeg) + verticalLossDb;
        return sumDb < deepestDb ? sumDb : deepestDb;
    }
}
