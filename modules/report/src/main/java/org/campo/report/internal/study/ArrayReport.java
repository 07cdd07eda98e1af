package org.campo.report.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.indoor.internal.building.ArrayKeys;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.radio.internal.array.Lobes;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Mount;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;
import org.campo.report.internal.CsvFile;
import org.campo.report.internal.Json;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.WholeFile;
import org.campo.report.internal.picture.Axis;
import org.campo.report.internal.picture.HeatMap;
import org.campo.report.internal.picture.Sheet;

/** An array's weights, figures and pattern. */
public final class ArrayReport {
    private static final int BAND_POINTS = 41;

    private final PlanarArray array;
    private final Vec aim;
    private final Radiator beam;
    private final Complex[] weights;
    private final Lobes lobes;

    public ArrayReport(ArrayKeys keys) {
        array = keys.array();
        aim = keys.aim(0);
        beam = keys.beam(0);
        weights = array.weights(aim, keys.nulls());
        lobes = Lobes.of(beam, aim);
    }

    private List<List<Double>> rows(ToDoubleFunction<Complex> part) {
        int columns = array.across().count();
        Complex corner = weights[0].power() > 1e-20 ? weights[0] : Complex.ONE;
        return IntStream.range(0, array.upwards().count())
                .mapToObj(row -> Arrays.stream(weights, row * columns, (row + 1) * columns)
                        .map(weight -> Math.rint(1e9 * part.applyAsDouble(weight.over(corner))) / 1e9 + 0.0)
                        .toList())
                .toList();
    }

    private Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("directivity_dbi", lobes.directivityDbi());
        figures.put("side_lobe_db", lobes.sideLobeDb());
        figures.putAll(PatternFigures.shapeOf(lobes));
        return figures;
    }

    public String toJson() {
        ObjectNode root = Json.object();
        root.set("weights", Json.of(rows(weight -> Math.sqrt(weight.power()))));
        root.set("phases_deg", Json.of(rows(weight -> Math.toDegrees(weight.phase()))));
        figures().forEach((name, value) -> root.set(name, Json.of(value)));
        return Json.text(root.put("grating_lobes", array.hasGratingLobes(aim)));
    }

    public String toText() {
        return title() + "\n" + PatternFigures.inWords(figures()) + "\nAmplitudes\n"
                + inColumns(rows(weight -> Math.sqrt(weight.power())), "%9.4f") + "\nPhases (degrees)\n"
                + inColumns(rows(weight -> Math.toDegrees(weight.phase())), "%9.1f");
    }

    private static String inColumns(List<List<Double>> rows, String format) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(value -> String.format(Locale.ROOT, format, value))
                        .collect(Collectors.joining("", "", "\n")))
                .collect(Collectors.joining());
    }

    private String title() {
        return array.upwards().count() + "x" + array.across().count() + " " + Words.of(array.element()) + " elements";
    }

    /** The pictures and the .ant file show the array as mounted. */
    public void write(Outputs outputs, Mount mount, double frequencyMhz, double bandwidthMhz) {
        Radiator mounted = mount.carrying(beam);
        Vec peak = lobes.peak();
        PatternFigures.write(
                outputs,
                title(),
                direction -> Decibels.of(mounted.towards(direction).power()),
                new Vec(
                        peak.dot(mount.inOwnFrame(new Vec(1, 0, 0))),
                        peak.dot(mount.inOwnFrame(new Vec(0, 1, 0))),
                        peak.dot(mount.inOwnFrame(Vec.UP))));

        StringBuilder text = new StringBuilder(
                Numbers.plain(frequencyMhz) + " MHz\n# theta phi Re(E_theta) Im(E_theta) Re(E_phi) Im(E_phi)\n");
        for (int i = 0; i < 181 * 360; i++) {
            Field field = mounted.towards(Vec.polar(
                    Math.toRadians(Math.max(1e-6, Math.min(Math.floorDiv(i, 360), 180 - 1e-6))),
                    Math.toRadians(i % 360)));
            text.append(i / 360).append(' ').append(i % 360);
            DoubleStream.of(
                            field.theta().re(),
                            field.theta().im(),
                            field.phi().re(),
                            field.phi().im())
                    .forEach(part -> text.append(' ').append(CsvFile.fixed(part, 6)));
            text.append('\n');
        }
        WholeFile.writeText(outputs.claim("antenna.ant"), text.toString());
        if (!Double.isNaN(bandwidthMhz)) {
            writeBand(outputs, frequencyMhz, bandwidthMhz);
        }
    }

    private void writeBand(Outputs outputs, double frequencyMhz, double bandwidthMhz) {
        ResultTable table = new ResultTable("frequency_mhz", "delay_lines_db", "phase_shifters_db");
        List<Double> frequencies =
                Numbers.evenly(frequencyMhz - bandwidthMhz / 2, frequencyMhz + bandwidthMhz / 2, BAND_POINTS);
        frequencies.forEach(mhz ->
                table.add(mhz, responseDb(mhz / frequencyMhz, aim, true), responseDb(mhz / frequencyMhz, aim, false)));
        outputs.table("band", table);
        List<BufferedImage> maps = Stream.of(true, false)
                .map(delays -> bandMap(frequencies, frequencyMhz, delays))
                .toList();
        outputs.picture("band", Sheet.of(title(), "The array factor across the band, with no nulls.", maps));
    }

    private BufferedImage bandMap(List<Double> frequencies, double centreMhz, boolean delayLines) {
        return HeatMap.draw(
                Axis.linear("Azimuth (°)"),
                IntStream.rangeClosed(-180, 180).mapToDouble(i -> i / 2.0).toArray(),
                Axis.linear("Frequency (MHz)"),
                frequencies.stream().mapToDouble(Double::doubleValue).toArray(),
                Axis.linear(delayLines ? "Delay lines (dB)" : "Phase shifters (dB)"),
                (azimuth, mhz) -> Math.max(
                        -40, responseDb(mhz / centreMhz, Vec.polar(aim.theta(), Math.toRadians(azimuth)), delayLines)));
    }

    private double responseDb(double ratio, Vec direction, boolean delayLines) {
        return 2 * Decibels.of(Math.abs(array.responseAt(ratio, aim, direction, delayLines)));
    }
}
