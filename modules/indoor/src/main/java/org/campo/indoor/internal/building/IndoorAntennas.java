package org.campo.indoor.internal.building;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.radio.internal.field.Mount;
import org.campo.radio.internal.field.Radiator;
import org.campo.site.InputException;

/** Reads the antennas that transmitters and receivers name. A file that several share is read once. */
final class IndoorAntennas {
    /** Of a transmitter or a route. */
    static final KeyGroup KEYS = new KeyGroup();

    private static final Key<String> FILE =
            KEYS.file("antenna", "An `.ant` file.").byDefault("isotropic");
    private static final Key<Section> ARRAY =
            KEYS.section("antenna", () -> ArrayKeys.KEYS, "An [array](antennas.md#an-array) with a fixed beam.");
    private static final Key<List<Double>> ANGLES_DEG =
            KEYS.of("angles_deg", IndoorUnits.ANGLES_DEG, "Turns the antenna.");

    private static final List<String> ANGLE_KEYS = List.of("Angle 1", "Angle 2", "Angle 3");

    private static final double FREQUENCY_SLACK = 0.1;

    private final Path scenario;
    private final Notes notes;

    private final Map<List<String>, AntFile.Contents> read = new LinkedHashMap<>();

    IndoorAntennas(Path scenario, Notes notes) {
        this.scenario = scenario;
        this.notes = notes;
    }

    /** The keys of a .tx or .rx block: its own, and then its antenna's. */
    static List<String> blockKeys(String... own) {
        return Stream.of(List.of(own), List.of("Radiation File"), ANGLE_KEYS)
                .flatMap(List::stream)
                .toList();
    }

    /** Nothing if the block names no file. */
    Optional<Radiator> of(DeviceBlock block, Path file) {
        return block.value("Radiation File")
                .map(name -> named(name.text().replaceAll("^\"|\"$", ""), name.place(), file));
    }

    /** Nothing if the block gives no angle. */
    static Optional<Mount> mountOf(DeviceBlock block) {
        double[] angles = ANGLE_KEYS.stream()
                .mapToDouble(key -> block.number(key, IndoorUnits.ANGLE_DEG, 0))
                .toArray();
        boolean given = ANGLE_KEYS.stream().anyMatch(key -> block.value(key).isPresent());
        return given ? Optional.of(new Mount(angles[0], angles[1], angles[2])) : Optional.empty();
    }

    static Radiator mounted(Radiator radiator, Optional<Mount> mount) {
        return mount.map(turned -> turned.carrying(radiator)).orElse(radiator);
    }

    /** A pattern file, or an array's fixed beam. */
    Optional<Radiator> of(Section keys) {
        if (keys.hasKeysUnder(ARRAY)) {
            return Optional.of(new ArrayKeys(keys.get(ARRAY)).beam(0));
        }
        return keys.find(FILE).map(name -> named(name, keys.placeOf(FILE), scenario));
    }

    static Optional<Mount> mountOf(Section keys) {
        return keys.find(ANGLES_DEG).map(IndoorAntennas::mountOf);
    }

    static Mount mountOf(List<Double> anglesDeg) {
        return new Mount(anglesDeg.get(0), anglesDeg.get(1), anglesDeg.get(2));
    }

    private Radiator named(String name, String place, Path from) {
        return read.computeIfAbsent(
                        List.of(from.toString(), name),
                        any -> AntFile.read(find(name.replace('\\', '/'), place, from), notes))
                .radiator();
    }

    /** Beside the file that names it, or else beside the scenario. */
    private Path find(String name, String place, Path from) {
        Function<String, InputException> error = cause -> new InputException(place, "the antenna's file " + cause);
        try {
            return notes.find(from, name, error);
        } catch (InputException notThere) {
            return notes.find(scenario, name, cause -> notThere);
        }
    }

    void warnOfOtherFrequencies(double frequencyMhz) {
        read.values().stream()
                .filter(file -> Math.abs(file.frequencyMhz() / frequencyMhz - 1) > FREQUENCY_SLACK)
                .forEach(file -> notes.warn(
                        file.place(),
                        "the pattern is for " + Numbers.plain(file.frequencyMhz()) + " MHz, and is used at "
                                + Numbers.plain(frequencyMhz)));
    }
}
