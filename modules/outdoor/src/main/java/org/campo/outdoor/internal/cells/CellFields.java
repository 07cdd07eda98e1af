package org.campo.outdoor.internal.cells;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.radio.internal.cellular.Duplex;
import org.campo.site.InputException;

/** Reads a cell's numbers: from its row, else from the scenario's {@code defaults}, else from Campo's own. */
final class CellFields {
    static final KeyGroup KEYS = new KeyGroup();
    private static final List<CellColumn> TILTS = List.of(CellColumn.TILT_DEG, CellColumn.MECHANICAL_TILT_DEG);
    private static final List<CellColumn> BEAMWIDTHS =
            List.of(CellColumn.BEAMWIDTH_DEG, CellColumn.VERTICAL_BEAMWIDTH_DEG);
    private static final KeyGroup CELLULAR_KEYS = new KeyGroup("LTE and NR columns");
    private static final KeyGroup COLUMN_KEYS = new KeyGroup("cell columns", CELLULAR_KEYS);
    private static final Map<CellColumn, Key<Double>> NUMBERS = new EnumMap<>(CellColumn.class);

    static {
        for (CellColumn quantity : CellColumn.values()) {
            NUMBERS.put(quantity, quantity.declareIn(quantity.isCellular() ? CELLULAR_KEYS : COLUMN_KEYS));
        }
    }

    static final Key<String> ANTENNA = COLUMN_KEYS.text(
            "antenna", "A [pattern file](files.md#antenna-patterns) or an array. It gives the pattern and the gain.");
    static final Key<Duplex> DUPLEX = CELLULAR_KEYS
            .choice("duplex", Duplex.class, "How the two directions [share the time](lte-nr.md#channels).")
            .byDefault("the band's");
    static final Key<Section> DEFAULTS = KEYS.section(
            "defaults", () -> COLUMN_KEYS, "Values for gaps and absent columns, by the columns' names below.");

    private static final Key<String> DOWNTILT = KEYS.choice(
                    "downtilt",
                    List.of("positive", "negative"),
                    "The sign of a downward tilt in the table's columns. Under `defaults` it is always positive.")
            .orElse("positive");

    private final Columns columns;
    private final boolean downIsNegative;
    private final boolean signIsStated;
    private final Notes notes;
    private final Map<CellColumn, Double> defaults = new EnumMap<>(CellColumn.class);
    private final Map<Assumption, Long> assumptions = new LinkedHashMap<>();

    private record Assumption(CellColumn quantity, Object value) {}

    CellFields(Columns columns, Section network) {
        Section defaultKeys = network.get(DEFAULTS);
        downIsNegative = network.get(DOWNTILT).equals("negative");
        signIsStated = network.has(DOWNTILT);
        this.columns = columns;
        notes = defaultKeys.notes();
        NUMBERS.forEach((quantity, key) -> defaultKeys.find(key).ifPresent(value -> defaults.put(quantity, value)));
    }

    /** For a scenario with no technology. */
    static void refuseCellularDefaults(Section network) {
        Section given = network.get(DEFAULTS);
        CELLULAR_KEYS.all().stream().filter(given::has).findFirst().ifPresent(key -> {
            throw given.error(key, "needs technology: lte or nr");
        });
    }

    /** For a kind of table that never has this quantity. It does not replace the scenario's default. */
    void guess(CellColumn quantity, double value, CellColumn... alternatives) {
        if (Arrays.stream(alternatives).noneMatch(defaults::containsKey)) {
            defaults.put(quantity, value);
            notes.assumed(quantity.key(), value);
        }
    }

    int columnOf(CellColumn quantity) {
        return columns.of(quantity.key());
    }

    boolean inRow(Row row, CellColumn quantity) {
        // No beam is 0° wide, so registers write that for a width that they do not know.
        boolean unknown = BEAMWIDTHS.contains(quantity)
                && Numbers.parse(row.text(columnOf(quantity)).replace(',', '.')) == 0;
        return !unknown && !row.isBlank(columnOf(quantity));
    }

    /** The value that the user gave, in the row or as a default. */
    Optional<Double> given(Row row, CellColumn quantity) {
        return inRow(row, quantity) ? Optional.of(inTable(row, quantity)) : Optional.ofNullable(defaults.get(quantity));
    }

    private double inTable(Row row, CellColumn quantity) {
        double value = row.number(columnOf(quantity), quantity.range());
        return downIsNegative && TILTS.contains(quantity) ? 0 - value : value;
    }

    /** Most antennas point down, so a column in which most point up is likely to have the other sign. */
    void warnOfUptilt(List<Row> rows, String place) {
        for (CellColumn tilt : signIsStated ? List.<CellColumn>of() : TILTS) {
            double balance = rows.stream()
                    .mapToDouble(row ->
                            Math.signum(Numbers.parse(row.text(columnOf(tilt)).replace(',', '.'))))
                    .filter(Double::isFinite)
                    .sum();
            if (balance < 0) {
                notes.warn(
                        place,
                        tilt.key()
                                + " is mostly negative, which points upwards; if it means downwards, set"
                                + " network.downtilt: negative");
            }
        }
    }

    boolean hasDefault(CellColumn quantity) {
        return defaults.containsKey(quantity);
    }

    double number(Row row, CellColumn quantity) {
        return given(row, quantity).orElseGet(() -> assume(quantity, quantity.usual()));
    }

    /** Of several ways to state one thing, the first that the row uses, or else the first that has a default. */
    Optional<CellColumn> firstOf(Row row, CellColumn... choices) {
        List<CellColumn> stated =
                Arrays.stream(choices).filter(choice -> inRow(row, choice)).toList();
        if (stated.size() > 1) {
            notes.tally(
                    row.place(),
                    stated.get(1).key() + " is not used, as " + stated.get(0).key() + " is given");
        }
        return Stream.concat(stated.stream(), Arrays.stream(choices).filter(defaults::containsKey))
                .findFirst();
    }

    /** The error for a row that states none of {@code choices}. */
    InputException missing(Row row, CellColumn... choices) {
        String names = Arrays.stream(choices).map(CellColumn::key).collect(Collectors.joining(" or "));
        boolean hasColumn = Arrays.stream(choices).anyMatch(choice -> columnOf(choice) != Columns.ABSENT);
        return hasColumn
                ? new InputException(
                        row.place(), "no value for " + names + "; expected one here or under network.defaults")
                : columns.missing(
                        names + " (network.columns maps a file's own headers, and network.defaults fills gaps)");
    }

    <T> T assume(CellColumn quantity, T value) {
        assumptions.merge(new Assumption(quantity, value), 1L, Long::sum);
        return value;
    }

    void noteAssumptions(int cells) {
        assumptions.forEach((assumed, gaps) -> notes.filled(assumed.quantity.key(), assumed.value, gaps, cells));
    }
}
