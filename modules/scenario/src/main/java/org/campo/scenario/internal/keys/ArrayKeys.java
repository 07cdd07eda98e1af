package org.campo.scenario.internal.keys;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.radio.internal.array.ArrayDesign;
import org.campo.radio.internal.array.Element;
import org.campo.radio.internal.array.ElementRow;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.array.Taper;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;

/** Reads an antenna array, from a scenario or from the flags of {@code campo antenna}. */
public final class ArrayKeys implements ArrayDesign {
    private static final Pattern SIZE = Pattern.compile("(?i)\\s*(?:(\\d{1,3})\\s*[x×]\\s*)?(\\d{1,3})\\s*");
    public static final List<String> KEYS =
            List.of("elements", "element", "spacing", "taper", "side_lobe_db", "steer_deg", "nulls_deg");

    private static final int MOST_IN_A_ROW = 64;
    private static final Range ANGLE_DEG = Range.from(-90, 90);

    private final Section keys;
    private final PlanarArray array;

    public ArrayKeys(Section keys, Element usualElement) {
        this(
                keys,
                usualElement,
                keys.text("elements").orElseThrow(() -> keys.missing("elements", "rows by columns, such as 4x4")));
    }

    /** With another size than the keys state. */
    public ArrayKeys(Section keys, Element usualElement, String elements) {
        this.keys = keys.allowing(KEYS);
        Matcher size = SIZE.matcher(elements);
        int rows = size.matches() ? Integer.parseInt(Objects.requireNonNullElse(size.group(1), "1")) : 0;
        int columns = rows == 0 ? 0 : Integer.parseInt(size.group(2));
        if (Math.min(rows, columns) < 1 || Math.max(rows, columns) > MOST_IN_A_ROW) {
            throw keys.error(
                    "elements",
                    "is " + Words.quoted(elements) + "; expected rows by columns, such as 4x4, each from 1 to "
                            + MOST_IN_A_ROW);
        }
        List<Double> spacing =
                keys.numbers("spacing", Range.from(0.05, 10)).orElseGet(() -> List.of(keys.assume("spacing", 0.5)));
        if (spacing.size() > 2) {
            throw keys.error(
                    "spacing",
                    "has " + spacing.size() + " numbers; expected one, or those between rows and between columns");
        }
        Taper taper = keys.choice("taper", keys.has("side_lobe_db") ? Taper.CHEBYSHEV : Taper.UNIFORM);
        double sideLobeDb = taper == Taper.UNIFORM ? 0 : keys.number("side_lobe_db", Range.from(5, 100), 30);
        keys.warnOfUnused(taper == Taper.UNIFORM ? List.of("side_lobe_db") : List.of());
        array = new PlanarArray(
                keys.choice("element", usualElement),
                new ElementRow(rows, spacing.get(0), taper, sideLobeDb),
                new ElementRow(columns, spacing.get(spacing.size() - 1), taper, sideLobeDb));
    }

    public PlanarArray array() {
        return array;
    }

    /** With a further tilt downwards. */
    @Override
    public Vec aim(double tiltDeg) {
        List<Double> angles =
                keys.has("steer_deg") ? keys.tuple("steer_deg", ANGLE_DEG, "azimuth", "elevation") : List.of(0.0, 0.0);
        return PlanarArray.direction(angles.get(0), angles.get(1) - tiltDeg);
    }

    public List<Vec> nulls() {
        return keys.has("nulls_deg") ? directions(keys, "nulls_deg") : List.of();
    }

    /** A list of [azimuth, elevation]. */
    public static List<Vec> directions(Section keys, String key) {
        return keys.pairs(key, ANGLE_DEG).stream()
                .map(angles -> PlanarArray.direction(angles.get(0), angles.get(1)))
                .toList();
    }

    /** The fixed beam that the keys ask for. */
    @Override
    public Radiator beam(double tiltDeg) {
        warnOfGratingLobes(aim(tiltDeg));
        try {
            return array.steered(aim(tiltDeg), nulls());
        } catch (IllegalArgumentException e) {
            throw keys.error("nulls_deg", "cannot be met: " + e.getMessage());
        }
    }

    public void warnOfGratingLobes(Vec aim) {
        if (array.hasGratingLobes(aim)) {
            keys.notes()
                    .warn(
                            keys.placeOf("spacing"),
                            "the beam has grating lobes; bring the elements closer, or steer nearer to broadside");
        }
    }
}
