package org.campo.outdoor.internal.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.campo.input.internal.Entries;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.radio.internal.cellular.Technology;

/**
 * A scenario's {@code where}: a row passes if each named column holds one of the values given for it. With a
 * technology, a row that names another does not pass either.
 */
final class RowFilter {
    static final KeyGroup KEYS = new KeyGroup();
    static final Key<Entries<List<String>>> WHERE = KEYS.text(
                    "where", "Keeps the rows with these values, by header, as in `{Operator: [A, B]}`.")
            .list()
            .byName();

    private final Map<Integer, List<String>> wanted = new HashMap<>();

    private final Optional<Technology> technology;
    private final int technologies;
    private final Notes notes;

    RowFilter(Section network, Columns columns, Optional<Technology> technology) {
        this.technology = technology;
        technologies = columns.of("technology");
        notes = network.notes();
        Entries<List<String>> where = network.get(WHERE);
        for (String header : where.names()) {
            wanted.put(columns.named(header, where.nameOf(header)), where.get(header));
        }
    }

    boolean passes(Row row) {
        if (!isWanted(row)) {
            return false;
        }
        if (row.isBlank(technologies)
                || wanted.containsKey(technologies)
                || Technology.named(row.text(technologies)).equals(technology)) {
            return true;
        }
        notes.tally(row.place(), "the technology is not " + technology.orElseThrow() + ", so the row is left out");
        return false;
    }

    boolean isWanted(Row row) {
        return wanted.entrySet().stream()
                .allMatch(column ->
                        column.getValue().stream().anyMatch(value -> same(value, row.text(column.getKey()))));
    }

    private static boolean same(String value, String field) {
        return value.strip().equalsIgnoreCase(field) || Numbers.parse(value) == Numbers.parse(field.replace(',', '.'));
    }
}
