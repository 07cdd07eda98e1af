package org.campo.indoor.internal.building;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final String KEY = "transmitters";
    private static final int MOST = 10_000;
    private static final Mount FACING_DOWN = new Mount(0, 90, 0);

    private final Section building;
    private final IndoorAntennas aerials;
    private final Optional<Double> frequencyMhz;
    private final Optional<Double> powerDbm;
    private final Mount arrayMount;

    AccessPoints(Section building, IndoorAntennas aerials) {
        this.building = building;
        this.aerials = aerials;
        frequencyMhz = building.number("frequency_mhz", IndoorUnits.FREQUENCY_MHZ);
        powerDbm = building.number("power_dbm", IndoorUnits.POWER_DBM);
        arrayMount = IndoorAntennas.mountOf(building).orElse(FACING_DOWN);
    }

    List<AccessPoint> read(Path scenario, Plan plan) {
        List<AccessPoint> all = new ArrayList<>();
        if (building.node(KEY).orElseThrow(() -> building.missing(KEY, "a .tx file, or a list of transmitters"))
                instanceof Node.Scalar) {
            Path file = building.file(KEY, scenario);
            List<String> keys = Stream.concat(
                            Stream.of("Position", "Power", "Frequency"), IndoorAntennas.BLOCK_KEYS.stream())
                    .toList();
            DeviceBlock.allOf(file, "TX", keys, building.notes()).forEach(block -> all.add(fromBlock(block, file)));
        } else {
            List<Section> listed = building.sections(KEY);
            IntStream.range(0, listed.size()).forEach(i -> all.addAll(fromKeys(listed.get(i), "TX" + (i + 1), plan)));
        }
        if (all.isEmpty() || all.size() > MOST) {
            throw building.error(KEY, "has " + Numbers.count(all.size()) + "; expected 1 to " + Numbers.count(MOST));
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
                        aerials.of(block, file).orElse(Radiator.ISOTROPIC), IndoorAntennas.mountOf(block)),
                arrayMount);
    }

    private List<AccessPoint> fromKeys(Section keys, String usualName, Plan plan) {
        keys.allowing("name", "position", "power_dbm", "antenna", "angles_deg", "every_floor");
        String name = keys.text("name").orElse(usualName);
        Vec position = IndoorUnits.point(keys, "position");
        double ownDbm = keys.number("power_dbm", IndoorUnits.POWER_DBM)
                .or(() -> powerDbm)
                .orElseThrow(() -> keys.missing("power_dbm", "it here or as building.power_dbm"));
        double ownMhz = frequencyMhz.orElseThrow(() -> building.missing("frequency_mhz", "the transmitters' carrier"));
        Radiator antenna =
                IndoorAntennas.mounted(aerials.of(keys).orElse(Radiator.ISOTROPIC), IndoorAntennas.mountOf(keys));
        Mount own = IndoorAntennas.mountOf(keys).orElse(arrayMount);
        int floors = keys.flag("every_floor").orElse(false) ? plan.floors() : 1;
        return IntStream.range(0, floors)
                .mapToObj(floor -> new AccessPoint(
                        keys.placeOf("position"),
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
        Optional<Double> chosen = building.number("carrier_mhz", IndoorUnits.FREQUENCY_MHZ);
        if (chosen.isEmpty() && carriers.size() > 1) {
            throw building.missing("carrier_mhz", expected);
        }
        List<AccessPoint> kept = all.stream()
                .filter(one -> Math.abs(one.frequencyMhz() - chosen.orElse(carriers.get(0))) < 1e-3)
                .toList();
        if (kept.isEmpty()) {
            throw building.error("carrier_mhz", "is " + Numbers.plain(chosen.orElseThrow()) + "; expected " + expected);
        }
        return kept;
    }
}
