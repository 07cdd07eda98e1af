package org.campo.scenario.internal.keys;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.campo.coverage.Carrier;
import org.campo.coverage.Cell;
import org.campo.coverage.CellService;
import org.campo.coverage.Cells;
import org.campo.coverage.DownlinkRate;
import org.campo.coverage.Metric;
import org.campo.coverage.Settings;
import org.campo.input.internal.Key;
import org.campo.input.internal.Numbers;
import org.campo.outdoor.internal.cells.CellSignal;
import org.campo.radio.internal.cellular.Channel;
import org.campo.radio.internal.cellular.EntryLoss;
import org.campo.site.InputException;

/**
 * Turns a scenario's criteria into what each LTE or NR cell needs: a least SINR, and a least RSRP for the uplink. Every
 * signal is first {@linkplain #admit admitted}, and then {@link #check}ed with the others. After that no key is read,
 * so any thread may ask for cells.
 */
public final class CellularService {
    /** A macro cell's total power before its antenna. */
    private static final double USUAL_TOTAL_DBM = 46;

    private final TechnologyKeys keys;
    private final ReceptionKeys reception;
    private final CriteriaKeys criteria;
    private final ReceiverKeys receiver;
    /** The downlink's rate over that of one layer on every block. */
    private final double rateFactor;

    private final Map<CellSignal, Needs> admitted = new LinkedHashMap<>();
    private final Map<CellSignal, Double> leastLoads = new HashMap<>();
    private boolean replacesLoads;

    /** What follows from a signal, whatever its cell's load. */
    private record Needs(double downlinkSinrDb, double uplinkRsrpDbm, double noiseDbm, EntryLoss entry) {}

    /** A channel's downlink, times a factor. */
    private record Rate(Channel channel, double factor) implements DownlinkRate {
        @Override
        public double mbpsAt(double sinrDb) {
            return factor * channel.downlinkMbps(sinrDb);
        }

        @Override
        public double sinrDbFor(double mbps) {
            return channel.sinrDbForDownlink(mbps / factor);
        }
    }

    CellularService(TechnologyKeys keys, ReceptionKeys reception) {
        this.keys = keys;
        this.reception = reception;
        criteria = keys.criteria();
        receiver = keys.receiver();
        rateFactor = receiver.layers() * criteria.coverage.get(CriteriaKeys.BLOCK_SHARE);
    }

    public CarrierKeys carrier() {
        return keys.carrier();
    }

    /** Returns the signal. */
    public CellSignal admit(CellSignal signal, double load) {
        admitted.computeIfAbsent(signal, this::needsOf);
        leastLoads.merge(signal, loadFor(load), Math::min);
        replacesLoads |= loadFor(load) != load && load != Cell.DEFAULT_LOAD;
        return signal;
    }

    private double loadFor(double own) {
        return Double.isNaN(criteria.load()) ? own : criteria.load();
    }

    private Needs needsOf(CellSignal signal) {
        Channel channel = signal.channel();
        return new Needs(
                Double.isNaN(criteria.downlinkMbps)
                        ? Settings.ANY
                        : new Rate(channel, rateFactor).sinrDbFor(criteria.downlinkMbps),
                Double.isNaN(criteria.uplinkMbps)
                        ? Settings.ANY
                        : referenceDbm(signal) - keys.uplink().largestLossDb(channel, criteria.uplinkMbps),
                reception.noiseDbm(channel),
                receiver.entryLossAt(signal.frequencyMhz()));
    }

    private double referenceDbm(CellSignal signal) {
        if (!Double.isNaN(signal.referenceDbm())) {
            return signal.referenceDbm();
        }
        criteria.coverage
                .notes()
                .filled(
                        "power before the antenna",
                        Numbers.plain(USUAL_TOTAL_DBM) + " dBm where it is not known, for the uplink",
                        1,
                        1);
        return USUAL_TOTAL_DBM - signal.channel().subcarriersDb();
    }

    private Needs needs(CellSignal signal) {
        return Objects.requireNonNull(admitted.get(signal));
    }

    private double rsrqSinrDb(double load) {
        return Double.isNaN(criteria.rsrqDb) ? Settings.ANY : keys.technology().sinrDbForRsrq(criteria.rsrqDb, load);
    }

