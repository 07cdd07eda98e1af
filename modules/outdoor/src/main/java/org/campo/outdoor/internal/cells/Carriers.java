package org.campo.outdoor.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Node;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.radio.internal.cellular.ChannelNumbers;
import org.campo.radio.internal.cellular.Technology;
import org.campo.site.InputException;

/** Sorts a table's rows by frequency, and picks those on the carriers to map. Only cells on one carrier interfere. */
final class Carriers {
    static final KeyGroup KEYS = new KeyGroup();
    static final Key<List<Double>> KEY = KEYS.number(
                    "carrier_mhz",
                    CellColumn.FREQUENCY_MHZ.range(),
                    "The carriers to map. Only cells on one carrier interfere. More than one needs a `technology`.")
            .list()
            .byDefault("the only one; `all` with a `technology`");
    private static final Key<String> ALL = KEYS.choice("carrier_mhz", List.of("all"), "Every carrier of the table.");
    /** One carrier is noted as a number and not as a list, since stored runs have that in their fingerprints. */
    private static final Key<Double> ONE = new KeyGroup().number(KEY.name(), CellColumn.FREQUENCY_MHZ.range(), "");

    private static final int MOST_LISTED = 20;

    private final Section network;
    private final CellFields fields;
    private final Optional<Technology> technology;
    /** Empty for all. */
    private final List<Double> chosenMhz;

    private final SortedMap<Long, List<Row>> byKilohertz = new TreeMap<>();

    Carriers(Section network, CellFields fields, Optional<Technology> technology) {
        this.network = network;
        this.fields = fields;
        this.technology = technology;
        Node node = network.node(KEY).orElse(null);
        if (node instanceof Node.Items) {
            chosenMhz = network.get(KEY);
        } else if (node instanceof Node.Scalar word && word.text().strip().equalsIgnoreCase("all")) {
            network.get(ALL);
            chosenMhz = List.of();
        } else {
            chosenMhz = network.find(ONE).stream().toList();
        }
    }

    /** A row with no frequency is on the chosen carrier only if the table has no frequencies at all. */
    void add(Row row) {
        CellColumn[] ways = Stream.of(CellColumn.FREQUENCY_MHZ, CellColumn.FREQUENCY_HZ, CellColumn.ARFCN)
                .limit(technology.isPresent() ? 3 : 2)
                .toArray(CellColumn[]::new);
        boolean listed = Arrays.stream(ways).anyMatch(way -> fields.columnOf(way) != Columns.ABSENT);
        double mhz = fields.firstOf(row, ways)
                .map(way -> frequencyMhz(row, way, fields.given(row, way).orElseThrow()))
                .or(() -> listed || chosenMhz.size() != 1 ? Optional.empty() : Optional.of(chosenMhz.get(0)))
                .orElseThrow(() -> fields.missing(row, ways));
        byKilohertz.computeIfAbsent(kilohertz(mhz), key -> new ArrayList<>()).add(row);
    }

    private double frequencyMhz(Row row, CellColumn way, double value) {
        if (way != CellColumn.ARFCN) {
            return value / (way == CellColumn.FREQUENCY_HZ ? 1e6 : 1);
        }
        return ChannelNumbers.frequencyMhz(technology.orElseThrow(), (int) value)
                .orElseThrow(() -> new InputException(
                        row.place(),
                        "the channel number " + Numbers.plain(value) + " is in no downlink band of "
                                + technology.orElseThrow() + " that Campo knows; give frequency_mhz"));
    }

    private static long kilohertz(double mhz) {
        return Math.round(mhz * 1000);
    }

    boolean isEmpty() {
        return byKilohertz.isEmpty();
    }

    /** The rows of each carrier to map, by its frequency in MHz. */
    SortedMap<Double, List<Row>> chosen() {
        if (!network.has(KEY) && byKilohertz.size() > 1) {
            if (technology.isEmpty()) {
                throw network.missing(KEY, "one of the table's carriers, as only cells on one interfere: " + inWords());
            }
            network.assume(ALL, "all");
        }
        SortedMap<Double, List<Row>> chosen = new TreeMap<>();
        if (chosenMhz.isEmpty()) {
            byKilohertz.forEach((kilohertz, rows) -> chosen.put(kilohertz / 1000.0, rows));
        }
        for (double mhz : chosenMhz) {
            List<Row> rows = byKilohertz.get(kilohertz(mhz));
            if (rows == null) {
                throw network.error(
                        KEY,
                        (chosenMhz.size() == 1 ? "is " : "has ") + Numbers.plain(mhz)
                                + "; expected one of the table's carriers: " + inWords());
            }
            chosen.put(chosenMhz.size() == 1 ? mhz : kilohertz(mhz) / 1000.0, rows);
        }
        if (chosen.size() > 1 && technology.isEmpty()) {
            throw network.error(
                    KEY, "names several carriers, which needs technology: lte or nr; or choose one of " + inWords());
        }
        return chosen;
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
