package org.campo.studies.internal.drivetest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.input.internal.table.Term;

/**
 * Reads a drive test or a survey. A first pass over the file learns its carriers, its names for cells and its codes for
 * no reading, and a second gives the readings, so no row is held in memory.
 *
 * @param file as the logger wrote it
 * @param options what the user says about it
 * @param target what it is held against
 * @param needed what a row must have. Against a scenario it may lack its cell and its height.
 */
public record DriveLog(Path file, LogOptions options, LogTarget target, Set<Reading.Part> needed) {
    /** What the first pass found. */
    private record Survey(CarrierChoice carriers, CellChoice cells, ValueCounts levels, ValueCounts ratios) {}

    /**
     * Hands over each usable row, and returns the count of all. The taker may leave a row out by throwing {@link
     * MeasurementTable.Unusable}.
     */
    public long read(Notes notes, Consumer<Reading> taker) {
        Survey survey = survey();
        try (MeasurementTable table = open(notes)) {
            Function<Row, Double> levels = needs(Reading.Part.LEVEL) ? levels(table, survey, notes) : row -> Double.NaN;
            Function<Row, Double> ratios = needs(Reading.Part.RATIO)
                    ? DecibelColumn.ofRatios(table, table.required("ratio_db"), survey.ratios, target.metric(), notes)
                            ::read
                    : row -> Double.NaN;
            Function<Row, String> carriers = survey.carriers.choose(table, options.carriers(), target, notes);
            Function<Row, String> cells = survey.cells.choose(table);
            int scans = table.columns().of("scan");
            boolean hasHeights = table.columns().has("z");
            table.forEach(row -> {
                String carrier = carriers.apply(row);
                Reading reading = new Reading(
                        row.isBlank(scans) ? "line " + row.line() : row.text(scans),
                        table.place(row),
                        hasHeights ? table.number(row, "z", Range.COORDINATE) : Double.NaN,
                        carrier,
                        survey.carriers.mhzOf(row),
                        cells.apply(row),
                        levels.apply(row),
                        ratios.apply(row));
                if (needsNames() && reading.cell().isEmpty()) {
                    throw new MeasurementTable.Unusable("it names no cell");
                }
                taker.accept(reading);
            });
            return table.rows();
        }
    }

    private boolean needs(Reading.Part part) {
        return needed.contains(part);
    }

    private boolean needsNames() {
        return needs(Reading.Part.CELL) && target.cells().isEmpty();
    }

    private MeasurementTable open(Notes notes) {
        List<Term> own = new ArrayList<>(List.of(LogTerms.SCAN));
        if (needs(Reading.Part.RATIO)) {
            own.add(LogTerms.RATIO);
        }
        if (needs(Reading.Part.HEIGHT)) {
            own.add(LogTerms.HEIGHT);
        }
        List<Term> open = List.of(
                LogTerms.LEVEL,
                LogTerms.CELL,
                LogTerms.AREA,
                LogTerms.CARRIER,
                LogTerms.FREQUENCY,
                LogTerms.TECHNOLOGY);
        return new MeasurementTable(file, own, open, options.columns(), target.map(), notes);
    }

    private Function<Row, Double> levels(MeasurementTable table, Survey survey, Notes notes) {
        int column = DecibelColumn.findLevels(table, options.scale());
        LevelScale scale = options.scale().orElse(LevelScale.DBM);
        DecibelColumn values = DecibelColumn.ofLevels(table, column, survey.levels, scale, notes);
        Rsrp rsrp = new Rsrp(table, column, options, target, notes);
        return row -> scale.toDbm(values.read(row)) + rsrp.gainDb(row);
    }

    /** Rows with no number, such as a header that is repeated, say nothing of carriers or cells. */
    private Survey survey() {
        try (MeasurementTable table = open(new Notes())) {
            if (needsNames() && table.candidates(LogTerms.CELL).isEmpty()) {
                throw table.missing("cell", "cell");
            }
            int levels = needs(Reading.Part.LEVEL) ? DecibelColumn.findLevels(table, options.scale()) : Columns.ABSENT;
            int ratios = needs(Reading.Part.RATIO) ? table.required("ratio_db") : Columns.ABSENT;
            Survey survey = new Survey(
                    new CarrierChoice(table, target.technology()),
                    new CellChoice(table, target.cells()),
                    new ValueCounts(),
                    new ValueCounts());
            table.forEach(row -> {
                if (levels != Columns.ABSENT) {
                    survey.levels.add(table.anyNumber(row, levels));
                }
                if (ratios != Columns.ABSENT) {
                    survey.ratios.add(table.anyNumber(row, ratios));
                }
                survey.carriers.add(row);
                survey.cells.add(row);
            });
            return survey;
        }
    }
}