    /** Refuses criteria that no carrier can meet, and warns of the carriers that cannot. */
    public void check() {
        DoubleSummaryStatistics frequencies =
                admitted.keySet().stream().mapToDouble(CellSignal::frequencyMhz).summaryStatistics();
        receiver.noteEntryLoss(frequencies.getMin(), frequencies.getMax());
        criteria.noteLoad(replacesLoads);
        Set<CellSignal> able = new HashSet<>(admitted.keySet());
        able.retainAll(meeting(
                CriteriaKeys.DOWNLINK_MBPS,
                signal -> needs(signal).downlinkSinrDb,
                signal -> rateFactor * signal.channel().downlinkMbps(Double.POSITIVE_INFINITY),
                "Mbit/s, with these channels and receiver.layers"));
        able.retainAll(meeting(
                CriteriaKeys.UPLINK_MBPS,
                signal -> needs(signal).uplinkRsrpDbm,
                signal -> signal.channel().mostUplinkMbps(),
                "Mbit/s, with these channels"));
        ToDoubleFunction<CellSignal> load = signal -> Objects.requireNonNull(leastLoads.get(signal));
        able.retainAll(meeting(
                CriteriaKeys.RSRQ_DB,
                signal -> rsrqSinrDb(load.applyAsDouble(signal)),
                signal -> keys.technology().bestRsrqDb(load.applyAsDouble(signal)),
                "dB, at these loads"));
        if (able.isEmpty()) {
            throw new InputException(
                    criteria.coverage.placeOf(CriteriaKeys.DOWNLINK_MBPS),
                    "no carrier can meet all of coverage's criteria together, though each is met by some");
        }
    }

    /** The signals whose need for one criterion is not infinite. {@code best} is the most that a signal gives. */
    private Set<CellSignal> meeting(
            Key<Double> key, ToDoubleFunction<CellSignal> need, ToDoubleFunction<CellSignal> best, String unit) {
        Map<Boolean, Set<CellSignal>> byAbility = admitted.keySet().stream()
                .collect(Collectors.groupingBy(
                        signal -> need.applyAsDouble(signal) < Double.POSITIVE_INFINITY, Collectors.toSet()));
        Set<CellSignal> able = byAbility.getOrDefault(true, Set.of());
        Set<CellSignal> unable = byAbility.getOrDefault(false, Set.of());
        if (able.isEmpty()) {
            double most = unable.stream().mapToDouble(best).max().orElseThrow();
            throw criteria.coverage.error(
                    key,
                    "is more than any carrier can give; the most is "
                            + Numbers.plain(Math.floor(most * 100 + 1e-6) / 100) + " " + unit);
        }
        if (!unable.isEmpty()) {
            String channels = unable.stream()
                    .sorted(Comparator.comparingDouble(CellSignal::frequencyMhz)
                            .thenComparingInt(one -> one.channel().blocks()))
                    .map(one -> nameOf(one) + " (" + Numbers.plain(one.channel().bandwidthMhz()) + " MHz wide)")
                    .distinct()
                    .collect(Collectors.joining(", "));
            criteria.coverage.warn(
                    key,
                    criteria.coverage.nameOf(key) + " is out of reach for cells on " + channels
                            + ", which interfere but never serve");
        }
        return able;
    }

    private String nameOf(CellSignal signal) {
        return Double.isNaN(signal.frequencyMhz())
                ? keys.technology().name()
                : Numbers.plain(signal.frequencyMhz()) + " MHz";
    }

    /** The median, which is to be taken off the cell's power. */
    public double entryLossDb(CellSignal signal) {
        return needs(signal).entry.meanDb();
    }

    /** In one subcarrier. */
    public double noiseDbm(CellSignal signal) {
        return needs(signal).noiseDbm;
    }

    /**
     * The cells of a pixel whose noise is that of the first.
     *
     * @throws IllegalArgumentException if those of one carrier differ in noise
     */
    public Cells cellsOf(List<Cell> cells, List<CellSignal> signals, IntToDoubleFunction noiseDbm) {
        Map<Double, Carrier> carriers = new HashMap<>();
        List<Cell> loaded = new ArrayList<>();
        List<CellService> services = new ArrayList<>();
        for (int n = 0; n < cells.size(); n++) {
            CellSignal signal = signals.get(n);
            Needs needs = needs(signal);
            double offsetDb = noiseDbm.applyAsDouble(n) - noiseDbm.applyAsDouble(0);
            Carrier carrier = carriers.computeIfAbsent(
                    signal.frequencyMhz(),
                    mhz -> new Carrier(nameOf(signal), mhz.isNaN() ? 0 : mhz, offsetDb, needs.entry.sigmaDb()));
            if (carrier.noiseOffsetDb() != offsetDb) {
                throw new IllegalArgumentException("the cells of one carrier differ in noise_dbm");
            }
            double load = loadFor(cells.get(n).load());
            loaded.add(Metric.SINR.cell(cells.get(n).name(), cells.get(n).site(), load));
            services.add(new CellService(
                    carrier,
                    Math.max(needs.downlinkSinrDb, rsrqSinrDb(load)),
                    needs.uplinkRsrpDbm,
                    Optional.of(new Rate(signal.channel(), rateFactor))));
        }
        return Cells.onCarriers(loaded, services);
    }
}
