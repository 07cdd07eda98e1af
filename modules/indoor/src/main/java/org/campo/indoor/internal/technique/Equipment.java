package org.campo.indoor.internal.technique;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.building.Building;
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
    /** For an array that faces down: towards the four corners of its cell, 45° off straight down. */
    private static final List<Vec> CORNERS = Stream.of(45, 135, 225, 315)
            .map(Math::toRadians)
            .map(angle -> new Vec(1, StrictMath.cos(angle), StrictMath.sin(angle)).unit())
            .toList();

    private final Building building;
    private final Section keys;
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
        keys.section("diversity").allowing("kind", "antennas", "spacing");
    }

    /** The size of the scenario's own array. */
    public String elements() {
        return keys.section("array")
                .text("elements")
                .orElseGet(() -> keys.section("array").assume("elements", "4x4"));
    }

    public Scheme schemeOf(Technique technique, String elements) {
        if (!technique.usesArray()) {
            return technique
                    .combiner()
                    .<Scheme>map(combiner -> new Combining(building, combiner, branches()))
                    .orElseGet(() -> new Combining(building, Combiner.SELECTION, List.of(AccessPoint::antenna)));
        }
        if (!keys.has("sectors_deg")) {
            keys.assume("sectors_deg", "four, 45 degrees off broadside");
        }
        List<Vec> sectors = keys.has("sectors_deg") ? building.arrays().directions(keys, "sectors_deg") : CORNERS;
        PlanarArray array = building.arrays().steerable(keys.section("array"), elements, sectors);
        return new Beamforming(building, technique, array, sectors, users);
    }

    private List<Function<AccessPoint, Radiator>> branches() {
        Section own = keys.section("diversity");
        Diversity kind = own.choice("kind", Diversity.SPACE);
        int count = (int) own.number("antennas", new Range(1, 16, false, true), kind == Diversity.POLARISATION ? 2 : 4);
        double spacing = kind == Diversity.SPACE ? own.number("spacing", Range.from(0.05, 100), 0.5) : 0;
        int columns = (int) Math.ceil(Math.sqrt(count));
        Radiator patch = new PlanarArray(
                        Element.PATCH, new ElementRow(1, 1, Taper.UNIFORM, 0), new ElementRow(1, 1, Taper.UNIFORM, 0))
                .steered(new Vec(1, 0, 0));
        return IntStream.range(0, count)
                .<Function<AccessPoint, Radiator>>mapToObj(branch -> cell -> switch (kind) {
                    case SPACE ->
                        direction -> cell.antenna()
                                .towards(direction)
                                .times(Complex.polar(
                                        1,
                                        2
                                                * Math.PI
                                                * spacing
                                                * (branch % columns * direction.x()
                                                        + Math.floorDiv(branch, columns) * direction.y())));
                    case POLARISATION -> {
                        Complex slant = Complex.polar(1, Math.PI * branch / count);
                        yield direction -> cell.antenna().towards(direction).turned(slant.re(), slant.im());
                    }
                    case ANGLE -> patch.turned(0, 45, 45 + 360.0 * branch / count);
                })
                .toList();
    }
}
