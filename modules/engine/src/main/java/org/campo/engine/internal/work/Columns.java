package org.campo.engine.internal.work;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.campo.coverage.Method;
import org.campo.engine.Status;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.layer.SolvedPixel;
import org.jspecify.annotations.Nullable;

/**
 * What became of a shard's pixels: a column for each layer, and two more for a row's method and why it failed. One
 * thread fills it, and after that it is only read.
 */
public final class Columns {
    static final String METHOD = "@method";
    static final String FAILURE = "@failure";

    private final int rows;
    private final Map<String, Column> byName;
    private final String[] names;
    private final Column[] inOrder;
    private final Column failures;
    private final Column servers;

    Columns(int rows, Map<String, Column> byName) {
        this.rows = rows;
        this.byName = byName;
        names = byName.keySet().stream().map(String::intern).toArray(String[]::new);
        inOrder = byName.values().toArray(Column[]::new);
        failures = get(FAILURE);
        servers = get(Layers.BEST_SERVER.name());
    }

    /** So many rows, with no values yet. */
    public static Columns blank(int rows, List<Layer> layers) {
        Map<String, Column> byName = new LinkedHashMap<>();
        layers.forEach(layer -> byName.put(layer.name(), new Column(rows, layer.values() instanceof Layer.Categories)));
        List.of(METHOD, FAILURE).forEach(name -> byName.put(name, new Column(rows, true)));
        return new Columns(rows, byName);
    }

    public void solve(int row, SolvedPixel solved, List<Layer> layers) {
        for (Layer layer : layers) {
            if (layer.values() instanceof Layer.Numbers numbers) {
                get(layer.name()).set(row, numbers.source().applyAsDouble(solved));
            } else if (layer.values() instanceof Layer.Categories categories) {
                String category = categories.source().apply(solved);
                if (category != null
                        && !categories.names().isEmpty()
                        && !categories.names().contains(category)) {
                    throw new IllegalStateException(layer.name() + " does not list the category " + category);
                }
                get(layer.name()).set(row, category);
            }
        }
        get(METHOD)
                .set(
                        row,
                        solved.server() == null
                                ? null
                                : solved.estimate().method().name());
    }

    public void fail(int row, String reason) {
        byName.values().forEach(column -> column.set(row, Double.NaN));
        failures.set(row, reason);
    }

    public int rows() {
        return rows;
    }

    /** This is called for each value of each pixel, nearly always with a constant, which is found without hashing. */
    @SuppressWarnings("ReferenceEquality")
    public Column get(String name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i] == name) {
                return inOrder[i];
            }
        }
        Column column = byName.get(name);
        if (column == null) {
            throw new IllegalArgumentException("the map has no layer " + name);
        }
        return column;
    }

    Map<String, Column> byName() {
        return byName;
    }

    public Status status(int row) {
        return failures.has(row) ? Status.FAILED : servers.has(row) ? Status.OK : Status.NO_SIGNAL;
    }

    public @Nullable String failure(int row) {
        return failures.category(row);
    }

    /** Null unless the row's status is {@link Status#OK}. */
    public @Nullable Method method(int row) {
        String name = get(METHOD).category(row);
        return name == null ? null : Method.valueOf(name);
    }

    Columns slice(int from, int to) {
        Map<String, Column> parts = new LinkedHashMap<>();
        byName.forEach((name, column) -> parts.put(name, column.slice(from, to)));
        return new Columns(to - from, parts);
    }
}
