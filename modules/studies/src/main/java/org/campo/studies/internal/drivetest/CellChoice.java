package org.campo.studies.internal.drivetest;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Row;
import org.campo.site.InputException;

/** Finds which of a log's columns holds the scenario's names for its cells, alone or after a site's or area's code. */
final class CellChoice {
    /** What Android and modems write for an identity or a channel that they do not know. */
    private static final Set<String> UNKNOWN = Set.of("-1", "65535", "268435455", "2147483647", "9223372036854775807");

    private static final Pattern SEPARATORS = Pattern.compile("[-_/:\\s]+");
    private static final Pattern PADDING = Pattern.compile("(?<![^-])0+(?=\\d)|\\.0$");
    private static final int MOST_CANDIDATES = 32;

    private final List<String> cells;
    private final Set<String> exact;
    private final Map<String, String> byKey = new HashMap<>();
    private final List<Candidate> candidates;

    /** One column, or two. */
    private static final class Candidate {
        private final int[] columns;
        private final long[] conflicts = new long[MOST_CANDIDATES];
        private long matches;
        private String example = "";

        Candidate(int... columns) {
            this.columns = columns;
        }

        String textOf(Row row) {
            String last = known(row, columns[columns.length - 1]);
            return columns.length == 1 || last.isEmpty() ? last : row.text(columns[0]) + "-" + last;
        }
    }

    /** With no {@code cells}, any name will do, and the column that has the most is taken. */
    CellChoice(MeasurementTable table, List<String> cells) {
        this.cells = cells;
        exact = Set.copyOf(cells);
        cells.forEach(name -> byKey.merge(keyOf(name), name, (one, other) -> ""));
        List<Integer> singles = table.candidates(LogTerms.CELL).stream()
                .sorted(Comparator.comparing(column -> !LogTerms.mentions(table.header(column), "^cell$")))
                .toList();
        Stream<Candidate> pairs = table.candidates(LogTerms.AREA).stream()
                .filter(area -> !cells.isEmpty())
                .flatMap(area -> singles.stream().map(column -> new Candidate(area, column)));
        candidates = Stream.concat(singles.stream().map(column -> new Candidate(column)), pairs)
                .limit(MOST_CANDIDATES)
                .toList();
    }

    /** A field's text, or nothing if it is blank or a code for that. */
    static String known(Row row, int column) {
        return row.isBlank(column) || UNKNOWN.contains(row.text(column)) ? "" : row.text(column);
    }

    /** Without letter case, the choice of separators, leading zeros, or the ".0" that a data frame gives a number. */
    private static String keyOf(String name) {
        return PADDING.matcher(SEPARATORS
                        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
                        .replaceAll("-"))
                .replaceAll("");
    }

    /** Empty if the scenario has no such cell. */
    private String nameFor(String text) {
        return cells.isEmpty() || text.isEmpty() || exact.contains(text) ? text : byKey.getOrDefault(keyOf(text), "");
    }

    void add(Row row) {
        String[] names = new String[candidates.size()];
        for (int a = 0; a < names.length; a++) {
            Candidate candidate = candidates.get(a);
            String text = candidate.textOf(row);
            candidate.example = candidate.example.isEmpty() ? text : candidate.example;
            names[a] = nameFor(text);
            candidate.matches += names[a].isEmpty() ? 0 : 1;
            for (int b = 0; b < a; b++) {
                if (!names[a].isEmpty() && !names[b].isEmpty() && !names[a].equals(names[b])) {
                    candidate.conflicts[b]++;
                    candidates.get(b).conflicts[a]++;
                }
            }
        }
    }

    /** What gives each row's cell, once all the rows have been added. */
    Function<Row, String> choose(MeasurementTable table) {
        Optional<Candidate> best = candidates.stream()
                .filter(one -> !one.example.isEmpty())
                .max(Comparator.comparingLong(one -> one.matches));
        if (best.isEmpty()) {
            return row -> "";
        }
        Candidate chosen = best.get();
        if (!cells.isEmpty()) {
            check(chosen, table);
        }
        table.use(LogTerms.CELL, chosen.columns);
        int column = chosen.columns[chosen.columns.length - 1];
        return row -> {
            String name = exact.contains(row.text(column)) && chosen.columns.length == 1
                    ? row.text(column)
                    : nameFor(chosen.textOf(row));
            if (name.isEmpty() && !row.isBlank(column) && !cells.isEmpty()) {
                throw new MeasurementTable.Unusable("the scenario has no such cell");
            }
            return name;
        };
    }

    private void check(Candidate chosen, MeasurementTable table) {
        if (chosen.matches == 0) {
            throw new InputException(
                    table.headerPlace(),
                    "no column holds the scenario's cells, such as " + Words.quoted(cells.get(0)) + ": "
                            + inWords(chosen, table) + " has " + Words.quoted(chosen.example)
                            + ". Name the column with --column cell=HEADER, or give --column cell= to take each row"
                            + " for the strongest cell");
        }
        boolean own = chosen.columns.length == 1 && LogTerms.mentions(table.header(chosen.columns[0]), "^cell$");
        for (int other = 0; other < candidates.size() && !own; other++) {
            if (2 * chosen.conflicts[other] > chosen.matches) {
                throw new InputException(
                        table.headerPlace(),
                        inWords(chosen, table) + " and " + inWords(candidates.get(other), table)
                                + " both hold the scenario's cells, and disagree; choose with --column cell=HEADER");
            }
        }
    }

    private static String inWords(Candidate candidate, MeasurementTable table) {
        return Arrays.stream(candidate.columns)
                .mapToObj(column -> Words.quoted(table.header(column)))
                .collect(Collectors.joining(" with "));
    }
}
