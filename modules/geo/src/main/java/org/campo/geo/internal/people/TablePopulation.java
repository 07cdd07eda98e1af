package org.campo.geo.internal.people;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.land.ProjectedRaster;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.input.internal.spill.SpillFile;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.input.internal.table.Table;
import org.campo.input.internal.table.Term;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.locationtech.jts.geom.Envelope;

/** A table with a row for each point and its people. The points are kept outside the heap. */
final class TablePopulation implements Population {
    static final Term COUNT = Term.of(
            "population", "population pop people persons inhabitants residents totalpopulation totpop poptotal");

    private static final List<Term> TERMS = List.of(
            Term.of("x", "x easting east"),
            Term.of("y", "y northing north"),
            Term.of("lat", "lat latitude"),
            Term.of("lon", "lon longitude long lng"),
            COUNT);

    private final MapGround ground;

    /** The x, y and people of each. */
    private final SpillFile points;

    TablePopulation(Path file, Optional<String> column, Optional<Crs> stated, MapGround ground, Notes notes) {
        this.ground = ground;
        try (Table table = Table.open(file, Term.anyOf(TERMS, column.stream().toList()), notes);
                SpillFile.Writer writer = new SpillFile.Writer()) {
            Columns columns = new Columns(table, TERMS, Map.of(), notes, "population.columns");
            int count = column.map(name -> columns.named(name, "population.column"))
                    .orElseGet(() -> columns.of(COUNT.name()));
            if (count == Columns.ABSENT) {
                throw columns.missing("population (name another with population.column)");
            }
            Homes homes = Homes.of(table, columns, stated, ground.crs());
            Separators separators = new Separators();
            Envelope extent = new Envelope();
            boolean onMap = false;
            for (Row row = table.next(); row != null; row = table.next()) {
                double people = row.number(count, PEOPLE);
                if (Double.isNaN(people)) {
                    notes.tally(row.place(), "has no population, so nobody is counted there");
                } else if (people > 0) {
                    separators.see(row, count);
                    Position home = homes.of(row);
                    onMap |= ground.placeAt(home) != MapGround.OUTSIDE;
                    if (!home.equals(ProjectedRaster.BEYOND)) {
                        extent.expandToInclude(home.x(), home.y());
                    }
                    writer.addDouble(home.x());
                    writer.addDouble(home.y());
                    writer.addDouble(people);
                }
            }
            separators.check(notes);
            if (!onMap) {
                throw writer.size() == 0
                        ? Population.isEmpty(file.toString())
                        : Population.missesTheMap(file.toString(), MapGround.inWords(extent), ground);
            }
            points = writer.finish();
        }
    }

    @Override
    public void shareOut(Envelope wanted, Groups groups) {
        for (long at = 0; at < points.size(); at += 3) {
            Position home = new Position(points.doubleAt(at), points.doubleAt(at + 1));
            groups.add(ground.placeAt(home), home, points.doubleAt(at + 2));
        }
    }

    /** The columns that hold a row's position, and the way from them to the map. */
    private record Homes(int east, int north, boolean inDegrees, UnaryOperator<Position> toMap) {
        /** Of both pairs, degrees win, since x and y may be in any system unless the scenario names theirs. */
        static Homes of(Table table, Columns columns, Optional<Crs> stated, Optional<Crs> map) {
            boolean hasDegrees = columns.has("lat") && columns.has("lon");
            boolean hasPlane = columns.has("x") && columns.has("y");
            if (!hasDegrees && !hasPlane) {
                throw columns.missing("lat and lon, or x and y");
            }
            boolean inDegrees = !hasPlane
                    || (hasDegrees
                            && map.isPresent()
                            && stated.map(Crs::isGeographic).orElse(true));
            if (map.isEmpty() && (inDegrees || stated.isPresent())) {
                throw new InputException(
                        table.headerPlace(),
                        "the people are placed on the earth, but the map is not; give the scenario a crs");
            }
            Optional<Crs> own = inDegrees
                    ? stated.filter(Crs::isGeographic).or(() -> Optional.of(Crs.of("EPSG:4326")))
                    : stated.or(() -> map);
            own.filter(system -> !system.isGeographic())
                    .ifPresent(system -> columns.inMapUnits(system.metresPerUnit()));
            return new Homes(
                    columns.of(inDegrees ? "lon" : "x"),
                    columns.of(inDegrees ? "lat" : "y"),
                    inDegrees,
                    own.filter(system -> !system.code().equals(map.orElseThrow().code()))
                            .map(system -> ProjectedRaster.orBeyond(system.to(map.orElseThrow())))
                            .orElse(UnaryOperator.identity()));
        }

        Position of(Row row) {
            return toMap.apply(new Position(
                    row.requiredNumber(east, inDegrees ? Range.from(-180, 360) : Range.COORDINATE),
                    row.requiredNumber(north, inDegrees ? Range.from(-90, 90) : Range.COORDINATE)));
        }
    }

    /** Notices a column in which 1.250 may stand for 1250, as no other value shows the mark to be a decimal one. */
    private static final class Separators {
        private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

        private Optional<Row> first = Optional.empty();
        private String firstText = "";
        private boolean whole;
        private boolean ruledOut;

        void see(Row row, int column) {
            String text = row.text(column);
            if (text.length() <= 3 && text.chars().allMatch(Character::isDigit)) {
                whole = true;
            } else if (ruledOut || !GROUPED.matcher(text).matches()) {
                ruledOut = true;
            } else if (first.isEmpty()) {
                first = Optional.of(row);
                firstText = text;
            }
        }

        void check(Notes notes) {
            if (ruledOut || first.isEmpty()) {
                return;
            }
            String doubt = "the population " + Words.quoted(firstText) + " may have a thousands separator";
            if (whole) {
                throw new InputException(
                        first.get().place(), doubt + "; write it without one, or with another number of decimals");
            }
            notes.warn(first.get().place(), doubt + ", but is read as a number with decimals");
        }
    }
}
