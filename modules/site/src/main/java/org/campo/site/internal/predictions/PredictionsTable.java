package org.campo.site.internal.predictions;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.Cell;
import org.campo.coverage.Metric;
import org.campo.site.InputException;
import org.campo.site.Site;
import org.campo.site.internal.input.Columns;
import org.campo.site.internal.input.Notes;
import org.campo.site.internal.input.Numbers;
import org.campo.site.internal.input.Range;
import org.campo.site.internal.input.Reception;
import org.campo.site.internal.input.Row;
import org.campo.site.internal.input.Table;

/** Reads a table with a row for each pixel and cell, in any order. */
public final class PredictionsTable {
    private static final List<String> COLUMNS =
            List.of("x", "y", "cell", "power_dbm", "site", "pilot_fraction", "load", "noise_dbm", "sigma_db");

    /** No receiver is given more than this. A larger value is likely a path loss or a field strength. */
    private static final double PLAUSIBLE_DBM = 20;

    private final Columns columns;
    private final Notes notes;
    private final Metric metric;
    private final OptionalColumn weight;
    private final OptionalColumn noiseDbm;
    private final OptionalColumn sigmaDb;
    private final Hearings hearings;
    private final double[] terms = new double[Hearings.TERMS];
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
        int[] columnOfTerm = {columns.of("power_dbm"), weight.column, noiseDbm.column, sigmaDb.column};
        hearings = new Hearings(IntStream.range(0, Hearings.TERMS)
                .filter(term -> columnOfTerm[term] != Columns.ABSENT)
                .toArray());
    }

    public static Site read(Path file, Reception reception, Notes notes) {
        try (Table table = Table.open(file, notes)) {
            PredictionsTable reader = new PredictionsTable(table, reception, notes);
            try (Hearings hearings = reader.hearings) {
                for (Row row = table.next(); row != null; row = table.next()) {
                    reader.add(row);
                }
                Site site = hearings.toSite(reader.metric, reception.correlation(), table::placeOf);
                if (site.size() == 0) {
                    throw new InputException(
                            file.toString(), "has no rows under its header; expected one for each pixel and cell");
                }
                notes.filled(reader.weight.name, reader.weight.fallback, reader.weight.gaps, reader.rows);
                notes.filled("site", "one for each cell", reader.columns.has("site") ? 0 : reader.rows, reader.rows);
                return site;
            }
        }
    }

    private void add(Row row) {
        double x = row.requiredNumber(columns.of("x"), Range.COORDINATE);
        double y = row.requiredNumber(columns.of("y"), Range.COORDINATE);
        double powerDbm = row.number(columns.of("power_dbm"), Range.POWER_DBM);
        if (Double.isNaN(powerDbm)) {
            notes.tally(row.place(), "power_dbm is blank, so the cell counts as not heard there");
            hearings.add(x, y, row.line(), Hearings.NO_CELL, terms);
            return;
        }
        if (powerDbm > PLAUSIBLE_DBM) {
            notes.tally(row.place(), "power_dbm is above 20 dBm, which is unlikely for a received power");
        }
        rows++;
        terms[Hearings.POWER_DBM] = powerDbm;
        terms[Hearings.WEIGHT] = weight.in(row);
        terms[Hearings.NOISE_DBM] = noiseDbm.in(row);
        terms[Hearings.SIGMA_DB] = sigmaDb.in(row);
        hearings.add(x, y, row.line(), cellOf(row), terms);
    }

    private int cellOf(Row row) {
        String name = row.text(columns.of("cell"));
        if (name.isEmpty()) {
            throw row.mismatch(columns.of("cell"), "the cell's name");
        }
        // A cell with no site stands alone. Fields are stripped, so the space keeps it apart from every named site.
        int cell = hearings.numberOf(name, row.isBlank(columns.of("site")) ? " " + name : row.text(columns.of("site")));
        if (cell == Hearings.NO_CELL) {
            throw row.mismatch(
                    columns.of("cell"), "at most " + Numbers.count(Hearings.MOST_CELLS) + " different cells");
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
