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
        notes.filled("columns", String.join(", ", matched), matched.size(), matched.size());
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

    /** Has a column read in a term's unit, whatever its header says its own is. */
    public void read(Term term, int column, boolean guessed) {
        claimed.set(column);
        String header = table.headers().get(column);
        Optional<String> stated = Term.unitIn(header);
        Optional<Unit> unit = stated.flatMap(Unit::spelt);
        // Map coordinates are in the map's own unit, and names have none.
        boolean measured = term.unit() != Unit.NONE || unit.equals(Optional.of(Unit.PERCENT));
        if (measured
                && (guessed ? stated : unit).isPresent()
                && unit.filter(term.unit()::measuresLike).isEmpty()) {
            throw new InputException(
                    table.headerPlace(),
                    "the column " + Words.quoted(header) + " is taken for " + term.name()
                            + ", but its unit does not suit that");
        }
        if (guessed && unit.isEmpty() && term.unit().isEasilyMistaken()) {
            notes.warn(
                    table.headerPlace(),
                    "the column " + Words.quoted(header) + " states no unit, so it is taken as " + term.name());
        }
        String sides = switch (term.name()) {
            case "lat" -> "NS";
            case "lon" -> "EW";
            default -> "";
        };
        table.read(column, new Table.Reading(measured ? unit.orElse(term.unit()) : Unit.NONE, term.unit(), sides));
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
