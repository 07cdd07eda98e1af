package org.campo.outdoor.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;

/** Sorts a table's rows by frequency, and picks those on the one carrier to map. Only they interfere. */
final class Carriers {
    static final KeyGroup KEYS = new KeyGroup();
    static final Key<Double> KEY = KEYS.number(
                    "carrier_mhz",
                    CellColumn.FREQUENCY_MHZ.range(),
                    "The carrier to map. Only cells on one carrier interfere, so a table with several needs it.")
            .byDefault("the only one");

    private static final int MOST_LISTED = 20;

    private final Section network;
    private final CellFields fields;
    private final Optional<Double> chosenMhz;
    private final SortedMap<Long, List<Row>> byKilohertz = new TreeMap<>();

    Carriers(Section network, CellFields fields) {
        this.network = network;
        this.fields = fields;
        chosenMhz = network.find(KEY);
    }

    /** A row with no frequency is on the chosen carrier only if the table has no frequencies at all. */
    void add(Row row) {
        boolean listed = fields.columnOf(CellColumn.FREQUENCY_MHZ) != Columns.ABSENT
                || fields.columnOf(CellColumn.FREQUENCY_HZ) != Columns.ABSENT;
        double mhz = fields.firstOf(row, CellColumn.FREQUENCY_MHZ, CellColumn.FREQUENCY_HZ)
                .map(unit -> fields.given(row, unit).orElseThrow() / (unit == CellColumn.FREQUENCY_HZ ? 1e6 : 1))
                .or(() -> listed ? Optional.empty() : chosenMhz)
                .orElseThrow(() -> fields.missing(row, CellColumn.FREQUENCY_MHZ, CellColumn.FREQUENCY_HZ));
        byKilohertz.computeIfAbsent(kilohertz(mhz), key -> new ArrayList<>()).add(row);
    }

    private static long kilohertz(double mhz) {
        return Math.round(mhz * 1000);
    }

    boolean isEmpty() {
        return byKilohertz.isEmpty();
    }

    double frequencyMhz() {
        if (chosenMhz.isEmpty() && byKilohertz.size() > 1) {
            throw network.missing(KEY, "one of the table's carriers, as only cells on one interfere: " + inWords());
        }
        return chosenMhz.orElseGet(() -> byKilohertz.firstKey() / 1000.0);
    }

    List<Row> rows() {
        List<Row> rows = byKilohertz.get(kilohertz(frequencyMhz()));
        if (rows == null) {
            throw network.error(
                    KEY,
                    "is " + Numbers.plain(frequencyMhz()) + "; expected one of the table's carriers: " + inWords());
        }
        return rows;
    }

    private String inWords() {
        String listed = byKilohertz.entrySet().stream()
                .limit(MOST_LISTED)
                .map(carrier -> Numbers.plain(carrier.getKey() / 1000.0) + " MHz ("
                        + Numbers.count(carrier.getValue().size(), "cell") + ")")
                .collect(Collectors.joining(", "));
        return byKilohertz.size() > MOST_LISTED
                ? listed + " and " + (byKilohertz.size() - MOST_LISTED) + " more"
                : listed;
    }
}
