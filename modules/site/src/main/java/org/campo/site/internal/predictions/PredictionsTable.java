package org.campo.site.internal.predictions;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.campo.coverage.Cell;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixel;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Site;
import org.campo.site.internal.input.Columns;
import org.campo.site.internal.input.Notes;
import org.campo.site.internal.input.Numbers;
import org.campo.site.internal.input.Range;
import org.campo.site.internal.input.Reception;
import org.campo.site.internal.input.Row;
import org.campo.site.internal.input.Table;
import org.campo.site.internal.input.Words;

/**
 * Reads a table with a row for each pixel and cell. The site has its pixels from north to south and west to east, and
 * their cells by name, so the order of the rows changes nothing.
 */
public final class PredictionsTable {
    private static final List<String> COLUMNS =
            List.of("x", "y", "cell", "power_dbm", "site", "pilot_fraction", "load", "noise_dbm", "sigma_db");

    /** No receiver is given more than this. A larger value is likely a path loss or a field strength. */
    private static final double PLAUSIBLE_DBM = 20;

    private static final Comparator<Position> READING_ORDER =
            Comparator.comparingDouble((Position position) -> -position.y()).thenComparingDouble(Position::x);

    private final Columns columns;
    private final Notes notes;
    private final Metric metric;
    private final OptionalColumn weight;
    private final OptionalColumn noiseDbm;
    private final OptionalColumn sigmaDb;
    private final Map<Position, Hearings> pixels = new HashMap<>();
    private final Map<Cell, Cell> cells = new HashMap<>();
    private long rows;

    private PredictionsTable(Table table, Reception reception, Notes notes) {
        this.notes = notes;
        columns = new Columns(table, COLUMNS, Map.of());
        Stream.of("x", "y", "cell", "power_dbm").forEach(columns::required);
        columns.warnOfUnread(notes);
        metric = reception.metric();
        weight = metric == Metric.ECIO
                ? new OptionalColumn("pilot_fraction", Range.PILOT_FRACTION, () -> Cell.DEFAULT_PILOT_FRACTION)
                : new OptionalColumn("load", Range.SHARE, () -> Cell.DEFAULT_LOAD);
        String otherWeight = metric == Metric.ECIO ? "load" : "pilot_fraction";
        if (columns.has(otherWeight) && !columns.has(weight.name)) {
            notes.warn(
                    table.headerPlace(),
                    "the column " + otherWeight + " is not used, as the metric is " + metric.key());
        }
        noiseDbm = new OptionalColumn("noise_dbm", Range.POWER_DBM, reception::noiseDbm);
        sigmaDb = new OptionalColumn("sigma_db", Range.SIGMA_DB, reception::sigmaDb);
    }

    public static Site read(Path file, Reception reception, Notes notes) {
        try (Table table = Table.open(file, notes)) {
            PredictionsTable reader = new PredictionsTable(table, reception, notes);
            for (Row row = table.next(); row != null; row = table.next()) {
                reader.add(row);
            }
            if (reader.pixels.isEmpty()) {
                throw new InputException(
                        file.toString(), "has no rows under its header; expected one for each pixel and cell");
            }
            return reader.toSite(reception.correlation());
        }
    }

    private void add(Row row) {
        Position position = new Position(
                row.requiredNumber(columns.of("x"), Range.COORDINATE),
                row.requiredNumber(columns.of("y"), Range.COORDINATE));
        Hearings hearings = pixels.computeIfAbsent(position, key -> new Hearings());
        double powerDbm = row.number(columns.of("power_dbm"), Range.POWER_DBM);
        if (Double.isNaN(powerDbm)) {
            notes.tally(row.place(), "power_dbm is blank, so the cell counts as not heard there");
            return;
        }
        if (powerDbm > PLAUSIBLE_DBM) {
            notes.tally(row.place(), "power_dbm is above 20 dBm, which is unlikely for a received power");
        }
        rows++;
        Cell cell = cellOf(row);
        if (!hearings.add(cell, powerDbm, noiseDbm.in(row), sigmaDb.in(row))) {
            throw new InputException(
                    row.place(),
                    "the cell " + Words.quoted(cell.name()) + " is given twice for the pixel at "
                            + Numbers.pair(position));
        }
    }

    private Cell cellOf(Row row) {
        String name = row.text(columns.of("cell"));
        if (name.isEmpty()) {
            throw row.mismatch(columns.of("cell"), "the cell's name");
        }
        // A cell with no site stands alone. Fields are stripped, so the space keeps it apart from every named site.
        String site = row.isBlank(columns.of("site")) ? " " + name : row.text(columns.of("site"));
        Cell cell = metric == Metric.ECIO
                ? new Cell(name, site, weight.in(row), Cell.DEFAULT_LOAD)
                : new Cell(name, site, Cell.DEFAULT_PILOT_FRACTION, weight.in(row));
        return cells.computeIfAbsent(cell, Function.identity());
    }

    private Site toSite(double correlation) {
        notes.filled(weight.name, weight.fallback, weight.gaps, rows);
        notes.filled("site", "one for each cell", columns.has("site") ? 0 : rows, rows);
        List<Position> positions =
                pixels.keySet().stream().sorted(READING_ORDER).toList();
        return new PredictedSite(positions, positions.stream().map(pixels::get).toList(), metric, correlation);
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

    private record PredictedSite(List<Position> positions, List<Hearings> hearings, Metric metric, double correlation)
            implements Site {
        @Override
        public long size() {
            return positions.size();
        }

        @Override
        public Position position(long index) {
            return positions.get(Math.toIntExact(index));
        }

        @Override
        public Pixel pixel(long index) {
            return hearings.get(Math.toIntExact(index)).toPixel(metric, correlation);
        }
    }
}
