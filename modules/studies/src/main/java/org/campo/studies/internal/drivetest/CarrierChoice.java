package org.campo.studies.internal.drivetest;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Header;
import org.campo.input.internal.table.Row;
import org.campo.radio.internal.cellular.ChannelNumbers;
import org.campo.radio.internal.cellular.Technology;
import org.campo.site.InputException;

/** Tells a log's carriers apart, by frequency or else by the column that shows the most, and picks those to keep. */
final class CarrierChoice {
    private static final int MOST_LISTED = 20;
    /** Half of GSM's raster, which is the finest that sets carriers side by side. */
    private static final double SAME_MHZ = 0.099;
    /** A scenario may give only its band's name, such as 2,000 for 2,140 MHz. */
    private static final double SAME_BAND = 0.15;

    private final MeasurementTable table;
    private final int frequencies;
    private final Optional<Technology> technology;
    /** The column of that technology's channel numbers. */
    private final int numbers;

    private final Map<Integer, Map<String, Carrier>> byColumn = new LinkedHashMap<>();

    /** Each different row of those columns. */
    private final Set<Map<Integer, String>> combinations = new LinkedHashSet<>();

    /** Its frequency is NaN if the log gives none. */
    private record Carrier(String name, double mhz, long rows) {}

    CarrierChoice(MeasurementTable table, Optional<Technology> technology) {
        this.technology = technology;
        numbers = table.candidates(LogTerms.CARRIER).stream()
                .filter(column -> technology.isPresent()
                        && LogTerms.mentions(
                                table.header(column),
                                technology.get() == Technology.LTE ? "(?<!u|nr)arfcn" : "(?<![ue])arfcn"))
                .findFirst()
                .orElse(Columns.ABSENT);
        this.table = table;
        frequencies = frequenciesIn(table);
        Stream.of(LogTerms.CARRIER, LogTerms.FREQUENCY, LogTerms.TECHNOLOGY)
                .limit(table.isNamed(LogTerms.CARRIER) ? 1 : Long.MAX_VALUE)
                .flatMap(term -> table.candidates(term).stream())
                .forEach(column -> byColumn.put(column, new LinkedHashMap<>()));
    }

    /** A column in another unit, such as "Frequency (channel)", still names carriers. */
    private static int frequenciesIn(MeasurementTable table) {
        for (int column : table.candidates(LogTerms.FREQUENCY)) {
            if (Header.of(table.header(column), LogTerms.FREQUENCY).unknown().isEmpty()) {
                table.columns().read(LogTerms.FREQUENCY, column, false);
                return column;
            }
        }
        return Columns.ABSENT;
    }

    void add(Row row) {
        Map<Integer, String> names = new HashMap<>();
        byColumn.forEach((column, carriers) -> {
            String name = nameIn(row, column);
            if (!name.isEmpty()) {
                names.put(column, name);
                Carrier old = carriers.get(name);
                carriers.put(
                        name,
                        old == null ? new Carrier(name, mhzOf(row), 1) : new Carrier(name, old.mhz, old.rows + 1));
            }
        });
        combinations.add(names);
    }

    private static String nameIn(Row row, int column) {
        return plain(CellChoice.known(row, column));
    }

    /** 900 and 900.0 are one. */
    private static String plain(String name) {
        double number = Numbers.parse(name.replace(',', '.'));
        return Double.isFinite(number) ? Numbers.plain(number) : name;
    }

    /** From its frequency, or else its channel number; NaN if it has neither. */
    double mhzOf(Row row) {
        try {
            double mhz = row.number(frequencies, Range.from(10, 300_000));
            double number =
                    Double.isNaN(mhz) ? row.number(numbers, Range.whole(0, ChannelNumbers.LARGEST)) : Double.NaN;
            return Double.isNaN(number)
                    ? mhz
                    : technology
                            .flatMap(kind -> ChannelNumbers.frequencyMhz(kind, (int) number))
                            .orElse(Double.NaN);
        } catch (InputException notInMegahertz) {
            return Double.NaN;
        }
    }

