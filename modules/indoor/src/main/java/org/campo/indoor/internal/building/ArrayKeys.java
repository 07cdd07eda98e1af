package org.campo.indoor.internal.building;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.ValueType;
import org.campo.input.internal.Words;
import org.campo.radio.internal.array.ArrayDesign;
import org.campo.radio.internal.array.Element;
import org.campo.radio.internal.array.ElementRow;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.array.Taper;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;

/** Reads an antenna array, for a building, for a network or from the flags of {@code campo antenna}. */
public final class ArrayKeys implements ArrayDesign {
    private static final Pattern SIZE = Pattern.compile("(?i)\\s*(?:(\\d{1,3})\\s*[x×]\\s*)?(\\d{1,3})\\s*");

    private static final int MOST_IN_A_ROW = 64;

    /** In degrees from broadside. */
    public static final ValueType.Tuple DIRECTION = new ValueType.Tuple(Range.from(-90, 90), "azimuth", "elevation");

    public static final KeyGroup KEYS = new KeyGroup("array");
    public static final Key<String> ELEMENTS =
            KEYS.text("elements", "Rows by columns, as in `4x4`, each up to " + MOST_IN_A_ROW + ".");
    private static final Key<Element> ELEMENT = KEYS.choice(
                    "element", Element.class, "The patch has a back lobe of −20 dB.")
            .orAssume(Element.PATCH);
    private static final Key<List<Double>> SPACING = KEYS.number(
                    "spacing",
                    Range.from(0.05, 10),
                    "In wavelengths. Two numbers are those between rows and between columns.")
            .list()
            .orAssume(List.of(0.5));
    private static final Key<Taper> TAPER = KEYS.choice("taper", Taper.class, "How the elements are weighted.")
            .byDefault("`chebyshev` with a `side_lobe_db`, else `uniform`");
    private static final Key<Double> SIDE_LOBE_DB = KEYS.number(
                    "side_lobe_db", Range.from(5, 100), "For `chebyshev`: how far the side lobes lie under the peak.")
            .orAssume(30.0);
    private static final Key<List<Double>> STEER_DEG = KEYS.of(
                    "steer_deg",
                    DIRECTION,
                    "The beam's direction from broadside, up to end-fire. Grating lobes draw a warning.")
            .orElse(List.of(0.0, 0.0));
    private static final Key<List<List<Double>>> NULLS_DEG = KEYS.of(
                    "nulls_deg",
                    DIRECTION,
                    "The beam is the one nearest to the steered beam that sends nothing in these directions.")
            .list();

    private final Section keys;
    private final PlanarArray array;

    public ArrayKeys(Section keys) {
        this(keys, ELEMENT.usual().orElseThrow());
    }

    public ArrayKeys(Section keys, Element usualElement) {
        this(keys, usualElement, keys.require(ELEMENTS, "rows by columns, such as 4x4"));
    }

    /** With another size than the keys state. */
    public ArrayKeys(Section keys, String elements) {
        this(keys, ELEMENT.usual().orElseThrow(), elements);
    }

    private ArrayKeys(Section keys, Element usualElement, String elements) {
        this.keys = keys;
        Matcher size = SIZE.matcher(elements);
        int rows = size.matches() ? Integer.parseInt(Objects.requireNonNullElse(size.group(1), "1")) : 0;
        int columns = rows == 0 ? 0 : Integer.parseInt(size.group(2));
        if (Math.min(rows, columns) < 1 || Math.max(rows, columns) > MOST_IN_A_ROW) {
            throw keys.error(
                    ELEMENTS,
                    "is " + Words.quoted(elements) + "; expected rows by columns, such as 4x4, each from 1 to "
                            + MOST_IN_A_ROW);
        }
        List<Double> spacing = keys.find(SPACING)
                .orElseGet(() -> List.of(
                        keys.assume(SPACING, SPACING.usual().orElseThrow().get(0))));
        if (spacing.size() > 2) {
            throw keys.error(
                    SPACING,
                    "has " + spacing.size() + " numbers; expected one, or those between rows and between columns");
        }
        Taper taper = keys.getOrAssume(TAPER, keys.has(SIDE_LOBE_DB) ? Taper.CHEBYSHEV : Taper.UNIFORM);
        double sideLobeDb = taper == Taper.UNIFORM ? 0 : keys.get(SIDE_LOBE_DB);
        keys.warnOfUnused(taper == Taper.UNIFORM ? List.of(SIDE_LOBE_DB) : List.of());
        array = new PlanarArray(
                keys.getOrAssume(ELEMENT, usualElement),
                new ElementRow(rows, spacing.get(0), taper, sideLobeDb),
                new ElementRow(columns, spacing.get(spacing.size() - 1), taper, sideLobeDb));
    }

    public PlanarArray array() {
        return array;
    }

    /** With a further tilt downwards. */
    @Override
    public Vec aim(double tiltDeg) {
        List<Double> angles = keys.get(STEER_DEG);
        return PlanarArray.direction(angles.get(0), angles.get(1) - tiltDeg);
    }

    public List<Vec> nulls() {
        return keys.has(NULLS_DEG) ? directions(keys.get(NULLS_DEG)) : List.of();
    }

    public static List<Vec> directions(List<List<Double>> anglesDeg) {
        return anglesDeg.stream()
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
            throw keys.error(NULLS_DEG, "cannot be met: " + e.getMessage());
        }
    }

    public void warnOfGratingLobes(Vec aim) {
        if (array.hasGratingLobes(aim)) {
            keys.warn(SPACING, "the beam has grating lobes; bring the elements closer, or steer nearer to broadside");
        }
    }
}
