package org.campo.studies.internal.drivetest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.Metric;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Row;
import org.campo.site.InputException;

/** A log's levels or its ratios, without the numbers that stand for no reading. */
final class DecibelColumn {
    /** Receivers report from −40 dB to 40 or 50. Loggers' codes, such as ±99 and 127, lie beyond. */
    private static final Range RATIO_DB = Range.from(-60, 60);

    private static final int MOST_NAMED = 10;

    private final MeasurementTable table;
    private final int column;
    private final Predicate<Double> possible;
    private final Set<Double> codes;
    private final boolean fewCodes;

    private DecibelColumn(
            MeasurementTable table, int column, Predicate<Double> possible, Set<Double> codes, ValueCounts seen) {
        fewCodes = seen.where(possible.negate()).size() <= MOST_NAMED;
        this.table = table;
        this.column = column;
        this.possible = possible;
        this.codes = codes;
    }

    /** Finds the column of levels, and has it read in dBm unless the user gave its scale. */
    static int findLevels(MeasurementTable table, Optional<LevelScale> scale) {
        boolean inDbm = scale.orElse(LevelScale.DBM) == LevelScale.DBM;
        Stream<Integer> bare = IntStream.range(0, table.headers().size())
                .filter(one ->
                        !table.isNamed(LogTerms.LEVEL) && LogTerms.mentions(table.header(one), LogTerms.BARE_UNIT))
                .boxed();
        int column = Stream.concat(table.candidates(LogTerms.LEVEL).stream(), bare)
                .min(Comparator.comparing((Integer one) -> isPhoneScale(table.header(one)) == inDbm)
                        .thenComparing(one -> !LogTerms.mentions(table.header(one), "^powerdbm$"))
                        .thenComparing(one -> !LogTerms.mentions(table.header(one), "rscp|rsrp|rxlev"))
                        .thenComparing(one -> LogTerms.mentions(table.header(one), "dbm") != inDbm)
                        .thenComparing(one -> table.header(one).length()))
                .orElseThrow(() -> table.missing("power_dbm", "power_dbm"));
        String header = table.header(column);
        table.use(LogTerms.LEVEL, column);
        if (scale.isEmpty()) {
            if (isPhoneScale(header)) {
                throw notInDbm(table, column, "is on a phone's own scale");
            }
            boolean guessed = !table.isNamed(LogTerms.LEVEL) && !LogTerms.mentions(header, "^(power)?dbm$");
            table.columns().read(LogTerms.LEVEL, column, guessed);
        }
        return column;
    }

    private static boolean isPhoneScale(String header) {
        return LogTerms.mentions(header, "^asu|asu$|asulevel|bars?$");
    }

    private static InputException notInDbm(MeasurementTable table, int column, String because) {
        return new InputException(
                table.headerPlace(),
                "the column " + Words.quoted(table.header(column)) + " " + because
                        + "; expected dBm. For ASU or another scale, give --level-scale with one of "
                        + Arrays.stream(LevelScale.values())
                                .skip(1)
                                .map(Words::of)
                                .collect(Collectors.joining(", "))
                        + ". Bars and percentages differ from phone to phone, and cannot be converted");
    }

    static DecibelColumn ofLevels(MeasurementTable table, int column, ValueCounts seen, LevelScale scale, Notes notes) {
        if (scale == LevelScale.DBM) {
            Predicate<Double> step = value -> value > 0 && value <= 200 && value != 99 && value != 127;
            NavigableMap<Double, Long> steps = seen.where(step);
            if (seen.rows(step) > seen.rows(scale::holds) || seen.isOnAnotherScale(step.negate())) {
                throw notInDbm(table, column, "has values " + span(steps));
            }
            return checked(table, column, seen, scale::holds, notes);
        }
        NavigableMap<Double, Long> all = seen.where(value -> Math.abs(value) < 200 && value != 99);
        if (seen.isOnAnotherScale(scale::holds) || (!all.isEmpty() && seen.rows(scale::holds) == 0)) {
            throw new InputException(
                    table.headerPlace(),
                    "the column " + Words.quoted(table.header(column)) + " has values " + span(seen.where(any -> true))
                            + ", which do not fit --level-scale " + Words.of(scale));
        }
        if (!all.isEmpty() && all.firstKey() >= 0 && all.lastKey() <= 5) {
            notes.warn(
                    table.headerPlace(),
                    "the column " + Words.quoted(table.header(column)) + " has values " + span(all)
                            + ", which look like bars and not " + Words.of(scale));
        }
        return new DecibelColumn(table, column, scale::holds, Set.of(), seen);
    }

    /** A pilot is a part of all that is received, so Ec/No is under 0 dB. */
    static DecibelColumn ofRatios(
            MeasurementTable table, int column, ValueCounts seen, Optional<Metric> judged, Notes notes) {
        String header = table.header(column);
        boolean ecio = LogTerms.mentions(header, "ec[ni][o0]");
        boolean sinr = LogTerms.mentions(header, "[sc]i?nr");
        Predicate<Double> possible = value -> RATIO_DB.contains(value) && (!ecio || value < 0);
        if (seen.isOnAnotherScale(possible)) {
            throw new InputException(
                    table.headerPlace(),
                    "the column " + Words.quoted(header) + " has values " + span(seen.where(any -> true))
                            + "; expected dB, " + (ecio ? "under 0" : "from -60 to 60")
                            + ", and not tenths of a dB or a reported index");
        }
        judged.filter(metric -> metric == Metric.ECIO ? sinr : ecio)
                .ifPresent(metric -> notes.warn(
                        table.headerPlace(),
                        "the column " + Words.quoted(header) + " is held against forecasts of " + Words.of(metric)
                                + ", which is another ratio"));
        return checked(table, column, seen, possible, notes);
    }

    private static DecibelColumn checked(
            MeasurementTable table, int column, ValueCounts seen, Predicate<Double> possible, Notes notes) {
        Set<Double> codes = seen.codesUnder(possible);
        seen.piles(possible.and(value -> !codes.contains(value)))
                .forEach(pile -> notes.warn(
                        table.headerPlace(),
                        Words.printable(table.header(column)) + " is " + Numbers.plain(pile.getKey()) + " in "
                                + Numbers.count(pile.getValue(), "row")
                                + ", which may be the receiver's limit; they are used as readings"));
        return new DecibelColumn(table, column, possible, codes, seen);
    }

    private static String span(NavigableMap<Double, Long> values) {
        return "from " + Numbers.plain(values.firstKey()) + " to " + Numbers.plain(values.lastKey());
    }

    double read(Row row) {
        double value = table.anyNumber(row, column);
        if (!possible.test(value) || codes.contains(value)) {
            throw new MeasurementTable.Unusable(Words.printable(table.header(column))
                    + (fewCodes && value % 1 == 0 && Math.abs(value) < 1e19
                            ? " is " + Numbers.plain(value) + ", which is taken for no reading"
                            : " is beyond what a receiver reports"));
        }
        return value;
    }
}
