package org.campo.outdoor.internal.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.campo.coverage.Cell;
import org.campo.coverage.Metric;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Datum;
import org.campo.input.internal.table.Header;
import org.campo.input.internal.table.Row;
import org.campo.input.internal.table.Table;
import org.campo.input.internal.table.Term;
import org.campo.radio.internal.array.ArrayDesign;
import org.campo.radio.internal.cellular.Channel;
import org.campo.radio.internal.cellular.Technology;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.jspecify.annotations.Nullable;

/** The cells of the carriers to map, read from a table. */
public final class CellTable {
    public static final KeyGroup KEYS = new KeyGroup(RowFilter.KEYS, CellFields.KEYS, Carriers.KEYS, Antennas.KEYS);
    public static final Key<String> CELLS =
            KEYS.file("cells", "The cell table.").required();
    private static final Key<String> SHEET = KEYS.text("sheet", "The name of the sheet, if `cells` is a workbook.")
            .byDefault("the first with known headers");
    private static final Key<String> SITES =
            KEYS.file("sites", "A table of sites, as Atoll exports it. It is joined to `cells` by the `Site` names.");
    private static final Key<String> TRANSMITTERS =
            KEYS.file("transmitters", "Likewise a table of transmitters, joined by the `Transmitter` names.");
    private static final Key<Section> COLUMNS = KEYS.section(
            "columns",
            CellTable::headerKeys,
            "The table's own header for each of Campo's columns, as in `{azimuth_deg: Bearing}`.");

    /** For a table that states no power. */
    static final double GUESSED_EIRP_DBM = 55;

    private static final double OPEN_CELL_ID_MHZ = 900;
    private static final List<Term> TERMS = CellColumn.terms(Optional.empty());

    /** Columns that a table of predictions has too. */
    private static final Set<String> SHARED_COLUMNS =
            Set.of("x", "y", "cell", "site", "power_dbm", "pilot_fraction", "load");

    private final Columns columns;
    private final CellFields fields;
    private final Antennas antennas;
    private final boolean inDegrees;
    private final CellColumn east;
    private final CellColumn north;
    private final List<Double> frequenciesMhz = new ArrayList<>();
    private final Judged judged;
    private final List<Transmitter> cells;
    private final List<Transmitter> together;

    /**
     * How the cells' signals are judged, which decides what is read of them.
     *
     * @param metric SINR if there is a technology
     * @param technology if the scenario has one
     */
    public record Judged(Metric metric, Optional<Technology> technology) {}

    private CellTable(
            Table table,
            Section network,
            Map<String, ArrayDesign> arrays,
            Map<String, String> renamed,
            @Nullable Crs crs,
            Judged judged,
            List<Path> files) {
        this.judged = judged;
        if (judged.technology.isEmpty()) {
            CellFields.refuseCellularDefaults(network);
        }
        columns = new Columns(table, CellColumn.terms(judged.technology), renamed, network.notes());
        fields = new CellFields(columns, network);
        if (!fields.hasDefault(CellColumn.HEIGHT_M)) {
            columns.refuseOtherDatum(CellColumn.HEIGHT_M.term());
        }
        antennas = new Antennas(network, arrays, fields, columns.of("antenna"), files.get(0), files.get(1));
        if (isOpenCellId(table)) {
            fields.guess(CellColumn.EIRP_DBM, GUESSED_EIRP_DBM, TransmitPower.TOTALS);
            if (!network.has(Carriers.KEY)) {
                fields.guess(
                        CellColumn.FREQUENCY_MHZ, OPEN_CELL_ID_MHZ, CellColumn.FREQUENCY_MHZ, CellColumn.FREQUENCY_HZ);
            }
            network.notes()
                    .warn(
                            table.headerPlace(),
                            "OpenCelliD has no carrier, power, height or azimuth, so the map is rough; keep one"
                                    + " radio and net with network.where");
        }
        boolean hasXy = columns.has("x") && columns.has("y");
        boolean hasLatLon = columns.has("lat") && columns.has("lon");
        if (!hasXy && !hasLatLon) {
            throw columns.missing("x and y, or lat and lon (network.columns maps a file's own headers)");
        }
        boolean byLatLon = hasLatLon && (!hasXy || crs == null || crs.isGeographic());
        inDegrees = byLatLon || (crs != null && crs.isGeographic());
        east = byLatLon ? CellColumn.LON : CellColumn.X;
        north = byLatLon ? CellColumn.LAT : CellColumn.Y;

        checkPositionHeaders(crs);
        SortedMap<Double, List<Row>> carriers = carriersOf(table, network).chosen();
        List<Row> rows = carriers.values().stream().flatMap(List::stream).toList();
        cells = cellsOf(carriers, network, table.headerPlace());
        together = CellChecks.withoutStrays(cells, inDegrees, network.notes());
        fields.warnOfUptilt(rows, table.headerPlace());
        columns.warnOfUnread();
        fields.noteAssumptions(rows.size());
    }

