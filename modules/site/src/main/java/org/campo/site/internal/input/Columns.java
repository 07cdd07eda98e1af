package org.campo.site.internal.input;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.site.InputException;

/** Matches a table's headers to the names that Campo knows, whatever their letter case and spacing. */
public final class Columns {
    public static final int ABSENT = -1;

    private final Table table;
    private final List<String> known;
    private final Map<String, Integer> byName = new HashMap<>();
    private final BitSet claimed = new BitSet();

    /** {@code renamed} gives, for some known names, the header that the file uses in their place. */
    public Columns(Table table, List<String> known, Map<String, String> renamed) {
        this.table = table;
        this.known = known;
        renamed.forEach((name, header) -> {
            int column = find(header);
            if (column == ABSENT) {
                throw noSuchHeader(header, "columns." + name);
            }
            claim(name, column);
        });
        for (String name : known) {
            int column = renamed.containsKey(name) ? ABSENT : find(name);
            if (column != ABSENT && !claimed.get(column)) {
                claim(name, column);
            }
        }
    }

    private void claim(String name, int column) {
        byName.put(name, column);
        claimed.set(column);
    }

    private int find(String header) {
        List<String> headers = table.headers();
        int[] matches = IntStream.range(0, headers.size())
                .filter(column -> Words.normal(headers.get(column)).equals(Words.normal(header)))
                .toArray();
        if (matches.length > 1) {
            throw new InputException(table.headerPlace(), "the column " + Words.quoted(header) + " is given twice");
        }
        return matches.length == 0 ? ABSENT : matches[0];
    }

    private InputException noSuchHeader(String header, String key) {
        return new InputException(
                table.headerPlace(),
                "no column " + Words.quoted(header) + ", which " + Words.printable(key) + " names; "
                        + Words.hint(header, table.headers()));
    }

    /** The column of a known name, or {@link #ABSENT}. */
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
        String found = table.headers().stream().limit(20).map(Words::quoted).collect(Collectors.joining(", "));
        return new InputException(table.headerPlace(), "no column for " + wanted + "; the header has " + found);
    }

    /** The column that a scenario's {@code key} names, by the file's own header or by Campo's name for it. */
    public int named(String header, String key) {
        int column = find(header) == ABSENT ? of(header) : find(header);
        if (column == ABSENT) {
            throw noSuchHeader(header, key);
        }
        claimed.set(column);
        return column;
    }

    /** Warns of the columns that nothing reads, since one may be a known column under another name. */
    public void warnOfUnread(Notes notes) {
        List<String> absent = known.stream().filter(name -> !has(name)).toList();
        String unread = IntStream.range(0, table.headers().size())
                .filter(column -> !claimed.get(column))
                .mapToObj(table.headers()::get)
                .filter(header -> !header.isEmpty())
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