    /** What gives each row's carrier, or leaves the row out, once all the rows have been added. */
    Function<Row, String> choose(MeasurementTable reading, List<String> asked, LogTarget target, Notes notes) {
        frequenciesIn(reading);
        Optional<Map.Entry<Integer, Map<String, Carrier>>> finest = byColumn.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .max(Comparator.comparing((Map.Entry<Integer, Map<String, Carrier>> entry) ->
                                asked.stream().anyMatch(name -> entry.getValue().containsKey(plain(name))))
                        .thenComparing(entry -> entry.getKey() == frequencies
                                && entry.getValue().size() > 1)
                        .thenComparing(entry -> entry.getValue().size()));
        boolean all = asked.equals(List.of("all"));
        if (finest.isEmpty()) {
            if (!asked.isEmpty() && !all) {
                throw reading.missing("the carrier that --carrier chooses", "carrier");
            }
            return row -> "";
        }
        int column = finest.get().getKey();
        Map<String, Carrier> found = finest.get().getValue();
        reading.use(LogTerms.CARRIER, column);
        byColumn.keySet().forEach(one -> reading.columns().named(reading.header(one), "--column"));
        if (all || (asked.isEmpty() && (found.size() == 1 || target.map().isEmpty()))) {
            warnOfBand(found, target, notes);
            return row -> nameIn(row, column);
        }
        Set<String> kept = asked.isEmpty()
                ? found.values().stream()
                        .filter(one -> target.apartMhz(one.mhz) < SAME_MHZ)
                        .map(Carrier::name)
                        .collect(Collectors.toSet())
                : asked.stream().map(CarrierChoice::plain).collect(Collectors.toSet());
        if (kept.isEmpty() || !found.keySet().containsAll(kept)) {
            throw undecided(column, found, target);
        }
        Map<String, Carrier> used = new HashMap<>(found);
        used.keySet().retainAll(kept);
        warnOfBand(used, target, notes);
        warnOfMixture(column, kept, notes);
        String other =
                "the carrier is not " + Words.printable(kept.stream().sorted().collect(Collectors.joining(" or ")));
        return row -> {
            String name = nameIn(row, column);
            if (!kept.contains(name)) {
                throw new MeasurementTable.Unusable(other);
            }
            return name;
        };
    }

    /** An operator may have two bands, and a band two operators. */
    private void warnOfMixture(int chosen, Set<String> kept, Notes notes) {
        for (int column : byColumn.keySet()) {
            List<String> names = combinations.stream()
                    .filter(row -> kept.contains(row.get(chosen)))
                    .flatMap(row -> Stream.ofNullable(row.get(column)))
                    .distinct()
                    .limit(MOST_LISTED)
                    .map(Words::quoted)
                    .toList();
            if (names.size() > kept.size()) {
                notes.warn(
                        table.headerPlace(),
                        "the rows that are kept differ in " + Words.quoted(table.header(column)) + " ("
                                + String.join(", ", names) + "); --column carrier=HEADER chooses by another column");
            }
        }
    }

    private void warnOfBand(Map<String, Carrier> used, LogTarget target, Notes notes) {
        used.values().stream()
                .filter(one -> !target.frequenciesMhz().isEmpty()
                        && target.frequenciesMhz().stream().allMatch(mhz -> Math.abs(one.mhz / mhz - 1) > SAME_BAND))
                .findFirst()
                .ifPresent(one -> notes.warn(
                        table.headerPlace(),
                        "readings at " + Numbers.plain(one.mhz) + " MHz are held against a scenario at "
                                + target.frequenciesInWords()));
    }

    private InputException undecided(int column, Map<String, Carrier> found, LogTarget target) {
        String listed = found.values().stream()
                .sorted(Comparator.comparingLong(one -> -one.rows))
                .limit(MOST_LISTED)
                .map(one -> Words.quoted(one.name) + " (" + Numbers.count(one.rows, "row") + ")")
                .collect(Collectors.joining(", "));
        return new InputException(
                table.headerPlace(),
                "the column " + Words.quoted(table.header(column)) + " has the carriers " + listed
                        + (found.size() > MOST_LISTED ? " and " + (found.size() - MOST_LISTED) + " more" : "")
                        + "; choose one with --carrier"
                        + (target.frequenciesMhz().isEmpty()
                                ? ""
                                : " for the scenario's " + target.frequenciesInWords())
                        + ", or give --carrier all if they are channels of one band");
    }
}
