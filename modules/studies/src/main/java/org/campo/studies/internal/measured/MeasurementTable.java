package org.campo.studies.internal.measured;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.input.internal.table.Table;
import org.campo.input.internal.table.Term;
import org.campo.site.InputException;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.jspecify.annotations.Nullable;

/** A table of measurements. A row that cannot be used is counted with its reason, and the rest go on. */
final class MeasurementTable implements AutoCloseable {
    static final Term CELL = Term.of("cell", "cellname cellid sc psc pci scramblingcode transmitter tx");
    static final Term POWER = Term.of("power_dbm", "rscp rsrp rxlev rxpower receivedpower level power");

    private static final List<Term> PLACE = List.of(
            Term.of("x", "x easting"),
            Term.of("y", "y northing"),
            Term.of("lat", "lat latitude"),
            Term.of("lon", "lon longitude long lng"));

    private final Table table;
    private final Columns columns;
    private final Notes notes;
    private final boolean prefersDegrees;
    private @Nullable UnaryOperator<Position> fromDegrees;
    private long rows;

    /** Thrown for a row that is left out. */
    static final class Unusable extends RuntimeException {
        Unusable(String reason) {
            super(reason, null, false, false);
        }
    }

    /** Degrees go on {@code map}, or with none on the UTM zone of the first. */
    MeasurementTable(Path file, List<Term> own, Optional<Layout> map, Notes notes) {
        this.notes = notes;
        List<Term> terms = Stream.concat(PLACE.stream(), own.stream()).toList();
        table = Table.open(file, Term.anyOf(terms, List.of()), notes);
        try {
            columns = new Columns(table, terms, Map.of(), notes);
            if (map.isPresent()
                    && !columns.has("x")
                    && (!columns.has("lat") || map.get().crs().isEmpty())) {
                throw columns.missing(
                        map.get().crs().isEmpty() ? "x and y, as the scenario has no crs" : "x and y, or lat and lon");
            }
            fromDegrees = map.flatMap(Layout::crs)
                    .map(code -> Crs.of(code).fromDegrees())
                    .orElse(null);
        } catch (RuntimeException e) {
            table.close();
            throw e;
        }
        prefersDegrees = columns.has("lat") && (map.isEmpty() || map.get().crs().isPresent());
    }

    Columns columns() {
        return columns;
    }

    List<String> headers() {
        return table.headers();
    }

    boolean hasPlaces() {
        return columns.has("lat") || columns.has("x");
    }

    long rows() {
        return rows;
    }

    <T> List<T> each(Function<Row, T> reader) {
        List<T> read = new ArrayList<>();
        for (Row row = table.next(); row != null; row = table.next(), rows++) {
            try {
                read.add(reader.apply(row));
            } catch (Unusable unusable) {
                notes.tally(row.place(), "not used, as " + unusable.getMessage());
            }
        }
        columns.warnOfUnread();
        return read;
    }

    double number(Row row, String term, Range range) {
        return number(row, columns.required(term), range);
    }

    double number(Row row, int column, Range range) {
        try {
            return row.requiredNumber(column, range);
        } catch (InputException e) {
            throw new Unusable(Words.printable(table.headers().get(column))
                    + (row.isBlank(column) ? " is blank" : " is not " + range.inWords()));
        }
    }

    Position place(Row row) {
        if (!prefersDegrees) {
            return new Position(number(row, "x", Range.COORDINATE), number(row, "y", Range.COORDINATE));
        }
        Position degrees =
                new Position(number(row, "lon", Range.from(-180, 360)), number(row, "lat", Range.from(-90, 90)));
        if (degrees.x() == 0 && degrees.y() == 0) {
            throw new Unusable("the position is 0, 0, which stands for no fix");
        }
        fromDegrees = fromDegrees == null ? Crs.utmAround(List.of(degrees)).fromDegrees() : fromDegrees;
        try {
            return fromDegrees.apply(degrees);
        } catch (IllegalArgumentException e) {
            throw new Unusable("the position is outside the map's coordinate system");
        }
    }

    @Override
    public void close() {
        table.close();
    }
}
