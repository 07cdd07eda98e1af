package org.campo.input.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Words;
import org.campo.site.InputException;

/**
 * Matches a table's headers to the terms that Campo knows, by their own names or the usual ones, and says what it
 * matched.
 */
public final class Columns {
    public static final int ABSENT = -1;

    private final Table table;
    private final List<Term> known;
    private final Notes notes;
    private final Map<String, Integer> byName = new LinkedHashMap<>();
    private final BitSet claimed = new BitSet();

    /** {@code renamed} gives, for some terms, the header that the file uses in their place. */
    public Columns(Table table, List<Term> known, Map<String, String> renamed, Notes notes) {
        this(table, known, renamed, notes, "columns");
    }

    /** For a scenario's further tables, whose matches are noted under a {@code key} of their own. */
    public Columns(Table table, List<Term> known, Map<String, String> renamed, Notes notes, String key) {
        this.table = table;
        this.known = known;
        this.notes = notes;
        known.stream().filter(term -> renamed.containsKey(term.name())).forEach(term -> {
            String header = Objects.requireNonNull(renamed.get(term.name()));
            claim(term, find(header).orElseThrow(() -> noSuchHeader(header, "columns." + term.name())), false);
        });
        known.stream()
                .filter(term -> !has(term.name()))
                .forEach(term -> best(term, 0).ifPresent(column -> claim(term, column, false)));
        List<String> matched = new ArrayList<>();
        known.stream()
                .filter(term -> !has(term.name()))
                .forEach(term -> best(term, Integer.MAX_VALUE).ifPresent(column -> {
                    claim(term, column, true);
                    matched.add(Words.quoted(table.headers().get(column)) + " as " + term.name());
                }));
        notes.filled(key, String.join(", ", matched), matched.size(), matched.size());
        known.stream()
                .filter(term -> !term.sides().isEmpty() && has(term.name()))
                .forEach(this::claimParts);
        inMapUnits(1);
    }

    private void claimParts(Term term) {
        int column = of(term.name());
        AngleParts parts = AngleParts.beside(column, term, table.headers(), other -> !claimed.get(other));
        parts.columns().forEach(claimed::set);
        Unit stated = Objects.requireNonNull(table.readingOf(column)).stated();
        table.read(column, new Table.Reading(stated, Unit.DEGREE, term.sides(), parts, 1));
    }

    /**
     * Has x and y, if their headers state a length, converted to a map's unit, which is otherwise the metre. Feet are
     * taken as the map's own kind of foot, since two parts in a million are a metre or more in a coordinate.
     */
    public void inMapUnits(double metresPerUnit) {
        known.stream().filter(term -> term.isOnMap() && has(term.name())).forEach(term -> {
            Header header = headerOf(term);
            if (header.scaled()) {
                throw unsuited(of(term.name()), term, "Campo does not know its unit; convert it to the map's");
            }
            header.unit()
                    .filter(term::isMeasuredIn)
                    .ifPresent(unit -> table.read(
                            of(term.name()),
                            Math.abs(unit.convert(1, Unit.METRE) / metresPerUnit - 1) < 1e-4
                                    ? new Table.Reading(Unit.NONE, Unit.NONE, "")
                                    : new Table.Reading(unit, Unit.METRE, "", AngleParts.NONE, 1 / metresPerUnit)));
        });
    }

    /** The header of a term that the table has. */
    public Header headerOf(Term term) {
        return Header.of(table.headers().get(of(term.name())), term);
    }

    /**
     * Refuses a table that has no column for a height but one that is measured from something other than the ground.
     */
    public void refuseOtherDatum(Term height) {
        for (int column : has(height.name()) ? new int[0] : unread()) {
            Header header = Header.of(table.headers().get(column), height);
            if (height.aliases().contains(header.stem())) {
                checkDatum(height, column, header);
            }
        }
    }

    private void checkDatum(Term height, int column, Header header) {
        if (header.datum().isOtherThanGround()) {
            throw unsuited(
                    column,
                    height,
                    "it is measured from " + header.datum().inWords() + "; expected heights above the ground");
        }
    }

    private Optional<Integer> best(Term term, int worstRank) {
        List<String> headers = table.headers();
        Optional<Integer> best = IntStream.range(0, headers.size())
                .filter(column -> !claimed.get(column))
                .boxed()
                .filter(column ->
                        term.rankOf(headers.get(column)) >= 0 && term.rankOf(headers.get(column)) <= worstRank)
                .min(Comparator.comparingInt(column -> term.rankOf(headers.get(column))));
        return best.flatMap(column -> find(headers.get(column)));
    }

    private void claim(Term term, int column, boolean guessed) {
        byName.put(term.name(), column);
        read(term, column, guessed);
    }

