package org.campo.indoor.internal.technique;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.building.ArrayKeys;
import org.campo.indoor.internal.building.Building;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.radio.internal.array.Combiner;
import org.campo.radio.internal.array.Element;
import org.campo.radio.internal.array.ElementRow;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.array.Taper;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;

/** Reads what a building's cells are fitted with, and makes a {@link Scheme} for each technique. */
public final class Equipment {
    static final KeyGroup KEYS = new KeyGroup("techniques");
    private static final KeyGroup DIVERSITY_KEYS = new KeyGroup();
    static final Key<Technique> TECHNIQUE = KEYS.choice(
                    "technique", Technique.class, "How the cells use their antennas.")
            .orElse(Technique.SISO);
    private static final Key<Section> ARRAY = KEYS.section(
                    "array", () -> ArrayKeys.KEYS, "Every cell's [array](antennas.md#an-array).")
            .byDefault("4x4 patches");
    private static final Key<List<List<Double>>> SECTORS_DEG = KEYS.of(
                    "sectors_deg", ArrayKeys.DIRECTION, "The fixed beams. Aim them lower in a wide, low room.")
            .list()
            .byDefault("four, 45° off broadside");
    private static final Key<Section> DIVERSITY =
            KEYS.section("diversity", () -> DIVERSITY_KEYS, "The antennas that are combined.");
    private static final Key<Diversity> KIND = DIVERSITY_KEYS
            .choice(
                    "kind",
                    Diversity.class,
                    "`space` is a level grid of the cell's own antenna, and `angle` is patches aimed round and down.")
            .orAssume(Diversity.SPACE);
    private static final Key<Double> ANTENNAS = DIVERSITY_KEYS
            .number("antennas", Range.whole(1, 16), "How many are combined.")
            .byDefault("4, or 2 polarisations");
    private static final Key<Double> SPACING = DIVERSITY_KEYS
            .number("spacing", Range.from(0.05, 100), "For `space`, in wavelengths.")
            .orAssume(0.5);

    /** For an array that faces down: towards the four corners of its cell, 45° off straight down. */
    private static final List<Vec> CORNERS = Stream.of(45, 135, 225, 315)
            .map(Math::toRadians)
            .map(angle -> new Vec(1, StrictMath.cos(angle), StrictMath.sin(angle)).unit())
            .toList();

    private final Building building;
    private final Section keys;
    private final Section array;
    private final Section diversity;
    private final Users users;

    private enum Diversity {
        SPACE,
        POLARISATION,
        ANGLE
    }

    public Equipment(Building building, Section keys) {
        this.building = building;
        this.keys = keys;
        users = new Users(building);
        // A slip is an error whether or not the technique reads its section.
        array = keys.get(ARRAY);
        diversity = keys.get(DIVERSITY);
    }

    /** The size of the scenario's own array. */
    public String elements() {
        return array.getOrAssume(ArrayKeys.ELEMENTS, "4x4");
    }

    public Scheme schemeOf(Technique technique, String elements) {
        if (!technique.usesArray()) {
            return technique
                    .combiner()
                    .<Scheme>map(combiner -> new Combining(building, combiner, branches()))
                    .orElseGet(() -> new Combining(building, Combiner.SELECTION, List.of(AccessPoint::antenna)));
        }
        if (!keys.has(SECTORS_DEG)) {
            keys.assume(SECTORS_DEG, "four, 45 degrees off broadside");
        }
        List<Vec> sectors = keys.has(SECTORS_DEG) ? ArrayKeys.directions(keys.get(SECTORS_DEG)) : CORNERS;
        ArrayKeys design = new ArrayKeys(array, elements);
        sectors.forEach(design::warnOfGratingLobes);
        return new Beamforming(building, technique, design.array(), sectors, users);
    }

    private List<Function<AccessPoint, Radiator>> branches() {
        Diversity kind = diversity.get(KIND);
        int count = diversity
                .getOrAssume(ANTENNAS, kind == Diversity.POLARISATION ? 2.0 : 4.0)
                .intValue();
        double spacing = kind == Diversity.SPACE ? diversity.get(SPACING) : 0;
        int columns = (int) Math.ceil(Math.sqrt(count));
        Radiator patch = new PlanarArray(
                        Element.PATCH, new ElementRow(1, 1, Taper.UNIFORM, 0), new ElementRow(1, 1, Taper.UNIFORM, 0))
                .steered(new Vec(1, 0, 0));
        return IntStream.range(0, count)
                .<Function<AccessPoint, Radiator>>mapToObj(branch -> cell -> switch (kind) {
                    case SPACE ->
                        direction -> {
                            double ahead =
                                    branch % columns * direction.x() + Math.floorDiv(branch, columns) * direction.y();
                            return cell.antenna()
                                    .towards(direction)
                                    .times(Complex.polar(1, 2 * Math.PI * spacing * ahead));
                        };
                    case POLARISATION -> {
                        Complex slant = Complex.polar(1, Math.PI * branch / count);
                        yield direction -> cell.antenna().towards(direction).turned(slant.re(), slant.im());
                    }
                    case ANGLE -> patch.turned(0, 45, 45 + 360.0 * branch / count);
                })
                .toList();
    }
}
