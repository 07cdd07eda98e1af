package org.campo.engine.internal.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A number for each row, or NaN. In a column of categories it is the place of the row's name in a list. */
public final class Column {
    final double[] values;
    final boolean categorical;
    final List<String> names;

    private final Map<String, Integer> places = new HashMap<>();

    Column(double[] values, boolean categorical, List<String> names) {
        this.values = values;
        this.categorical = categorical;
        this.names = names;
    }

    Column(int rows, boolean categorical) {
        this(new double[rows], categorical, new ArrayList<>());
        Arrays.fill(values, Double.NaN);
    }

    void set(int row, double number) {
        values[row] = number;
    }

    void set(int row, @Nullable String category) {
        if (category == null) {
            values[row] = Double.NaN;
            return;
        }
        Integer place = places.get(category);
        if (place == null) {
            place = names.size();
            places.put(category, place);
            names.add(category);
        }
        values[row] = place;
    }

    boolean has(int row) {
        return !Double.isNaN(values[row]);
    }

    public double number(int row) {
        if (categorical) {
            throw new IllegalArgumentException("the layer holds categories, not numbers");
        }
        return values[row];
    }

    public @Nullable String category(int row) {
        if (!categorical) {
            throw new IllegalArgumentException("the layer holds numbers, not categories");
        }
        return has(row) ? names.get((int) values[row]) : null;
    }

    Column slice(int from, int to) {
        return new Column(Arrays.copyOfRange(values, from, to), categorical, names);
    }
}
