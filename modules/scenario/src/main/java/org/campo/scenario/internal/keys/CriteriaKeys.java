package org.campo.scenario.internal.keys;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.campo.coverage.Settings;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.radio.internal.cellular.Technology;

/** The keys under {@code coverage} that say what an LTE or NR cell must give. A criterion that is not asked is NaN. */
final class CriteriaKeys {
    private static final double USUAL_RSRP_DBM = -110;
    private static final double USUAL_SINR_DB = -3;
    private static final Range RATE_MBPS = Range.above(0, 100_000);

    static final KeyGroup KEYS = new KeyGroup("criteria");
    private static final Key<Double> RSRP_DBM =
            KEYS.number("rsrp_dbm", Range.POWER_DBM, "The RSRP that the server must exceed.");
    static final Key<Double> SINR_DB = KEYS.number(
            "sinr_db",
            Range.from(-Settings.LARGEST_THRESHOLD_DB, Settings.LARGEST_THRESHOLD_DB),
            "The SINR that it must exceed. `--threshold` replaces it.");
    static final Key<Double> RSRQ_DB = KEYS.number("rsrq_db", Range.from(-43, 20), "The RSRQ that it must exceed.");
    static final Key<Double> DOWNLINK_MBPS = KEYS.number("downlink_mbps", RATE_MBPS, "The rate to the phone.");
    static final Key<Double> UPLINK_MBPS = KEYS.number("uplink_mbps", RATE_MBPS, "The rate from the phone.");
    static final Key<Double> BLOCK_SHARE = KEYS.number(
                    "block_share", Range.above(0, 1), "The share of the downlink's resource blocks that the user has.")
            .orElse(1.0);
    private static final Key<Preset> PRESET =
            KEYS.choice("preset", Preset.class, "A [regulator's](lte-nr.md#presets) criteria, probability and load.");

    private static final Key<Boolean> RATE_LAYER = KEYS.flag(
                    "rate_layer",
                    "Whether to map [the downlink rate](files.md#the-layers-of-an-lte-or-nr-map) as well.")
            .orElse(false);

    final Section coverage;
    final double rsrqDb;
    final double downlinkMbps;
    final double uplinkMbps;

    private final Optional<Preset> preset;
    private final double rsrpDbm;
    private final double sinrDb;

    CriteriaKeys(Section coverage, Technology technology) {
        this.coverage = coverage;
        coverage.find(RATE_LAYER);
        preset = coverage.find(PRESET);
        preset.ifPresent(chosen -> announce(chosen, technology));
        boolean none = Stream.of(RSRP_DBM, SINR_DB, RSRQ_DB, DOWNLINK_MBPS, UPLINK_MBPS, PRESET)
                .noneMatch(coverage::has);
        rsrpDbm = none ? coverage.assume(RSRP_DBM, USUAL_RSRP_DBM) : read(RSRP_DBM, chosen -> chosen.rsrpDbm);
        sinrDb = none
                ? coverage.assume(SINR_DB, USUAL_SINR_DB)
                : coverage.find(SINR_DB).orElse(Double.NaN);
        rsrqDb = coverage.find(RSRQ_DB).orElse(Double.NaN);
        downlinkMbps = read(DOWNLINK_MBPS, chosen -> chosen.downlinkMbps);
        uplinkMbps = read(UPLINK_MBPS, chosen -> chosen.uplinkMbps);
    }

    private void announce(Preset chosen, Technology technology) {
        Notes notes = coverage.notes();
        notes.filled("preset " + Words.of(chosen), "is " + chosen.inWords(), 1, 1);
        notes.filled("its source", "is " + chosen.source, 1, 1);
        notes.filled("Campo assumes", chosen.assumptions, 1, 1);
        if (chosen.technology != technology) {
            coverage.warn(PRESET, Words.of(chosen) + " is meant for " + chosen.technology + ", and not " + technology);
        }
    }

    /** A stated value replaces the preset's. */
    private double read(Key<Double> key, ToDoubleFunction<Preset> part) {
        double ofPreset = preset.map(part::applyAsDouble).orElse(Double.NaN);
        double value = coverage.find(key).orElse(ofPreset);
        if (!Double.isNaN(ofPreset)) {
            coverage.notes().used(coverage.nameOf(key), value);
            if (value != ofPreset) {
                coverage.warn(key, coverage.nameOf(key) + " replaces the preset's " + Numbers.plain(ofPreset));
            }
        }
        return value;
    }

    /** The load that a preset gives every cell; NaN if there is none. */
    double load() {
        return preset.map(chosen -> chosen.load).orElse(Double.NaN);
    }

    /** Says that a preset's load holds, in place of the default or of those that were stated. */
    void noteLoad(boolean replacesOthers) {
        if (!Double.isNaN(load())) {
            coverage.notes().filled("load", Numbers.plain(load()) + ", the preset's", 1, 1);
        }
        if (replacesOthers) {
            coverage.warn(PRESET, "the preset's load of " + Numbers.plain(load()) + " replaces the cells' own");
        }
    }

    /** The criteria that are the same for every cell, and the probability. */
    Settings settings(Key<Double> probability) {
        return Settings.forCarriers()
                .withThresholdDb(Double.isNaN(sinrDb) ? Settings.ANY : sinrDb)
                .withLevelDbm(Double.isNaN(rsrpDbm) ? Settings.ANY : rsrpDbm)
                .withProbability(
                        preset.isPresent()
                                ? read(probability, chosen -> chosen.probability)
                                : coverage.get(probability));
    }
}
