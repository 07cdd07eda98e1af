package org.campo.studies.internal.drivetest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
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
public final class MeasurementTable implements AutoCloseable {
    private static final String FLAG = "--column";
    private static final Pattern DATA = Pattern.compile("[-\\d]");
    private static final Range ANY = Range.from(-Double.MAX_VALUE, Double.MAX_VALUE);

    private final Table table;
    private final Columns columns;
    private final Map<String, String> named;
    private final Map<String, List<Integer>> candidates = new HashMap<>();
    private final Notes notes;
    private final boolean prefersDegrees;
    private @Nullable UnaryOperator<Position> fromDegrees;
    private long rows;

    /** Thrown for a row that is left out. */
    public static final class Unusable extends RuntimeException {
        public Unusable(String reason) {
            super(reason, null, false, false);
        }
    }

    /**
     * Each of {@code own} gets its likeliest column, and for each of {@code open} the caller picks among the {@link
     * #candidates}. {@code named} has the user's own headers. Degrees go on {@code map}, or with none on the UTM zone
     * of the first.
     */
    public MeasurementTable(
            Path file, List<Term> own, List<Term> open, Map<String, String> named, Optional<Layout> map, Notes notes) {
        this.notes = notes;
        this.named = named;
        List<Term> matched =
                Stream.concat(LogTerms.PLACE.stream(), own.stream()).toList();
        List<Term> all = Stream.concat(matched.stream(), open.stream()).toList();
        List<String> names = all.stream().map(Term::name).toList();
        named.keySet().stream().filter(name -> !names.contains(name)).forEach(name -> {
            throw new InputException(FLAG, Words.quoted(name) + " is not read here; " + Words.hint(name, names));
        });
        List<String> headers =
                named.values().stream().filter(header -> !header.isEmpty()).toList();
        // The aliases are many, so the numbers under the header are not tried against them.
        Predicate<String> known = Term.anyOf(all, headers);
        table = Table.open(
                file, text -> (!DATA.matcher(text).lookingAt() || headers.contains(text)) && known.test(text), notes);
        try {
            headers.forEach(header -> new Columns(table, List.of(), Map.of(), new Notes()).named(header, FLAG));
            columns = new Columns(
                    table,
                    matched.stream()
                            .filter(term -> !"".equals(named.get(term.name())))
                            .toList(),
                    named,
                    notes);
            boolean onEarth = map.isEmpty() || map.get().crs().isPresent();
            prefersDegrees =
                    onEarth && columns.has("lat") && named.getOrDefault("x", "").isEmpty();
            if (map.isPresent() && !prefersDegrees && !columns.has("x")) {
                throw onEarth
                        ? missing("x and y, or lat and lon", "lat")
                        : missing("x and y, as the scenario has no crs", "x");
            }
            map.flatMap(Layout::crs)
                    .map(Crs::of)
                    .filter(crs -> !crs.isGeographic())
                    .ifPresent(crs -> columns.inMapUnits(crs.metresPerUnit()));
            fromDegrees = map.flatMap(Layout::crs)
                    .map(code -> Crs.of(code).fromDegrees())
                    .orElse(null);
        } catch (RuntimeException e) {
            table.close();
            throw e;
        }
    }

    public Columns columns() {
        return columns;
    }

    public List<String> headers() {
        return table.headers();
    }

    String headerPlace() {
        return table.headerPlace();
    }

    String header(int column) {
        return table.headers().get(column);
    }

    /** The column that the user named for a term, or else all whose headers fit it. */
    List<Integer> candidates(Term term) {
        return candidates.computeIfAbsent(term.name(), name -> find(term));
    }

    private List<Integer> find(Term term) {
        String given = named.get(term.name());
        if (given != null) {
            return given.isEmpty() ? List.of() : List.of(columns.named(given, FLAG));
        }
        Predicate<String> fits = Term.anyOf(List.of(term), List.of());
        Predicate<String> taken = Term.anyOf(List.of(), named.values());
        return IntStream.range(0, headers().size())
                .filter(column -> fits.test(header(column)) && !taken.test(header(column)))
                .boxed()
                .toList();
    }

    boolean isNamed(Term term) {
        return named.containsKey(term.name());
    }

    /** Notes that one of the candidates is the one that is read. */
    void use(Term term, int... chosen) {
        List<String> headers = Arrays.stream(chosen).mapToObj(this::header).toList();
        headers.forEach(header -> columns.named(header, FLAG));
        if (!isNamed(term) && !headers.equals(List.of(term.name()))) {
            notes.assumed(term.name(), headers.stream().map(Words::quoted).collect(Collectors.joining(" with ")));
        }
    }

    InputException missing(String wanted, String term) {
        return columns.missing(wanted + " (" + FLAG + " " + term + "=HEADER names one)");
    }

    int required(String term) {
        if (!columns.has(term)) {
            throw missing(term, term);
        }
        return columns.of(term);
    }

    public boolean hasPlaces() {
        return columns.has("lat") || columns.has("x");
    }

    public long rows() {
        return rows;
    }

    public <T> List<T> each(Function<Row, T> reader) {
        List<T> read = new ArrayList<>();
        forEach(row -> read.add(reader.apply(row)));
        return read;
    }

    void forEach(Consumer<Row> reader) {
        Consumer<String> broken = place -> {
            rows++;
            notes.tally(place, "not used, as it was cut short or has other fields than the header");
        };
        LastField lastField = new LastField(headers().size() - 1);
        boolean lastIsRead = Arrays.stream(columns.unread())
                .noneMatch(column -> column == headers().size() - 1);
        for (Row row = table.nextWhole(broken); row != null; row = table.nextWhole(broken)) {
            rows++;
            try {
                if (lastIsRead && table.lacksLineBreak(row) && lastField.seemsCut(row)) {
                    throw new Unusable("the file ends in its last field, which seems cut short");
                }
                lastField.add(row);
                reader.accept(row);
            } catch (Unusable unusable) {
                notes.tally(row.place(), "not used, as " + unusable.getMessage());
            }
        }
        columns.warnOfUnread();
    }

    public double number(Row row, String term, Range range) {
        return number(row, required(term), range);
    }

    public double number(Row row, int column, Range range) {
        try {
            return row.requiredNumber(column, range);
        } catch (InputException e) {
            throw new Unusable(Words.printable(header(column))
                    + (row.isBlank(column)
                            ? " is blank"
                            : " is not " + (range.equals(ANY) ? "a number" : range.inWords())));
        }
    }

    double anyNumber(Row row, int column) {
        return number(row, column, ANY);
    }

    public Position place(Row row) {
        if (!prefersDegrees) {
            return new Position(number(row, "x", Range.COORDINATE), number(row, "y", Range.COORDINATE));
        }
        Position degrees =
                new Position(number(row, "lon", Range.from(-180, 360)), number(row, "lat", Range.from(-90, 90)));
        if (degrees.x() == degrees.y() && (degrees.x() == 0 || degrees.x() == -1)) {
            throw new Unusable("the position is " + Numbers.pair(degrees) + ", which stands for no fix");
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
