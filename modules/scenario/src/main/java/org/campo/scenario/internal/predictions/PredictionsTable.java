package org.campo.scenario.internal.predictions;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.Cell;
import org.campo.coverage.Metric;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.input.internal.table.Table;
import org.campo.input.internal.table.Term;
import org.campo.outdoor.internal.cells.CellSignal;
import org.campo.scenario.internal.keys.CarrierKeys;
import org.campo.scenario.internal.keys.ReceptionKeys;
import org.campo.site.InputException;
import org.campo.site.Site;

/**
 * Reads a table with a row for each pixel and cell, or a wide one with a column for each cell. Rows may come in any
 * order.
 */
public final class PredictionsTable {
    private static final Term POWER =
            Term.of("power_dbm", "rscp rsrp rxlev rxpower receivedpower signallevel level power");
    private static final List<Term> TERMS = List.of(
            Term.of("x", "x easting east"),
            Term.of("y", "y northing north"),
            Term.of("cell", "cellname cellid transmitter sector"),
            POWER,
            Term.of("site", "sitename siteid"),
            Term.of("pilot_fraction", "pilotfraction"),
            Term.of("load", "load"),
            Term.of("noise_dbm", "noise"),
            Term.of("sigma_db", "sigma"));

    /** No receiver is given more than this. A larger value is likely a path loss or a field strength. */
    private static final double PLAUSIBLE_DBM = 20;

    private final Columns columns;
    private final Notes notes;
    private final Metric metric;
    private final int xColumn;
    private final int yColumn;
    private final int cellColumn;
    private final int siteColumn;
    private final int[] powerColumns;
    private final List<String> headers;
    private final Optional<CellularRows> cellular;
    private final OptionalColumn weight;
    private final OptionalColumn noiseDbm;
    private final OptionalColumn sigmaDb;
    private final PredictionRows gathered;
    private final double[] terms = new double[PredictionRows.TERMS];
    private long rows;

    private PredictionsTable(Table table, ReceptionKeys reception, Notes notes) {
        this.notes = notes;
        List<Term> known = Stream.concat(
                        TERMS.stream(), reception.technology().stream().flatMap(any -> CarrierKeys.TERMS.stream()))
                .toList();
        columns = new Columns(table, known, Map.of(), notes);
        cellular = reception.service().map(service -> new CellularRows(service, columns, notes));
        xColumn = columns.required("x");
        yColumn = columns.required("y");
        boolean wide = !columns.has("cell")
                && !columns.has("site")
                && !columns.has(POWER.name())
                && columns.unread().length > 0;
        powerColumns = wide ? columns.unread() : new int[] {columns.required(POWER.name())};
        cellColumn = wide ? Columns.ABSENT : columns.required("cell");
        siteColumn = columns.of("site");
        headers = table.headers();
        if (wide) {
            Arrays.stream(powerColumns).forEach(column -> columns.readUnderAnyName(POWER, column));
            notes.filled("cell", "one for each of " + Numbers.count(powerColumns.length, "further column"), 1, 1);
        }
        columns.warnOfUnread();
        metric = reception.metric();
        weight = metric == Metric.ECIO
                ? new OptionalColumn(
                        "pilot_fraction", RasterSite.PILOT_FRACTION.range(), () -> Cell.DEFAULT_PILOT_FRACTION)
                : new OptionalColumn("load", Range.SHARE, () -> Cell.DEFAULT_LOAD);
        String otherWeight = metric == Metric.ECIO ? "load" : "pilot_fraction";
        if (columns.has(otherWeight) && !columns.has(weight.name)) {
            notes.warn(
                    table.headerPlace(),
                    "the column " + otherWeight + " is not used, as the metric is " + metric.key());
        }
        noiseDbm = new OptionalColumn(
                "noise_dbm", Range.POWER_DBM, cellular.isPresent() ? () -> Double.NaN : reception::noiseDbm);
        sigmaDb = new OptionalColumn("sigma_db", ReceptionKeys.SIGMA_DB.range(), reception::sigmaDb);
        int[] columnOfTerm = {powerColumns[0], weight.column, noiseDbm.column, sigmaDb.column};
        gathered = new PredictionRows(
                table::placeOf,
                IntStream.range(0, PredictionRows.TERMS)
                        .filter(term -> columnOfTerm[term] != Columns.ABSENT)
                        .toArray());
    }

