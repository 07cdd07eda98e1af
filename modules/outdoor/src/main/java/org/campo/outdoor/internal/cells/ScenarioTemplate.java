package org.campo.outdoor.internal.cells;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.input.internal.table.Table;
import org.campo.input.internal.table.Term;

/** Writes a commented scenario for a table of cells, for its user to edit. */
public final class ScenarioTemplate {
    private static final String GROUND = """
              # antennas: patterns            # the folder of the MSI files that the antenna column names
              propagation: {environment: urban, city: medium}   # or suburban, open; large
              # area: {bounds: [west, south, east, north], pixel_m: 25}   # or polygon: area.geojson
            """;
    private static final String SERVICE = """
            metric: ecio                      # or sinr; for LTE and NR, see docs/lte-nr.md
            noise_dbm: -100
            shadowing: {sigma_db: 8, correlation: 0.5}
            coverage: {threshold_db: -12, probability: 0.9}
            """;

    private ScenarioTemplate() {}

    /** {@code name} is how the scenario will refer to the table. */
    public static String scenarioFor(Path file, String name) {
        Notes notes = new Notes();
        Optional<CellularTemplate> cellular = CellularTemplate.of(file);
        List<Term> terms = CellColumn.terms(cellular.map(CellularTemplate::technology));
        try (Table table = Table.open(file, Term.anyOf(terms, List.of()), notes)) {
            Columns columns = new Columns(table, terms, Map.of(), notes);
            StringBuilder text =
                    new StringBuilder("# A scenario for Campo. Check each value: docs/scenario.md explains them.\n");
            text.append("name: ")
                    .append(Words.yaml(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")))
                    .append("\nnetwork:\n  cells: ")
                    .append(Words.yaml(name))
                    .append('\n');
            text.append(
                    columns.has("x")
                            ? "  # crs: EPSG:32632               # the system of x and y, for a map that a GIS"
                                    + " can place\n"
                            : "");
            text.append("  columns:                        # Campo's name, and the table's header\n");
            terms.stream()
                    .map(Term::name)
                    .filter(columns::has)
                    .forEach(term -> text.append("    ")
                            .append(term)
                            .append(": ")
                            .append(Words.yaml(table.headers().get(columns.of(term))))
                            .append('\n'));
            Arrays.stream(columns.unread())
                    .forEach(column -> text.append("    # not read: ")
                            .append(Words.yaml(table.headers().get(column)))
                            .append('\n'));
            return text.append(cellular.map(CellularTemplate::rows).orElseGet(() -> carriers(table, columns)))
                    .append(defaults(columns))
                    .append(cellular.map(one -> one.defaults(columns)).orElse(""))
                    .append(GROUND)
                    .append(cellular.map(CellularTemplate::service).orElse(SERVICE))
                    .toString();
        }
    }

    private static String carriers(Table table, Columns columns) {
        CellColumn unit =
                columns.has(CellColumn.FREQUENCY_HZ.key()) ? CellColumn.FREQUENCY_HZ : CellColumn.FREQUENCY_MHZ;
        SortedMap<Double, Integer> cells = new TreeMap<>();
        for (Row row = table.next(); row != null; row = table.next()) {
            if (!row.isBlank(columns.of(unit.key()))) {
                cells.merge(
                        row.number(columns.of(unit.key()), Range.from(10, 3e11))
                                / (unit == CellColumn.FREQUENCY_HZ ? 1e6 : 1),
                        1,
                        Integer::sum);
            }
        }
        return cells.size() < 2
                ? ""
                : "  # Only cells on one carrier interfere. This has the most of "
                        + cells.keySet().stream().limit(20).map(Numbers::plain).collect(Collectors.joining(", "))
                        + ".\n  carrier_mhz: "
                        + Numbers.plain(Collections.max(cells.entrySet(), Map.Entry.comparingByValue())
                                .getKey()) + "\n";
    }

    private static String defaults(Columns columns) {
        boolean frequency = columns.has("frequency_mhz") || columns.has("frequency_hz") || columns.has("arfcn");
        boolean power = Stream.of(
                        "eirp_dbm", "erp_dbw", "power_dbm", "power_w", "pilot_power_dbm", "reference_power_dbm")
                .anyMatch(columns::has);
        return "  defaults:                       # for gaps, and for columns that the table lacks\n    height_m: 30\n"
                + (frequency ? "" : "    frequency_mhz: 900            # a guess: the table has no frequency\n")
                + (power
                        ? ""
                        : "    eirp_dbm: " + Numbers.plain(CellTable.GUESSED_EIRP_DBM)
                                + "                  # a guess: the table has no power\n");
    }
}
