package org.campo.studies.internal.measured;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Notes;
import org.campo.site.Position;
import org.campo.studies.internal.drivetest.DriveLog;

/**
 * What a receiver heard at one moment, on one carrier.
 *
 * @param place on the map
 * @param carrier as the log names it; empty if it does not
 * @param pilots one or more
 */
record Scan(Position place, String carrier, List<Pilot> pilots) {
    /** What was measured has faded already. */
    static final Set<Feature> TAKES = Set.of(Feature.RATIO, Feature.LEVEL, Feature.FAST_FADING);

    /** A value that was not asked for is NaN. */
    record Pilot(String cell, double powerDbm, double ratioDb) {}

    /** Rows with one time and place are one scan. Against a map, the carriers that were kept count as one. */
    static List<Scan> read(DriveLog log, Notes notes) {
        Map<List<Object>, Scan> scans = new LinkedHashMap<>();
        log.read(notes, reading -> {
            String carrier = log.target().map().isPresent() ? "" : reading.carrier();
            scans.computeIfAbsent(
                            List.of(reading.scan(), reading.place(), carrier),
                            any -> new Scan(reading.place(), carrier, new ArrayList<>()))
                    .pilots
                    .add(new Pilot(reading.cell(), reading.powerDbm(), reading.ratioDb()));
        });
        return List.copyOf(scans.values());
    }

    boolean hasSeveralCells() {
        return pilots.stream().anyMatch(pilot -> !pilot.cell.equals(pilots.get(0).cell));
    }

    boolean isServed(Criterion criterion) {
        return pilots.stream()
                .anyMatch(pilot -> !(Decibels.toRatio(pilot.ratioDb) <= criterion.threshold())
                        && !(Decibels.toRatio(pilot.powerDbm) <= criterion.levelMw()));
    }
}
