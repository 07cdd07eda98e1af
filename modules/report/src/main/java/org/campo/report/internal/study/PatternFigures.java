package org.campo.report.internal.study;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.campo.radio.internal.array.Lobes;
import org.campo.radio.internal.field.Vec;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.picture.Axis;
import org.campo.report.internal.picture.HeatMap;
import org.campo.report.internal.picture.PolarPlot;
import org.campo.report.internal.picture.Sheet;

/** Draws an antenna's pattern. */
final class PatternFigures {
    private static final int CUT_POINTS = 1440;
    private static final double DEPTH_DB = 40;

    private PatternFigures() {}

    static Map<String, Double> shapeOf(Lobes lobes) {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("azimuth_beamwidth_deg", lobes.azimuthWidthDeg());
        figures.put("elevation_beamwidth_deg", lobes.elevationWidthDeg());
        figures.put("peak_azimuth_deg", Math.toDegrees(lobes.peak().phi()));
        figures.put("peak_elevation_deg", 90 - Math.toDegrees(lobes.peak().theta()));
        return figures;
    }

    static String inWords(Map<String, Double> figures) {
        Map<String, Double> rounded = new LinkedHashMap<>(figures);
        rounded.replaceAll((name, value) -> Math.rint(value * 100) / 100);
        return ResultTable.ofFigures(rounded).toText();
    }

    /** {@code gainDbi} takes a direction, and {@code peak} is the one that both cuts go through. */
    public static void write(Outputs outputs, String title, ToDoubleFunction<Vec> gainDbi, Vec peak) {
        double topDbi = gainDbi.applyAsDouble(peak);
        Map<String, double[]> cuts = new LinkedHashMap<>();
        double[] angles = IntStream.range(0, CUT_POINTS)
                .mapToDouble(i -> 360.0 * i / CUT_POINTS)
                .toArray();
        double[] round = Arrays.stream(angles)
                .map(angle -> gainDbi.applyAsDouble(Vec.polar(peak.theta(), Math.toRadians(angle))))
                .toArray();
        double[] over = Arrays.stream(angles)
                .map(angle -> gainDbi.applyAsDouble(Vec.polar(Math.toRadians(90 - angle), peak.phi())))
                .toArray();
        cuts.put("angle_deg", angles);
        cuts.put("azimuth_cut_dbi", round);
        cuts.put("elevation_cut_dbi", over);
        outputs.table("cuts", ResultTable.of(cuts));
        BufferedImage azimuth = PolarPlot.draw("Azimuth, from above", round, topDbi);
        BufferedImage elevation = PolarPlot.draw("Elevation", over, topDbi);
        outputs.picture("cuts", Sheet.of(title, "The gain in two cuts through the peak.", List.of(azimuth, elevation)));

        BufferedImage sphere = HeatMap.draw(
                Axis.linear("φ (°)"),
                IntStream.rangeClosed(-180, 180).asDoubleStream().toArray(),
                Axis.linear("θ (°)"),
                IntStream.rangeClosed(0, 180).asDoubleStream().toArray(),
                Axis.linear("Gain (dBi)"),
                (phi, theta) -> Math.max(
                        gainDbi.applyAsDouble(Vec.polar(Math.toRadians(theta), Math.toRadians(phi))),
                        topDbi - DEPTH_DB));
        outputs.picture(
                "pattern", Sheet.of(title, "θ is measured from straight up, and φ from x towards y.", List.of(sphere)));
    }
}
