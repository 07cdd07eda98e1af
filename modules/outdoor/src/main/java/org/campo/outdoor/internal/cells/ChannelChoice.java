package org.campo.outdoor.internal.cells;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.campo.input.internal.Node;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.table.Row;
import org.campo.radio.internal.cellular.Channel;
import org.campo.radio.internal.cellular.Duplex;
import org.campo.radio.internal.cellular.Technology;

/**
 * What a user states of a channel, from which it is found among the standard's.
 *
 * @param technology whose channel it is
 * @param frequencyMhz NaN if it is not known
 * @param widthMhz NaN for the usual one
 * @param spacingKhz NaN for the usual one
 * @param duplex if it is stated
 */
public record ChannelChoice(
        Technology technology, double frequencyMhz, double widthMhz, double spacingKhz, Optional<Duplex> duplex) {
    /** No FDD channel is wider. */
    private static final double WIDEST_FDD_MHZ = 50;

    public static String usualWidthInWords(Technology technology) {
        return technology == Technology.LTE ? "10" : "10 in FDD, else 100";
    }

    /** Reads a table's field, which may be blank. */
    public static Optional<Duplex> duplexIn(Row row, int column) {
        return row.isBlank(column)
                ? Optional.empty()
                : Optional.of(new Node.Scalar(row.place(), row.text(column)).choice("duplex", Duplex.class));
    }

    private Duplex duplexOrUsual() {
        return duplex.orElseGet(() -> widthMhz > WIDEST_FDD_MHZ ? Duplex.TDD : Duplex.usualAt(frequencyMhz));
    }

    private int spacingOrUsual() {
        return Double.isNaN(spacingKhz)
                ? Channel.usualSpacingKhz(technology, frequencyMhz, duplexOrUsual())
                : (int) spacingKhz;
    }

    private List<Channel> candidates() {
        return Channel.all(technology, frequencyMhz, spacingOrUsual(), duplexOrUsual());
    }

    private double widthOrUsual() {
        return !Double.isNaN(widthMhz) ? widthMhz : spacingOrUsual() == 15 ? 10 : 100;
    }

    /** Nothing if the standard has no such channel. */
    public Optional<Channel> channel() {
        return Channel.ofWidth(candidates(), widthOrUsual());
    }

    /** As {@link #channel}, where the width is that of a licensed emission. */
    Optional<Channel> channelHoldingIt() {
        return Channel.holding(candidates(), widthMhz);
    }

    /** Why there is none. */
    public String lackInWords() {
        String spacing = " with a spacing of " + spacingOrUsual() + " kHz";
        if (candidates().isEmpty()) {
            return technology + " has no channel" + spacing
                    + (Double.isNaN(frequencyMhz) ? "" : " at " + Numbers.plain(frequencyMhz) + " MHz");
        }
        return technology + " has no channel of " + Numbers.plain(widthOrUsual()) + " MHz"
                + (technology == Technology.LTE ? "" : spacing) + " (it has "
                + candidates().stream()
                        .map(one -> Numbers.plain(one.bandwidthMhz()))
                        .collect(Collectors.joining(", "))
                + ")";
    }
}
