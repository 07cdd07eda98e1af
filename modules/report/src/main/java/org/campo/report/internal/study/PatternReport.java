package org.campo.report.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.indoor.internal.building.AntFile;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Words;
import org.campo.outdoor.internal.cells.PatternFile;
import org.campo.radio.internal.array.Lobes;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;
import org.campo.report.internal.Json;
import org.campo.report.internal.Outputs;

/** The figures and pictures of an antenna that a file describes. */
public final class PatternReport {
    private final String name;
    private final Radiator radiator;
    private final Lobes lobes;

    /** A .ant file, or else an MSI or an NSMA one. */
    public PatternReport(Path file, Notes notes) {
        name = String.valueOf(file.getFileName());
        if (name.toLowerCase(Locale.ROOT).endsWith(".ant")) {
            Radiator read = AntFile.read(file, notes).radiator();
            radiator = read;
            lobes = Lobes.of(
                    read,
                    IntStream.range(0, 90 * 180)
                            .mapToObj(i -> Vec.polar(
                                    Math.toRadians(2 * Math.floorDiv(i, 180) + 1), Math.toRadians(2 * (i % 180))))
                            .max(Comparator.comparingDouble(
                                    direction -> read.towards(direction).power()))
                            .orElseThrow());
        } else {
            PatternFile.Band band = PatternFile.read(file, notes).middle();
            radiator = direction -> Field.THETA.times(Decibels.toRatio((band.gainDbi()
                                    .orElse(0.0)
                            - band.pattern()
                                    .lossDb(-Math.toDegrees(direction.phi()), Math.toDegrees(direction.theta()) - 90))
                    / 2));
            lobes = Lobes.of(
                    radiator,
                    PlanarArray.direction(
                            -band.pattern().peakAsideDeg(), -band.pattern().tiltDeg()));
        }
    }

    public String toJson() {
        ObjectNode root = Json.object();
        figures().forEach((figure, value) -> root.set(figure, Json.of(value)));
        return Json.text(root);
    }

    private Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>(Map.of("gain_dbi", lobes.directivityDbi()));
        figures.putAll(PatternFigures.shapeOf(lobes));
        return figures;
    }

    public String toText() {
        return Words.printable(name) + "\n" + PatternFigures.inWords(figures());
    }

    public void write(Outputs outputs) {
        PatternFigures.write(
                outputs,
                name,
                direction -> Decibels.of(radiator.towards(direction).power()),
                lobes.peak());
    }
}
