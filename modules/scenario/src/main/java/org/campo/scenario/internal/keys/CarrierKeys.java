package org.campo.scenario.internal.keys;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.input.internal.table.Term;
import org.campo.outdoor.internal.cells.CellSignal;
import org.campo.outdoor.internal.cells.ChannelChoice;
import org.campo.radio.internal.cellular.Channel;
import org.campo.radio.internal.cellular.Duplex;
import org.campo.radio.internal.cellular.Technology;
import org.campo.site.InputException;

/** The LTE or NR signal of a cell whose powers are given: from a table's columns, and else from {@code carrier}. */
public final class CarrierKeys {
    static final KeyGroup KEYS = new KeyGroup("carrier");
    public static final Key<Double> FREQUENCY_MHZ = KEYS.number(
            "frequency_mhz", Range.from(10, 300_000), "The carrier. In a table it is the column `carrier_mhz`.");
    private static final Key<Double> BANDWIDTH_MHZ = KEYS.number(
                    "bandwidth_mhz", Range.from(0, 2000), "The channel's width.")
            .byDefault("10; 100 for NR in a TDD band");
    private static final Key<Double> SPACING_KHZ = KEYS.number(
                    "spacing_khz", Range.whole(15, 120), "The subcarrier spacing.")
            .byDefault("the band's");
    private static final Key<Duplex> DUPLEX = KEYS.choice(
                    "duplex", Duplex.class, "How the two directions share the time.")
            .byDefault("the band's");
    private static final Key<Double> REFERENCE_POWER_DBM = KEYS.number(
                    "reference_power_dbm",
                    Range.from(-130, 130),
                    "The power of one resource element before the antenna, for the uplink.")
            .byDefault("from 46 dBm in all");

    /** The columns of a table of predictions, in the order of {@link #fieldsOf}. */
    public static final List<Term> TERMS = List.of(
            Term.of("carrier_mhz", "carrier frequency freq"),
            Term.of(BANDWIDTH_MHZ.name(), "bandwidth"),
            Term.of(SPACING_KHZ.name(), "subcarrierspacing scs"),
            Term.of(DUPLEX.name(), ""),
            Term.of(REFERENCE_POWER_DBM.name(), "referencesignalpower rspower"));

    private final Section keys;
    private final Technology technology;

    CarrierKeys(Section keys, Technology technology) {
        this.keys = keys;
        this.technology = technology;
    }

    /** What {@link #signalIn} reads back. */
    public static List<String> fieldsOf(CellSignal signal) {
        Channel channel = signal.channel();
        return List.of(
                Numbers.plain(signal.frequencyMhz()),
                Numbers.plain(channel.bandwidthMhz()),
                String.valueOf(channel.spacingKhz()),
                Words.of(channel.duplex()),
                Double.isNaN(signal.referenceDbm()) ? "" : String.format(Locale.ROOT, "%.4f", signal.referenceDbm()));
    }

    /** From the keys alone, but on this carrier if one is given. */
    public CellSignal signalAt(Optional<Double> frequencyMhz) {
        ChannelChoice choice = choice(
                key -> key.equals(FREQUENCY_MHZ) ? frequencyMhz.orElse(Double.NaN) : Double.NaN, Optional.empty());
        Channel channel = choice.channel()
                .orElseThrow(() -> new InputException(keys.placeOf(BANDWIDTH_MHZ), choice.lackInWords()));
        return signal(choice, channel, Double.NaN);
    }

    /** If the standard lacks the row's channel, {@code lacking} is told why, and there is nothing. */
    public Optional<CellSignal> signalIn(Row row, Columns columns, Consumer<String> lacking) {
        ToDoubleFunction<Key<Double>> inRow = key ->
                row.number(columns.of(key.equals(FREQUENCY_MHZ) ? TERMS.get(0).name() : key.name()), key.range());
        ChannelChoice choice = choice(inRow, ChannelChoice.duplexIn(row, columns.of(DUPLEX.name())));
        if (Double.isNaN(choice.frequencyMhz()) && columns.has(TERMS.get(0).name())) {
            throw row.mismatch(columns.of(TERMS.get(0).name()), "a frequency here or in carrier.frequency_mhz");
        }
        if (choice.channel().isEmpty()) {
            lacking.accept(choice.lackInWords());
        }
        return choice.channel().map(channel -> signal(choice, channel, inRow.applyAsDouble(REFERENCE_POWER_DBM)));
    }

    private ChannelChoice choice(ToDoubleFunction<Key<Double>> own, Optional<Duplex> duplex) {
        return new ChannelChoice(
                technology,
                Math.rint(orKey(own.applyAsDouble(FREQUENCY_MHZ), FREQUENCY_MHZ) * 1000) / 1000,
                orKey(own.applyAsDouble(BANDWIDTH_MHZ), BANDWIDTH_MHZ),
                orKey(own.applyAsDouble(SPACING_KHZ), SPACING_KHZ),
                duplex.or(() -> keys.find(DUPLEX)));
    }

    private CellSignal signal(ChannelChoice choice, Channel channel, double referenceDbm) {
        if (Double.isNaN(choice.widthMhz())) {
            keys.notes().filled(BANDWIDTH_MHZ.name(), ChannelChoice.usualWidthInWords(technology), 1, 1);
        }
        return new CellSignal(choice.frequencyMhz(), channel, orKey(referenceDbm, REFERENCE_POWER_DBM));
    }

    private double orKey(double own, Key<Double> key) {
        return Double.isNaN(own) ? keys.find(key).orElse(Double.NaN) : own;
    }
}
