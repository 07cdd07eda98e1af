package org.campo.outdoor.internal.cells;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.radio.internal.cellular.Channel;
import org.campo.radio.internal.cellular.ChannelNumbers;
import org.campo.radio.internal.cellular.Duplex;
import org.campo.radio.internal.cellular.EmissionDesignator;
import org.campo.radio.internal.cellular.Technology;
import org.campo.site.InputException;

/** Reads the LTE or NR channel that a row describes, and reports the rows whose channel the standard lacks. */
final class Channels {
    private static final int MOST_NAMED = 10;
    /** In band 41, which is TDD, this part is also the downlink of band 7. */
    private static final Range SHARED_MHZ = Range.from(2620, 2690);

    private final Technology technology;
    private final Columns columns;
    private final CellFields fields;
    private final Optional<Duplex> usualDuplex;
    private final Map<String, List<Row>> lacking = new LinkedHashMap<>();

    Channels(Technology technology, Columns columns, CellFields fields, Section network) {
        this.technology = technology;
        this.columns = columns;
        this.fields = fields;
        usualDuplex = network.get(CellFields.DEFAULTS).find(CellFields.DUPLEX);
    }

    /** Nothing if the row is left out. */
    Optional<Channel> read(Row row, double frequencyMhz) {
        Optional<Double> emissionMhz =
                fields.inRow(row, CellColumn.BANDWIDTH_MHZ) ? Optional.empty() : emissionMhz(row);
        ChannelChoice choice = new ChannelChoice(
                technology,
                frequencyMhz,
                emissionMhz
                        .or(() -> fields.given(row, CellColumn.BANDWIDTH_MHZ))
                        .orElse(Double.NaN),
                fields.given(row, CellColumn.SPACING_KHZ).orElse(Double.NaN),
                ChannelChoice.duplexIn(row, columns.of("duplex"))
                        .or(() -> usualDuplex)
                        .or(() -> impliedDuplex(row, frequencyMhz)));
        Optional<Channel> channel = emissionMhz.isPresent() ? choice.channelHoldingIt() : choice.channel();
        if (channel.isEmpty()) {
            lacking.computeIfAbsent(choice.lackInWords(), any -> new ArrayList<>())
                    .add(row);
            return channel;
        }
        if (Double.isNaN(choice.widthMhz())) {
            fields.assume(CellColumn.BANDWIDTH_MHZ, ChannelChoice.usualWidthInWords(technology));
        }
        if (Double.isNaN(choice.spacingKhz()) && technology == Technology.NR) {
            fields.assume(CellColumn.SPACING_KHZ, "the band's usual");
        }
        return channel;
    }

    private Optional<Double> emissionMhz(Row row) {
        int column = columns.of("emission");
        return row.isBlank(column)
                ? Optional.empty()
                : Optional.of(EmissionDesignator.widthMhz(row.text(column))
                        .orElseThrow(() -> row.mismatch(column, "an emission designator such as 10M0G7W")));
    }

    /** Registers get uplink frequencies wrong, so one counts only where bands of two kinds overlap. */
    private Optional<Duplex> impliedDuplex(Row row, double frequencyMhz) {
        if (!SHARED_MHZ.contains(frequencyMhz) && Duplex.usualAt(frequencyMhz) != Duplex.SDL) {
            return Optional.empty();
        }
        return fields.given(row, CellColumn.ARFCN)
                .filter(number -> technology == Technology.LTE && ChannelNumbers.isTddEarfcn(number.intValue()))
                .map(any -> Duplex.TDD)
                .or(() -> fields.given(row, CellColumn.UPLINK_MHZ)
                        .filter(mhz -> mhz > 0)
                        .map(mhz -> mhz == frequencyMhz ? Duplex.TDD : Duplex.FDD));
    }

    /** Warns of the rows that were left out, or fails if they were all that there was. */
    void report(Notes notes, boolean nothingLeft) {
        lacking.forEach((cause, rows) -> {
            String lines = rows.stream()
                    .map(Row::line)
                    .sorted()
                    .limit(MOST_NAMED)
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "));
            String text = cause + ", so " + Numbers.count(rows.size(), "row") + (rows.size() == 1 ? " is" : " are")
                    + " left out"
                    + (rows.size() == 1
                            ? ""
                            : " (lines " + lines
                                    + (rows.size() > MOST_NAMED
                                            ? " and " + (rows.size() - MOST_NAMED) + " more)"
                                            : ")"));
            if (nothingLeft) {
                throw new InputException(rows.get(0).place(), text + ", and no cell remains");
            }
            notes.warn(rows.get(0).place(), text);
        });
    }
}
