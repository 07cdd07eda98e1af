package org.campo.site.internal.network;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.campo.coverage.Cell;
import org.campo.coverage.Metric;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.internal.earth.Crs;
import org.campo.site.internal.input.Columns;
import org.campo.site.internal.input.Notes;
import org.campo.site.internal.input.Numbers;
import org.campo.site.internal.input.Row;
import org.campo.site.internal.input.Section;
import org.campo.site.internal.input.Table;
import org.campo.site.internal.input.Words;
import org.jspecify.annotations.Nullable;

/** The cells of one carrier, read from a table. */
public final class CellTable {
    private static final double HEIGHT_M = 30;
    private static final List<String> COLUMNS = Stream.concat(
                    Stream.of("cell", "site", "antenna"), Quantity.keys().stream())
            .toList();

    /** Columns that a table of predictions has too. */
    private static final Set<String> SHARED_COLUMNS =
            Set.of("x", "y", "cell", "site", "power_dbm", "pilot_fraction", "load", "lat", "lon");

    private final Columns columns;
    private final CellFields fields;
    private final Antennas antennas;
    private final boolean inDegrees;
    private final Quantity east;
    private final Quantity north;
    private final double frequencyMhz;
    private final List<Transmitter> cells;

    private CellTable(Table table, Section network, @Nullable Crs crs, Metric metric) {
        Section renaming = network.section("columns").allowing(COLUMNS);
        Map<String, String> renamed = new LinkedHashMap<>();
        renaming.keys().forEach(name -> renamed.put(name, renaming.text(name).orElseThrow()));
        columns = new Columns(table, COLUMNS, renamed);
        fields = new CellFields(columns, network.section("defaults"));
        antennas = new Antennas(network, fields, columns.of("antenna"));
        boolean hasXy = columns.has("x") && columns.has("y");
        boolean hasLatLon = columns.has("lat") && columns.has("lon");
        if (!hasXy && !hasLatLon) {
            throw columns.missing("x and y, or lat and lon (network.columns maps a file's own headers)");
        }
        boolean byLatLon = hasLatLon && (!hasXy || crs == null || crs.isGeographic());
        inDegrees = byLatLon || (crs != null && crs.isGeographic());
        east = byLatLon ? Quantity.LON : Quantity.X;
        north = byLatLon ? Quantity.LAT : Quantity.Y;

        Carriers carriers = carriersOf(table, network, columns, fields);
        frequencyMhz = carriers.frequencyMhz();
        cells = CellNames.complete(
                carriers.rows().stream().map(row -> transmitter(row, metric)).toList());
        columns.warnOfUnread(network.notes());
        fields.noteAssumptions(cells.size());
    }

    static CellTable read(Path file, Section network, @Nullable Crs crs, Metric metric) {
        try (Table table = Table.open(file, network.notes())) {
            return new CellTable(table, network, crs, metric);
        }
    }

    /** Whether a table's header is that of cells, and not of predictions. */
    public static boolean isOne(Path file) {
        try (Table table = Table.open(file, new Notes())) {
            return table.headers().stream()
                    .map(Words::normal)
                    .anyMatch(name -> COLUMNS.contains(name) && !SHARED_COLUMNS.contains(name));
        }
    }

    private static Carriers carriersOf(Table table, Section network, Columns columns, CellFields fields) {
        RowFilter filter = new RowFilter(network.section("where"), columns);
        Carriers carriers = new Carriers(network, fields);
        long rows = 0;
        for (Row row = table.next(); row != null; row = table.next(), rows++) {
            if (filter.passes(row)) {
                carriers.add(row);
            }
        }
        if (carriers.isEmpty()) {
            throw rows == 0
                    ? new InputException(table.headerPlace(), "no rows follow the header; expected one for each cell")
                    : network.error("where", "leaves none of the table's " + Numbers.count(rows, "row"));
        }
        return carriers;
    }

    private Transmitter transmitter(Row row, Metric metric) {
        Position position = new Position(
                row.requiredNumber(fields.columnOf(east), (inDegrees ? Quantity.LON : east).range()),
                row.requiredNumber(fields.columnOf(north), (inDegrees ? Quantity.LAT : north).range()));
        String site = row.isBlank(columns.of("site"))
                ? "(" + Numbers.plain(position.x()) + " " + Numbers.plain(position.y()) + ")"
                : row.text(columns.of("site"));
        Antennas.Fitted fitted = antennas.read(row);
        Emission emission = Emission.read(row, fields, metric, fitted.gainDbi());
        return new Transmitter(
                row.place(),
                new Cell(row.text(columns.of("cell")), site, emission.pilotFraction(), emission.load()),
                position,
                fields.number(row, Quantity.HEIGHT_M, HEIGHT_M),
                fitted.antenna(),
                emission.eirpDbm());
    }

    List<Transmitter> cells() {
        return cells;
    }

    double frequencyMhz() {
        return frequencyMhz;
    }

    /** Whether the cells' positions are longitude and latitude. */
    boolean inDegrees() {
        return inDegrees;
    }
}
