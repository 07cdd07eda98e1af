package org.campo.indoor.internal.building;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Node;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.radio.internal.field.Mount;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;
import org.campo.site.InputException;

/** Reads a building's transmitters on one carrier, from a .tx file or from the scenario. */
final class AccessPoints {
    static final KeyGroup KEYS = new KeyGroup();
    private static final KeyGroup OWN_KEYS = new KeyGroup("transmitter", IndoorAntennas.KEYS);
    private static final Key<String> FILE =
            KEYS.file("transmitters", "A `.tx` file.").required();
    private static final Key<List<Section>> LISTED = KEYS.section(
                    "transmitters",
                    () -> OWN_KEYS,
                    "The [transmitters](indoor.md#transmitters-and-receivers) themselves.")
            .list()
            .required();
    private static final Key<Double> FREQUENCY_MHZ =
            KEYS.number("frequency_mhz", IndoorUnits.FREQUENCY_MHZ, "The carrier. It replaces those of a `.tx` file.");
    private static final Key<Double> CARRIER_MHZ =
            KEYS.number("carrier_mhz", IndoorUnits.FREQUENCY_MHZ, "Picks one of the carriers of a `.tx` file.");
    private static final Key<Double> POWER_DBM =
            KEYS.number("power_dbm", IndoorUnits.POWER_DBM, "For transmitters that state none.");
    private static final Key<List<Double>> ARRAY_ANGLES_DEG = KEYS.of(
                    "angles_deg",
                    IndoorUnits.ANGLES_DEG,
                    "Turns a technique's `array`, by default to face down. A listed transmitter's angles come first.")
            .orElse(List.of(0.0, 90.0, 0.0));

    private static final Key<String> NAME =
            OWN_KEYS.text("name", "The cell's name.").byDefault("`TX1`, `TX2` and so on");
    private static final Key<List<Double>> POSITION =
            OWN_KEYS.of("position", IndoorUnits.POINT, "In metres.").required();
    private static final Key<Double> OWN_POWER_DBM = OWN_KEYS.number(
                    "power_dbm", IndoorUnits.POWER_DBM, "The total power.")
            .byDefault("the building's");
    private static final Key<Boolean> EVERY_FLOOR = OWN_KEYS.flag(
                    "every_floor", "Repeats it on each floor of the plan.")
            .orElse(false);

    private static final int MOST = 10_000;

    private final Section building;
    private final IndoorAntennas antennas;
    private final Optional<Double> frequencyMhz;
    private final Optional<Double> powerDbm;
    private final Mount arrayMount;

    AccessPoints(Section building, IndoorAntennas antennas) {
        this.building = building;
        this.antennas = antennas;
        frequencyMhz = building.find(FREQUENCY_MHZ);
        powerDbm = building.find(POWER_DBM);
        arrayMount = IndoorAntennas.mountOf(building.get(ARRAY_ANGLES_DEG));
    }

    List<AccessPoint> read(Path scenario, Plan plan) {
        List<AccessPoint> all = new ArrayList<>();
        if (building.node(FILE).orElseThrow(() -> building.missing(FILE, "a .tx file, or a list of transmitters"))
                instanceof Node.Scalar) {
            Path file = building.file(FILE, scenario);
            List<String> keys = IndoorAntennas.blockKeys("Position", "Power", "Frequency");
            DeviceBlock.allOf(file, "TX", keys, building.notes()).forEach(block -> all.add(fromBlock(block, file)));
        } else {
            List<Section> listed = building.get(LISTED);
            IntStream.range(0, listed.size()).forEach(i -> all.addAll(fromKeys(listed.get(i), "TX" + (i + 1), plan)));
        }
        if (all.isEmpty() || all.size() > MOST) {
            throw building.error(FILE, "has " + Numbers.count(all.size()) + "; expected 1 to " + Numbers.count(MOST));
        }
        Set<String> names = new HashSet<>();
        all.stream().filter(one -> !names.add(one.name())).findFirst().ifPresent(twice -> {
            throw new InputException(
                    twice.place(), "the transmitter " + Words.quoted(twice.name()) + " is given twice");
        });
        return onOneCarrier(all);
    }

    private AccessPoint fromBlock(DeviceBlock block, Path file) {
        return new AccessPoint(
                block.place(),
                block.name(),
                block.point("Position"),
                block.value("Power").isEmpty() && powerDbm.isPresent()
                        ? powerDbm.get()
                        : IndoorUnits.powerDbm(block.required("Power")),
                frequencyMhz.orElseGet(() -> IndoorUnits.frequencyMhz(block.required("Frequency"))),
                IndoorAntennas.mounted(
                        antennas.of(block, file).orElse(Radiator.ISOTROPIC), IndoorAntennas.mountOf(block)),
                arrayMount);
    }

    private List<AccessPoint> fromKeys(Section keys, String usualName, Plan plan) {

        String name = keys.find(NAME).orElse(usualName);
        Vec position = IndoorUnits.point(keys.get(POSITION));
        double ownDbm = keys.find(OWN_POWER_DBM)
                .or(() -> powerDbm)
                .orElseThrow(() -> keys.missing(OWN_POWER_DBM, "it here or as building.power_dbm"));
        double ownMhz = frequencyMhz.orElseThrow(() -> building.missing(FREQUENCY_MHZ, "the transmitters' carrier"));
        Radiator antenna =
                IndoorAntennas.mounted(antennas.of(keys).orElse(Radiator.ISOTROPIC), IndoorAntennas.mountOf(keys));
        Mount own = IndoorAntennas.mountOf(keys).orElse(arrayMount);
        int floors = keys.get(EVERY_FLOOR) ? plan.floors() : 1;
        return IntStream.range(0, floors)
                .mapToObj(floor -> new AccessPoint(
                        keys.placeOf(POSITION),
                        floors == 1 ? name : name + "/" + floor,
                        plan.onFloor(position, floor),
                        ownDbm,
                        ownMhz,
                        antenna,
                        own))
                .toList();
    }

    private List<AccessPoint> onOneCarrier(List<AccessPoint> all) {
        List<Double> carriers =
                all.stream().map(AccessPoint::frequencyMhz).distinct().sorted().toList();
        String expected = "one of the transmitters' carriers, as only those on one interfere: "
                + carriers.stream().map(Numbers::plain).collect(Collectors.joining(", ")) + " MHz";
        Optional<Double> chosen = building.find(CARRIER_MHZ);
        if (chosen.isEmpty() && carriers.size() > 1) {
            throw building.missing(CARRIER_MHZ, expected);
        }
        List<AccessPoint> kept = all.stream()
                .filter(one -> Math.abs(one.frequencyMhz() - chosen.orElse(carriers.get(0))) < 1e-3)
                .toList();
        if (kept.isEmpty()) {
            throw building.error(CARRIER_MHZ, "is " + Numbers.plain(chosen.orElseThrow()) + "; expected " + expected);
        }
        return kept;
    }
}
