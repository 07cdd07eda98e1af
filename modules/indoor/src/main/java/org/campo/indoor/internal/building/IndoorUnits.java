package org.campo.indoor.internal.building;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Line;
import org.campo.input.internal.Node;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.ValueType;
import org.campo.radio.internal.field.Vec;

/** The ranges and units of a building's numbers. */
final class IndoorUnits {
    /** Further from the origin, rounding would swamp the tracer's tolerances. */
    static final Range COORDINATE_M = Range.from(-10_000, 10_000);

    static final ValueType.Tuple POINT = new ValueType.Tuple(COORDINATE_M, "x", "y", "z");
    static final Range FREQUENCY_MHZ = Range.from(10, 300_000);
    static final Range ANGLE_DEG = Range.from(-360, 360);
    static final ValueType.Tuple ANGLES_DEG = new ValueType.Tuple(ANGLE_DEG, "about x", "about y", "about z");
    static final Range POWER_DBM = Range.from(-100, 100);

    private static final Pattern WITH_UNIT = Pattern.compile("(.*?[\\d.,])\\s*([a-zA-Z]*)");

    private IndoorUnits() {}

    /** Three fields from {@code first} on. */
    static Vec point(Line line, int first, String name) {
        double[] xyz = IntStream.range(first, first + 3)
                .mapToDouble(field -> line.field(field).number("a coordinate of " + name, COORDINATE_M))
                .toArray();
        return new Vec(xyz[0], xyz[1], xyz[2]);
    }

    static Vec point(List<Double> xyz) {
        return new Vec(xyz.get(0), xyz.get(1), xyz.get(2));
    }

    static double powerDbm(Line value) {
        DoubleUnaryOperator same = DoubleUnaryOperator.identity();
        return withUnit(
                value,
                "Power",
                POWER_DBM,
                "dBm, dBmW, dBW, mW or W",
                Map.of(
                        "dbm",
                        same,
                        "dbmw",
                        same,
                        "dbw",
                        dbw -> dbw + 30,
                        "mw",
                        Decibels::of,
                        "w",
                        watts -> Decibels.of(watts) + 30));
    }

    static double frequencyMhz(Line value) {
        return withUnit(
                value,
                "Frequency",
                FREQUENCY_MHZ,
                "MHz, GHz or Hz",
                Map.of("mhz", mhz -> mhz, "ghz", ghz -> ghz * 1000, "hz", hz -> hz / 1e6));
    }

    static double gainDbi(Line value) {
        return withUnit(
                value,
                "Isotropic Gain",
                Range.from(-100, 100),
                "dBi or dBd",
                Map.of("dbi", dbi -> dbi, "db", dbi -> dbi, "dbd", dbd -> dbd + 2.15));
    }

    private static double withUnit(
            Line value, String name, Range range, String units, Map<String, DoubleUnaryOperator> conversions) {
        Matcher parts = WITH_UNIT.matcher(value.text());
        DoubleUnaryOperator conversion =
                parts.matches() ? conversions.get(parts.group(2).toLowerCase(Locale.ROOT)) : null;
        double number = conversion == null
                ? Double.NaN
                : conversion.applyAsDouble(Numbers.parse(parts.group(1).replace(',', '.')));
        if (!range.contains(number)) {
            throw new Node.Scalar(value.place(), value.text())
                    .mismatch(
                            name,
                            "a number with its unit (" + units + "), and in the first of those " + range.inWords());
        }
        return number;
    }
}
