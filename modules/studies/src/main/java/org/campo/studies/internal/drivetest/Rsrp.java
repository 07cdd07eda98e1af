package org.campo.studies.internal.drivetest;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.campo.coverage.Metric;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Row;
import org.campo.radio.internal.cellular.Channel;
import org.campo.radio.internal.cellular.Duplex;
import org.campo.radio.internal.cellular.Technology;
import org.campo.site.InputException;

/**
 * Brings RSRP, which is the power of one subcarrier, to the total power that a scenario with no technology predicts.
 */
final class Rsrp {

    private static final Set<Long> SPACINGS_KHZ = Set.of(15L, 30L, 60L, 120L);
    private static final Pattern TECHNOLOGY = Pattern.compile("(?i)lte|4g|5g|(?<![a-z])nr|e-?utra");

    private final MeasurementTable table;
    private final String header;
    private final OptionalInt subcarriers;
    private final LogTarget target;
    private final Notes notes;
    private final boolean always;
    private final List<Integer> technologies;
    private final List<Integer> channels;
    private double gainDb = Double.NaN;

    /** A column with a name such as "Level" holds RSRP in the rows whose technology or channel is LTE's or NR's. */
    Rsrp(MeasurementTable table, int column, LogOptions options, LogTarget target, Notes notes) {
        this.table = table;
        this.target = target;
        this.notes = notes;
        header = table.header(column);
        subcarriers = options.subcarriers();
        always = subcarriers.isPresent()
                || LogTerms.mentions(header, "rsrp")
                || options.scale().filter(LevelScale::isRsrp).isPresent();
        boolean plain = !LogTerms.mentions(header, "^powerdbm$|rscp|rssi");
        technologies = plain ? table.candidates(LogTerms.TECHNOLOGY) : List.of();
        channels = table.candidates(LogTerms.CARRIER).stream()
                .filter(one -> plain && technologies.isEmpty() && LogTerms.mentions(table.header(one), "(e|nr)arfcn"))
                .toList();
    }

    /** What to add to a row's level. */
    double gainDb(Row row) {
        if (target.map().isEmpty() || !(always || isLteOrNr(row))) {
            return 0;
        }
        if (Double.isNaN(gainDb)) {
            gainDb = Decibels.of(count());
        }
        return gainDb;
    }

    private boolean isLteOrNr(Row row) {
        return technologies.stream()
                        .anyMatch(column -> TECHNOLOGY.matcher(row.text(column)).find())
                || channels.stream()
                        .anyMatch(column -> !CellChoice.known(row, column).isEmpty());
    }

    private int count() {
        String what = "the column " + Words.quoted(header) + " holds RSRP, the power of one subcarrier";
        String otherwise = "--subcarriers 1 if the scenario's powers are already those of one subcarrier";
        if (target.metric().equals(Optional.of(Metric.ECIO)) && subcarriers.orElse(0) != 1) {
            throw new InputException(
                    table.headerPlace(),
                    what + ", but with the metric ecio the scenario predicts a UMTS pilot; give --set metric=sinr for"
                            + " total powers, or " + otherwise);
        }
        if (target.technology().isPresent() && subcarriers.orElse(1) != 1) {
            throw new InputException(
                    table.headerPlace(),
                    what + ", as the scenario's powers are with a technology; leave --subcarriers out");
        }
        if (subcarriers.isPresent()) {
            return subcarriers.getAsInt();
        }
        if (target.technology().isPresent()) {
            return 1;
        }
        if (target.metric().isEmpty()) {
            notes.warn(
                    table.headerPlace(),
                    what + ", and the predictions are taken for the same; if they are total powers,"
                            + " give --subcarriers");
            return 1;
        }
        long kilohertz = Math.round(target.bandwidthHz() / 1000);
        if (SPACINGS_KHZ.contains(kilohertz)) {
            return 1;
        }
        int count = Channel.ofWidth(Channel.all(Technology.LTE, Double.NaN, 15, Duplex.FDD), kilohertz / 1000.0)
                .map(Channel::subcarriers)
                .orElseThrow(() -> new InputException(
                        table.headerPlace(),
                        what + ", but the scenario predicts total powers; give --subcarriers N, which is 12 for each"
                                + " resource block (600 for LTE in 10 MHz), or " + otherwise));
        notes.warn(
                table.headerPlace(),
                String.format(
                        Locale.ROOT,
                        "%s, so %.1f dB is added for the %d subcarriers that LTE has in bandwidth_hz; give"
                                + " --subcarriers N for another count, or %s",
                        what,
                        Decibels.of(count),
                        count,
                        otherwise));
        return count;
    }
}
