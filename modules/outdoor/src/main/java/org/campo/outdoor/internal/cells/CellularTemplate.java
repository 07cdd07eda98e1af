package org.campo.outdoor.internal.cells;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.input.internal.table.Table;
import org.campo.input.internal.table.Term;
import org.campo.radio.internal.cellular.Technology;

/**
 * The parts of a scenario that are written for a table of LTE or NR cells.
 *
 * @param technology that of most of its rows
 * @param operators the lines that choose one operator, if the table has several
 * @param others whether it has rows of another technology too
 */
record CellularTemplate(Technology technology, String operators, boolean others) {
    private static final Term OPERATOR = Term.of("operator", "operatorname mno licensee provider plmn");
    private static final Range LTE_MHZ = Range.from(1.4, 20);
    private static final Range WIDER_THAN_LTE_MHZ = Range.from(25, 400);
    private static final int MOST_LISTED = 20;

    /** Nothing unless LTE or NR has the most rows. */
    static Optional<CellularTemplate> of(Path file) {
        List<Term> terms = new ArrayList<>(CellColumn.terms(Optional.of(Technology.LTE)));
        terms.add(OPERATOR);
        try (Table table = Table.open(file, Term.anyOf(terms, List.of()), new Notes())) {
            int technologies = columnOf(table, CellColumn.TECHNOLOGY);
            int operators = columnOf(table, OPERATOR);
            Function<Row, Optional<Technology>> implied = impliedBy(table);
            Map<Optional<Technology>, List<String>> operatorsByTechnology = new LinkedHashMap<>();
            for (Row row = table.next(); row != null; row = table.next()) {
                operatorsByTechnology
                        .computeIfAbsent(
                                row.isBlank(technologies)
                                        ? implied.apply(row)
                                        : Technology.named(row.text(technologies)),
                                any -> new ArrayList<>())
                        .add(row.text(operators));
            }
            return operatorsByTechnology.entrySet().stream()
                    .max(Comparator.comparingInt(rows -> rows.getValue().size()))
                    .flatMap(most -> most.getKey()
                            .map(technology -> new CellularTemplate(
                                    technology,
                                    operators == Columns.ABSENT
                                            ? ""
                                            : choice(table.headers().get(operators), most.getValue()),
                                    operatorsByTechnology.size() > 1)));
        }
    }

    /** Only the header is matched, so that nothing in a table of another kind is refused here. */
    private static int columnOf(Table table, Term term) {
        return table.headers().stream()
                .filter(Term.anyOf(List.of(term), List.of()))
                .findFirst()
                .map(table.headers()::indexOf)
                .orElse(Columns.ABSENT);
    }

    /** For a row that names no technology: by its channel number, spacing, width or reference signal. */
    private static Function<Row, Optional<Technology>> impliedBy(Table table) {
        int earfcns = columnOf(table, Term.of("earfcn", CellColumn.EARFCNS));
        int nrArfcns = columnOf(table, Term.of("nrarfcn", CellColumn.NR_ARFCNS));
        int spacings = columnOf(table, CellColumn.SPACING_KHZ.term());
        int references = columnOf(table, CellColumn.REFERENCE_POWER_DBM.term());
        int widths = columnOf(table, CellColumn.BANDWIDTH_MHZ.term());
        boolean pilots = Stream.of(CellColumn.PILOT_POWER_DBM, CellColumn.PILOT_FRACTION)
                .anyMatch(one -> columnOf(table, one.term()) != Columns.ABSENT);
        return row -> {
            double widthMhz = pilots ? Double.NaN : leadingNumber(row.text(widths));
            boolean nr = !row.isBlank(nrArfcns)
                    || leadingNumber(row.text(spacings)) > 15
                    || (row.isBlank(earfcns) && WIDER_THAN_LTE_MHZ.contains(widthMhz));
            boolean lte = !row.isBlank(earfcns) || !row.isBlank(references) || LTE_MHZ.contains(widthMhz);
            return nr ? Optional.of(Technology.NR) : lte ? Optional.of(Technology.LTE) : Optional.empty();
        };
    }

    private static double leadingNumber(String text) {
        return Numbers.parse(text.replace(',', '.').replaceFirst("[^\\d.].*", ""));
    }

    /** Names that differ only in case, accents and punctuation are one operator's. */
    private static String choice(String header, List<String> ofRows) {
        List<List<String>> groups = ofRows.stream()
                .filter(name -> !name.isEmpty())
                .collect(Collectors.groupingBy(
                        name -> Normalizer.normalize(name, Normalizer.Form.NFD)
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\p{N}]", ""),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(rows -> -rows.size()))
                .limit(MOST_LISTED)
                .toList();
        if (groups.size() < 2) {
            return "";
        }
        StringBuilder text = new StringBuilder("  # A map is one operator's. The first has the most rows.\n");
        for (int n = 0; n < groups.size(); n++) {
            text.append(n == 0 ? "  " : "  # ")
                    .append("where: {")
                    .append(Words.yaml(header))
                    .append(groups.get(n).stream()
                            .distinct()
                            .map(Words::yaml)
                            .collect(Collectors.joining(", ", ": [", "]}   # ")))
                    .append(Numbers.count(groups.get(n).size(), "row"))
                    .append('\n');
        }
        return text.toString();
    }

    String rows() {
        return operators + "  carrier_mhz: all                # or one, or a list\n";
    }

    String defaults(Columns columns) {
        boolean width = columns.has("bandwidth_mhz") || columns.has("emission");
        boolean tilt = Stream.of("tilt_deg", "mechanical_tilt_deg", "antenna").anyMatch(columns::has);
        return "    load: 0.5                     # the share of the time that a cell sends\n"
                + (width || technology == Technology.NR
                        ? ""
                        : "    bandwidth_mhz: 10             # a guess: the table has no bandwidth\n")
                + (tilt ? "" : "    tilt_deg: 4                   # a guess: no column is read as a downtilt\n");
    }

    String service() {
        return String.format(
                        Locale.ROOT,
                        "%-34s# %s\n",
                        "technology: " + Words.of(technology),
                        (technology == Technology.LTE ? "or nr" : "or lte")
                                + (others ? "; rows of another technology are left out" : ""))
                + """
                receiver: {environment: outdoor}  # or car, indoor
                shadowing: {sigma_db: 8, correlation: 0.5}
                # docs/lte-nr.md has the other criteria, such as rsrp_dbm, and the regulators' presets.
                coverage: {downlink_mbps: 5, uplink_mbps: 1, probability: 0.9}
                # Many carriers take long. For a first look, set a large network.area.pixel_m, and:
                # solver: {tolerance: 0.01}
                """;
    }
}