    /** {@code metresPerUnit} is that of the map, into which a length that a header states is converted. */
    public static Site read(Path file, double metresPerUnit, ReceptionKeys reception, Notes notes) {
        try (Table table = Table.open(file, Term.anyOf(TERMS, List.of()), notes)) {
            PredictionsTable reader = new PredictionsTable(table, reception, notes);
            try (PredictionRows gathered = reader.gathered) {
                reader.columns.inMapUnits(metresPerUnit);
                for (Row row = table.next(); row != null; row = table.next()) {
                    reader.add(row);
                }
                Site site = gathered.toSite(reader.metric, reception.correlation(), reader.cellular);
                if (site.size() == 0) {
                    throw new InputException(
                            file.toString(), "has no rows under its header; expected one for each pixel and cell");
                }

                notes.filled(reader.weight.name, reader.weight.fallback, reader.weight.gaps, reader.rows);
                notes.filled("site", "one for each cell", reader.columns.has("site") ? 0 : reader.rows, reader.rows);
                reader.cellular.ifPresent(cells -> cells.check(site, file));
                return site;
            }
        }
    }

    private void add(Row row) {
        double x = row.requiredNumber(xColumn, Range.COORDINATE);
        double y = row.requiredNumber(yColumn, Range.COORDINATE);
        long before = rows;
        boolean leftOut = false;
        for (int column : powerColumns) {
            double powerDbm = row.number(column, Range.POWER_DBM);
            if (powerDbm > PLAUSIBLE_DBM) {
                notes.tally(row.place(), "a power is above 20 dBm, which is unlikely for a received one");
            }
            Optional<CellSignal> signal =
                    Double.isNaN(powerDbm) ? Optional.empty() : cellular.flatMap(cells -> cells.signalIn(row));
            leftOut = !Double.isNaN(powerDbm) && signal.isPresent() != cellular.isPresent();
            if (!Double.isNaN(powerDbm) && !leftOut) {
                rows++;
                terms[PredictionRows.POWER_DBM] = powerDbm;
                terms[PredictionRows.WEIGHT] = weight.in(row);
                terms[PredictionRows.NOISE_DBM] = noiseDbm.in(row);
                terms[PredictionRows.SIGMA_DB] = sigmaDb.in(row);
                int cell =
                        cellOf(row, column, signal.map(CellSignal::frequencyMhz).orElse(Double.NaN));
                signal.ifPresent(own -> cellular.orElseThrow().add(row, cell, own, terms[PredictionRows.WEIGHT]));
                gathered.add(x, y, row.line(), cell, terms);
            }
        }
        if (rows == before) {
            gathered.add(x, y, row.line(), PredictionRows.NO_CELL, terms);
            if (cellColumn != Columns.ABSENT && !leftOut) {
                notes.tally(row.place(), "power_dbm is blank, so the cell counts as not heard there");
            }
        }
    }

    private int cellOf(Row row, int powerColumn, double carrierMhz) {
        String name = cellColumn == Columns.ABSENT ? headers.get(powerColumn) : row.text(cellColumn);
        if (name.isEmpty()) {
            throw row.mismatch(cellColumn, "the cell's name");
        }
        int cell = gathered.numberOf(name, row.isBlank(siteColumn) ? "" : row.text(siteColumn), carrierMhz);
        if (cell == PredictionRows.NO_CELL) {
            throw row.mismatch(cellColumn, "at most " + Numbers.count(PredictionRows.MOST_CELLS) + " different cells");
        }
        return cell;
    }

    /** A column whose gaps take a value from elsewhere, which is asked for only if there is a gap. */
    private final class OptionalColumn {
        private final String name;
        private final int column;
        private final Range range;
        private final DoubleSupplier source;
        private double fallback = Double.NaN;
        private long gaps;

        OptionalColumn(String name, Range range, DoubleSupplier source) {
            this.name = name;
            this.column = columns.of(name);
            this.range = range;
            this.source = source;
        }

        double in(Row row) {
            double value = row.number(column, range);
            if (Double.isNaN(value) && gaps++ == 0) {
                fallback = source.getAsDouble();
            }
            return Double.isNaN(value) ? fallback : value;
        }
    }
}