    private List<Transmitter> cellsOf(SortedMap<Double, List<Row>> carriers, Section network, String place) {
        Optional<Channels> channels = judged.technology.map(kind -> new Channels(kind, columns, fields, network));
        List<List<Transmitter>> found = new ArrayList<>();
        carriers.forEach((mhz, rows) -> {
            List<Transmitter> own = new ArrayList<>();
            for (Row row : rows) {
                Optional<Channel> channel = channels.flatMap(reader -> reader.read(row, mhz));
                if (channel.isPresent() == channels.isPresent()) {
                    own.add(transmitter(row, mhz, channel));
                }
            }
            if (!own.isEmpty()) {
                frequenciesMhz.add(mhz);
                found.add(CellNames.complete(CellChecks.withoutRepeats(own, network.notes())));
            }
        });
        channels.ifPresent(reader -> {
            reader.report(network.notes(), found.isEmpty());
            CellChecks.checkChannels(found, place, network.notes());
        });
        return CellNames.joined(found);
    }

    /** Holds the unit and the datum that the headers state against the scenario's coordinate system. */
    private void checkPositionHeaders(@Nullable Crs crs) {
        boolean geographic = crs != null && crs.isGeographic();
        for (CellColumn axis : List.of(east, north)) {
            Header header = columns.headerOf(axis.term());
            if (header.unit().filter(unit -> unit.isAngle() != inDegrees).isPresent()) {
                throw columns.unsuited(
                        fields.columnOf(axis),
                        axis.term(),
                        inDegrees ? "crs is in degrees" : "its unit is an angle; call the columns lon and lat");
            }
            if (inDegrees && !geographic && header.datum() == Datum.REGIONAL) {
                throw columns.unsuited(
                        fields.columnOf(axis),
                        axis.term(),
                        "it is in " + header.datum().inWords() + "; convert it");
            }
        }
        if (crs != null && !geographic) {
            columns.inMapUnits(crs.metresPerUnit());
        }
    }

    private static KeyGroup headerKeys() {
        KeyGroup keys = new KeyGroup();
        CellColumn.terms(Optional.of(Technology.LTE)).forEach(term -> keys.text(term.name(), ""));
        return keys;
    }

    public static CellTable read(
            Path file,
            Section network,
            Map<String, ArrayDesign> arrays,
            @Nullable Crs crs,
            Judged judged,
            Path scenario) {
        Section renaming = network.get(COLUMNS);
        Map<String, String> renamed = new LinkedHashMap<>();
        renaming.names().forEach(name -> renamed.put(name, renaming.get(new KeyGroup().text(name, ""))));
        Predicate<String> known = Term.anyOf(CellColumn.terms(judged.technology), renamed.values());
        try (Table table = Table.open(file, network.find(SHEET), known, network.notes())) {
            for (Key<String> key :
                    Stream.of(TRANSMITTERS, SITES).filter(network::has).toList()) {
                String part = key.equals(SITES) ? "site" : "transmitter";
                try (Table other = Table.open(network.file(key, scenario), known, network.notes())) {
                    table.join(other, List.of(part, part + "name", part + "id", "name"));
                }
            }
            return new CellTable(table, network, arrays, renamed, crs, judged, List.of(file, scenario));
        }
    }

