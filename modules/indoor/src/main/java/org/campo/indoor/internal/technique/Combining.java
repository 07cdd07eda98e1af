package org.campo.indoor.internal.technique;

import java.util.List;
import java.util.function.Function;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.building.Receiver;
import org.campo.radio.internal.array.Combiner;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Radiator;
import org.campo.raytracer.internal.Ray;

/** Diversity at the cell. Its weights suit its own user, so to anybody else it sends its antennas' mean power. */
final class Combining extends Scheme {
    private final Combiner combiner;
    private final List<List<Radiator>> antennas;

    Combining(Building building, Combiner combiner, List<Function<AccessPoint, Radiator>> branches) {
        super(building);
        this.combiner = branches.size() == 1 ? Combiner.MAXIMUM_RATIO : combiner;
        antennas = building.transmitters().stream()
                .map(cell -> branches.stream().map(branch -> branch.apply(cell)).toList())
                .toList();
    }

    @Override
    LinkGains gainsOf(int cell, AccessPoint transmitter, Receiver receiver, List<Ray> rays) {
        List<Radiator> own = antennas.get(cell);
        List<List<Field>> fields = rays.stream()
                .map(ray -> own.stream()
                        .map(antenna -> ray.received(antenna, receiver.antenna()))
                        .toList())
                .toList();
        return LinkGains.of(
                combiner.meanOver(fields, own.size()),
                fields.stream().flatMap(List::stream).mapToDouble(Field::power).sum() / own.size());
    }
}
