package org.campo.outdoor.internal.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.campo.input.internal.Entries;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;

/** A scenario's {@code where}: a row passes if each named column holds one of the values given for it. */
final class RowFilter {
    static final KeyGroup KEYS = new KeyGroup();
    static final Key<Entries<List<String>>> WHERE = KEYS.text(
                    "where", "Keeps the rows with these values, by header, as in `{Operator: [A, B]}`.")
            .list()
            .byName();

    private final Map<Integer, List<String>> wanted = new HashMap<>();

    RowFilter(Section network, Columns columns) {
        Entries<List<String>> where = network.get(WHERE);
        for (String header : where.names()) {
            wanted.put(columns.named(header, where.nameOf(header)), where.get(header));
        }
    }

    boolean passes(Row row) {
        return wanted.entrySet().stream()
                .allMatch(column ->
                        column.getValue().stream().anyMatch(value -> same(value, row.text(column.getKey()))));
    }

    private static boolean same(String value, String field) {
        return value.strip().equalsIgnoreCase(field) || Numbers.parse(value) == Numbers.parse(field.replace(',', '.'));
    }
}