    private static boolean isOpenCellId(Table table) {
        return table.headers().stream()
                .map(Words::normal)
                .toList()
                .containsAll(List.of("radio", "mcc", "net", "lon", "lat"));
    }

    /** Whether a table's header is that of cells, and not of predictions. */
    public static boolean isOne(Path file) {
        List<Term> own = TERMS.stream()
                .filter(term -> !SHARED_COLUMNS.contains(term.name()))
                .toList();
        try (Table table = Table.open(file, Term.anyOf(TERMS, List.of()), new Notes())) {
            return table.headers().stream().anyMatch(Term.anyOf(own, List.of()));
        }
    }

    /** Those that are not far from all the others. */
    public List<Transmitter> together() {
        return together;
    }

    private Carriers carriersOf(Table table, Section network) {
        RowFilter filter = new RowFilter(network, columns, judged.technology);
        Carriers carriers = new Carriers(network, fields, judged.technology);
        long rows = 0;
        boolean anyWanted = false;
        for (Row row = table.next(); row != null; row = table.next(), rows++) {
            anyWanted = anyWanted || filter.isWanted(row);
            if (filter.passes(row)) {
                carriers.add(row);
            }
        }
        if (carriers.isEmpty() && anyWanted) {
            throw new InputException(
                    table.headerPlace(),
                    "no row to map has the technology " + judged.technology.orElseThrow()
                            + "; change the scenario's technology, or name the table's word for it in network.where");
        }
        if (carriers.isEmpty()) {
            throw rows == 0
                    ? new InputException(table.headerPlace(), "no rows follow the header; expected one for each cell")
                    : network.error(RowFilter.WHERE, "leaves none of the table's " + Numbers.count(rows, "row"));
        }
        return carriers;
    }

    private Transmitter transmitter(Row row, double frequencyMhz, Optional<Channel> channel) {
        if (inDegrees && Math.abs(row.number(fields.columnOf(north), Range.COORDINATE)) > 90) {
            throw row.mismatch(
                    fields.columnOf(north),
                    "a latitude from -90 to 90; are latitude and longitude swapped, or are they map units?");
        }
        Position position = new Position(
                row.requiredNumber(fields.columnOf(east), (inDegrees ? CellColumn.LON : east).range()),
                row.requiredNumber(fields.columnOf(north), (inDegrees ? CellColumn.LAT : north).range()));
        String site = row.isBlank(columns.of("site"))
                ? "(" + Numbers.plain(position.x()) + " " + Numbers.plain(position.y()) + ")"
                : row.text(columns.of("site"));
        Antennas.Fitted fitted = antennas.read(row, frequencyMhz);
        TransmitPower power = channel.isPresent()
                ? TransmitPower.read(row, fields, channel.get(), fitted.gainDbi())
                : TransmitPower.read(row, fields, judged.metric, fitted.gainDbi());
        return new Transmitter(
                row.place(),
                new Cell(row.text(columns.of("cell")), site, power.pilotFraction(), power.load()),
                position,
                fields.number(row, CellColumn.HEIGHT_M),
                fitted.antenna(),
                power.eirpDbm(),
                channel.map(own -> new CellSignal(frequencyMhz, own, power.referenceDbm())));
    }

    public List<Transmitter> cells() {
        return cells;
    }

    /** Of the carriers, from the lowest up. */
    public List<Double> frequenciesMhz() {
        return List.copyOf(frequenciesMhz);
    }

    /** Whether the cells' positions are longitude and latitude. */
    public boolean inDegrees() {
        return inDegrees;
    }
}
