package org.campo.indoor.internal.building;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.campo.input.internal.Entries;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Line;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.raytracer.internal.scene.ItuMaterial;
import org.campo.raytracer.internal.scene.Material;
import org.campo.site.InputException;

/** The materials that walls can name: those of a .list file or of the scenario, and ITU-R P.2040's. */
final class Materials {

    private static final Range FLAG = Range.whole(0, 1);
    private static final double ITU_THICKNESS_M = 0.1;
    private static final String ITU = "itu:";

    static final KeyGroup KEYS = new KeyGroup();
    private static final KeyGroup OWN_KEYS = new KeyGroup("material");
    private static final Key<String> FILE = KEYS.file("materials", "A `.list` file.");
    private static final Key<Entries<Section>> NAMED = KEYS.section(
                    "materials", () -> OWN_KEYS, "[Materials](indoor.md#materials) by name.")
            .byName();
    private static final Key<Entries<Double>> CONDUCTIVITIES = KEYS.number(
                    "conductivities",
                    Range.from(0, 1e20),
                    "Replaces materials' own, by name and in S/m, as in `{wall: 0.05}`.")
            .byName();

    private static final Key<ItuMaterial> ITU_KIND = OWN_KEYS.choice(
            "itu", ItuMaterial.class, "A material of ITU-R P.2040, which takes only a thickness beside it.");
    private static final Key<Double> PERMITTIVITY = OWN_KEYS.number(
            "permittivity", Range.from(1, 1e4), "The relative permittivity. It is needed without `itu`.");
    private static final Key<Double> CONDUCTIVITY =
            OWN_KEYS.number("conductivity_s_per_m", Range.from(0, 1e20), "It is needed without `itu`.");
    private static final Key<Double> THICKNESS_M = OWN_KEYS.number(
                    "thickness_m", Range.above(0, 1000), "The thickness of its walls.")
            .required();
    private static final Key<Boolean> TRAVERSABLE =
            OWN_KEYS.flag("traversable", "Whether rays pass through it.").orElse(true);

    private final double frequencyMhz;
    private final boolean traced;
    private final Notes notes;
    private final Entries<Double> conductivities;
    private final Set<String> used = new LinkedHashSet<>();
    /** Each is made when a wall first names it, as one that is not used may lie outside its frequencies. */
    private final Map<String, Supplier<Material>> known = new LinkedHashMap<>();

    /** Unless the building is {@code traced}, only a material's name matters. */
    Materials(Section building, Path scenario, double frequencyMhz, boolean traced) {
        this.frequencyMhz = frequencyMhz;
        this.traced = traced;
        notes = building.notes();
        conductivities = building.get(CONDUCTIVITIES);
        if (building.hasKeysUnder(NAMED)) {
            Entries<Section> all = building.get(NAMED);
            all.names().forEach(name -> add(name, all.placeOf(name), fromKeys(name, all.get(name), all.placeOf(name))));
        } else if (building.has(FILE)) {
            Line.contentOf(building.file(FILE, scenario), notes)
                    .forEach(line -> add(line.fields().get(0), line.place(), fromLine(line)));
        }
    }

    private void add(String name, String place, Supplier<Material> material) {
        if (known.put(name, material) != null) {
            throw new InputException(place, "the material " + Words.quoted(name) + " is given twice");
        }
    }

    private Supplier<Material> fromLine(Line line) {
        String name = line.fields().get(0);
        if (line.fields().size() == 3
                && line.fields().get(1).toLowerCase(Locale.ROOT).startsWith(ITU)) {
            ItuMaterial kind = new Node.Scalar(
                            line.place(), line.fields().get(1).substring(ITU.length()))
                    .choice("the ITU material", ItuMaterial.class);
            double thicknessM = line.field(2).number("the thickness", THICKNESS_M.range());
            return () -> itu(kind, name, thicknessM, line.place());
        }
        line.expecting(
                6,
                "name, permittivity, conductivity, thickness, traversable and two-sided; or name, itu:KIND and"
                        + " thickness");
        Material material = new Material(
                name,
                line.field(1).number("the permittivity", PERMITTIVITY.range()),
                line.field(2).number("the conductivity", CONDUCTIVITY.range()),
                line.field(3).number("the thickness", THICKNESS_M.range()),
                line.field(4).number("traversable", FLAG) == 1,
                line.field(5).number("two-sided", FLAG) == 1);
        return () -> material;
    }

    private Supplier<Material> fromKeys(String name, Section keys, String place) {
        if (keys.has(ITU_KIND)) {
            keys.refuseAllBut(List.of(ITU_KIND.name(), THICKNESS_M.name()));
            ItuMaterial kind = keys.get(ITU_KIND);
            double thicknessM = keys.get(THICKNESS_M);
            return () -> itu(kind, name, thicknessM, place);
        }

        Material material = new Material(
                name,
                keys.get(PERMITTIVITY),
                keys.get(CONDUCTIVITY),
                keys.get(THICKNESS_M),
                keys.get(TRAVERSABLE),
                true);
        return () -> material;
    }

    private Material itu(ItuMaterial kind, String name, double thicknessM, String place) {
        if (traced && (frequencyMhz < kind.leastMhz() || frequencyMhz > kind.mostMhz())) {
            throw new InputException(
                    place,
                    "the ITU material " + keyOf(kind) + " holds from " + Numbers.plain(kind.leastMhz()) + " to "
                            + Numbers.plain(kind.mostMhz()) + " MHz, and the frequency is "
                            + Numbers.plain(frequencyMhz) + " MHz; give its permittivity and conductivity instead");
        }
        return kind.at(frequencyMhz, name, thicknessM);
    }

    private static String keyOf(ItuMaterial kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Refuses a conductivity for a material that no wall has. */
    void checkAllUsed() {
        conductivities.refuseAllBut(used);
    }

    /** {@code place} is the wall's. */
    Material named(String name, String place) {
        return named(name, place, 0);
    }

    /** An ITU material that is named directly takes the wall's {@code drawnM}, unless that is 0. */
    Material named(String name, String place, double drawnM) {
        Material material = asGiven(name, place, drawnM);
        used.add(name);
        return conductivities.find(name).map(material::withConductivity).orElse(material);
    }

    private Material asGiven(String name, String place, double drawnM) {
        Supplier<Material> own = known.get(name);
        if (own != null) {
            return own.get();
        }
        for (ItuMaterial kind : ItuMaterial.values()) {
            if (keyOf(kind).equals(name)) {
                if (traced && drawnM == 0) {
                    notes.assumed("thickness_m of " + name, ITU_THICKNESS_M);
                }
                return itu(kind, name, drawnM > 0 ? drawnM : ITU_THICKNESS_M, place);
            }
        }
        if (!traced && known.isEmpty()) {
            return new Material(name, 1, 0, ITU_THICKNESS_M, true, true);
        }
        List<String> names = Stream.concat(
                        known.keySet().stream(),
                        Arrays.stream(ItuMaterial.values()).map(Materials::keyOf))
                .toList();
        throw new InputException(place, "unknown material " + Words.quoted(name) + "; " + Words.hint(name, names));
    }
}
