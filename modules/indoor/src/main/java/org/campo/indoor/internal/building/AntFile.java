package org.campo.indoor.internal.building;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.campo.input.internal.Line;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.TabulatedRadiator;
import org.campo.site.InputException;

/** Reads a .ant file: the frequency, and then θ, φ and the real and imaginary parts of E_θ and E_φ on each line. */
public final class AntFile {
    private static final double SLACK_DEG = 0.01;
    private static final Range FIELD = Range.from(-1e30, 1e30);

    private AntFile() {}

    /** A pattern, and the frequency that it is for. */
    public record Contents(Radiator radiator, double frequencyMhz, String place) {}

    public static Contents read(Path file, Notes notes) {
        List<Line> lines = Line.contentOf(file, notes);
        if (lines.size() < 2) {
            throw new InputException(
                    file.toString(), "holds no pattern; expected the frequency, and then a line for each direction");
        }
        String stated = lines.get(0).text().replaceFirst("(?i)^frequency\\s*:?\\s*", "");
        double frequencyMhz = IndoorUnits.frequencyMhz(
                new Line(lines.get(0).place(), stated.matches(".*\\d") ? stated + " MHz" : stated));
        SortedMap<Double, SortedMap<Double, Field>> rings = new TreeMap<>();
        for (Line line : lines.subList(1, lines.size())) {
            line.expecting(6, "theta, phi, and the real and imaginary parts of E_theta and of E_phi");
            double[] parts = IntStream.range(2, 6)
                    .mapToDouble(field -> line.field(field).number("a part of the field", FIELD))
                    .toArray();
            if (rings.computeIfAbsent(line.field(0).number("theta", Range.from(0, 180)) + 0.0, any -> new TreeMap<>())
                            .put(
                                    line.field(1).number("phi", IndoorUnits.ANGLE_DEG) + 0.0,
                                    new Field(new Complex(parts[0], parts[1]), new Complex(parts[2], parts[3])))
                    != null) {
                throw line.error("this direction is given twice");
            }
        }
        try {
            return new Contents(onGrid(rings), frequencyMhz, lines.get(0).place());
        } catch (IllegalArgumentException e) {
            throw new InputException(file.toString(), String.valueOf(e.getMessage()), e);
        }
    }

    private static Radiator onGrid(SortedMap<Double, SortedMap<Double, Field>> rings) {
        List<Double> thetas = List.copyOf(rings.keySet());
        List<Double> phis = rings.values().stream()
                .flatMap(ring -> ring.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<Double> round =
                phis.stream().filter(phi -> phi < phis.get(0) + 360 - SLACK_DEG).toList();
        if (thetas.size() < 3
                || !isEven(thetas, 0, 180.0 / (thetas.size() - 1))
                || !isEven(round, round.get(0), 360.0 / round.size())) {
            throw new IllegalArgumentException(
                    "expected theta in even steps from 0 to 180, and phi in even steps once round");
        }
        Field[][] fields = rings.entrySet().stream()
                .map(ring -> round.stream()
                        .map(phi -> Optional.ofNullable(ring.getValue().get(phi))
                                .orElseThrow(() -> new IllegalArgumentException("has no line for theta "
                                        + Numbers.plain(ring.getKey()) + " and phi " + Numbers.plain(phi))))
                        .toArray(Field[]::new))
                .toArray(Field[][]::new);
        return new TabulatedRadiator(fields, round.get(0));
    }

    private static boolean isEven(List<Double> angles, double first, double step) {
        return IntStream.range(0, angles.size()).allMatch(i -> Math.abs(angles.get(i) - first - i * step) < SLACK_DEG);
    }
}