    /** Has a column read in a term's unit, whatever its header says its own is. A unit is honoured or refused. */
    public void read(Term term, int column, boolean guessed) {
        claimed.set(column);
        Header header = Header.of(table.headers().get(column), term);
        Optional<Unit> unit = header.unit();
        // Names have no unit, and map coordinates wait for that of the map.
        boolean measured = term.unit() != Unit.NONE || unit.equals(Optional.of(Unit.PERCENT));
        if (measured) {
            checkUnit(term, column, header, guessed);
        }
        if (term.name().endsWith("height_m")) {
            checkDatum(term, column, header);
        }
        if (term.isOnMap() && unit.isEmpty() && !header.unknown().isEmpty()) {
            notes.warn(
                    table.headerPlace(),
                    "the column " + Words.quoted(table.headers().get(column)) + " is read in the map's unit");
        }
        if (guessed && !term.sides().isEmpty() && header.datum() == Datum.REGIONAL) {
            throw unsuited(column, term, "it is in " + header.datum().inWords() + "; convert it");
        }
        table.read(
                column, new Table.Reading(measured ? unit.orElse(term.unit()) : Unit.NONE, term.unit(), term.sides()));
    }

    private void checkUnit(Term term, int column, Header header, boolean guessed) {
        boolean unknown = !header.unknown().isEmpty();
        if (header.scaled() || (unknown && (guessed || header.hasUnknownUnit()))) {
            throw unsuited(
                    column,
                    term,
                    "Campo does not know its unit or what its brackets mean; convert it to "
                            + term.unit().symbol() + ", and say so in the header");
        }
        if (header.unit().filter(unit -> !term.unit().measuresLike(unit)).isPresent()) {
            throw unsuited(column, term, "its unit does not suit that");
        }
        String name = "the column " + Words.quoted(table.headers().get(column));
        if (unknown) {
            notes.warn(
                    table.headerPlace(),
                    name + " is read in " + header.unit().orElse(term.unit()).symbol() + ", and "
                            + Words.quoted(header.unknown()) + " is taken as a remark");
        } else if (guessed && header.unit().isEmpty() && term.unit().isEasilyMistaken()) {
            notes.warn(table.headerPlace(), name + " states no unit, so it is taken as " + term.name());
        }
    }

    /** As {@link #read}, for a column that is headed by a name of the user's own, such as "North W" or "Hill (old)". */
    public void readUnderAnyName(Term term, int column) {
        String text = table.headers().get(column);
        if (text.matches("(?is).*(db.{0,3}|[(\\[][mk]?w[)\\]]|[ _]mw)")
                && Header.of(text, term).unit().isPresent()) {
            read(term, column, false);
        } else {
            claimed.set(column);
            table.read(column, new Table.Reading(term.unit(), term.unit(), ""));
        }
    }

    public InputException unsuited(int column, Term term, String cause) {
        return new InputException(
                table.headerPlace(),
                "the column " + Words.quoted(table.headers().get(column)) + " is taken for " + term.name() + ", but "
                        + cause);
    }

    private Optional<Integer> find(String header) {
        List<String> headers = table.headers();
        List<Integer> matches = IntStream.range(0, headers.size())
                .filter(column -> Words.normal(headers.get(column)).equals(Words.normal(header)))
                .boxed()
                .toList();
        if (matches.size() > 1) {
            throw new InputException(table.headerPlace(), "the column " + Words.quoted(header) + " is given twice");
        }
        return matches.stream().findAny();
    }

    private InputException noSuchHeader(String header, String key) {
        return new InputException(
                table.headerPlace(),
                "no column " + Words.quoted(header) + ", which " + Words.printable(key) + " names; "
                        + Words.hint(header, table.headers()));
    }

    /** The column of a term, or {@link #ABSENT}. */
    public int of(String name) {
        return byName.getOrDefault(name, ABSENT);
    }

    public boolean has(String name) {
        return byName.containsKey(name);
    }

    public int required(String name) {
        if (!has(name)) {
            throw missing(name);
        }
        return of(name);
    }

    /** The error for a table that lacks what {@code wanted} describes. */
    public InputException missing(String wanted) {
        String found = table.headers().stream()
                .filter(header -> !header.isEmpty())
                .limit(20)
                .map(Words::quoted)
                .collect(Collectors.joining(", "));
        return new InputException(table.headerPlace(), "no column for " + wanted + "; the header has " + found);
    }

    /** The column that a scenario's {@code key} names, by the file's own header or by Campo's name for it. */
    public int named(String header, String key) {
        int column = find(header).orElse(of(header));
        if (column == ABSENT) {
            throw noSuchHeader(header, key);
        }
        claimed.set(column);
        return column;
    }

    /** The columns with a header that nothing reads. */
    public int[] unread() {
        return IntStream.range(0, table.headers().size())
                .filter(column ->
                        !claimed.get(column) && !table.headers().get(column).isEmpty())
                .toArray();
    }

    /** Warns of those, since one may be a known column under another name. */
    public void warnOfUnread() {
        List<String> absent =
                known.stream().map(Term::name).filter(name -> !has(name)).toList();
        String unread = Arrays.stream(unread())
                .limit(50)
                .mapToObj(table.headers()::get)
                .map(header -> Words.quoted(header)
                        + Words.nearest(header, absent)
                                .map(near -> " (is it " + near + "?)")
                                .orElse(""))
                .collect(Collectors.joining(", "));
        if (!unread.isEmpty()) {
            notes.warn(table.headerPlace(), "columns not read: " + unread);
        }
    }
}
