package org.campo.outdoor.internal.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;

/** A scenario's {@code where}: a row passes if each named column holds one of the values given for it. */
final class RowFilter {
    private final Map<Integer, List<String>> wanted = new HashMap<>();

    RowFilter(Section where, Columns columns) {
        for (String header : where.keys()) {
            wanted.put(
                    columns.named(header, where.nameOf(header)),
                    where.texts(header).orElseThrow());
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
