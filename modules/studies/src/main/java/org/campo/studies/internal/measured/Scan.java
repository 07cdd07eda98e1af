package org.campo.studies.internal.measured;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Term;
import org.campo.scenario.internal.keys.ServiceKeys;
import org.campo.site.Layout;
import org.campo.site.Position;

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

    private static final List<Term> TERMS = List.of(
            MeasurementTable.CELL,
            MeasurementTable.POWER,
            Term.of("scan", "scanid time timestamp"),
            Term.of("carrier", "uarfcn earfcn arfcn channel frequency"),
            Term.of("ratio_db", "ecno ecio sinr snr ratio"));

    /** A value that was not asked for is NaN. */
    record Pilot(String cell, double powerDbm, double ratioDb) {}

    /** Rows of one scan follow each other. With no column for it, each row is a scan. */
    static List<Scan> read(Path file, Optional<Layout> map, Set<String> needed, Notes notes) {
        try (MeasurementTable readings = new MeasurementTable(file, TERMS, map, notes)) {
            Columns columns = readings.columns();
            needed.stream().sorted().forEach(columns::required);
            Map<List<Object>, Scan> scans = new LinkedHashMap<>();
            readings.each(row -> {
                Position place = readings.place(row);
                String carrier = row.text(columns.of("carrier"));
                Pilot pilot = new Pilot(
                        row.text(columns.of("cell")),
                        needed.contains("power_dbm")
                                ? readings.number(row, "power_dbm", Range.from(-200, 20))
                                : Double.NaN,
                        needed.contains("ratio_db")
                                ? readings.number(row, "ratio_db", ServiceKeys.THRESHOLD_DB.range())
                                : Double.NaN);
                Object moment = row.isBlank(columns.of("scan")) ? row.line() : row.text(columns.of("scan"));
                Scan scan = scans.computeIfAbsent(
                        List.of(moment, place, carrier), any -> new Scan(place, carrier, new ArrayList<>()));
                return scan.pilots.add(pilot);
            });
            return List.copyOf(scans.values());
        }
    }

    boolean isServed(Criterion criterion) {
        return pilots.stream()
                .anyMatch(pilot -> !(Decibels.toRatio(pilot.ratioDb) <= criterion.threshold())
                        && !(Decibels.toRatio(pilot.powerDbm) <= criterion.levelMw()));
    }
}
