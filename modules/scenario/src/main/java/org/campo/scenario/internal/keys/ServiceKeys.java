package org.campo.scenario.internal.keys;

import java.util.Optional;
import org.campo.coverage.FastFading;
import org.campo.coverage.Handover;
import org.campo.coverage.Settings;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;

/** A scenario's keys for what counts as being served: {@code coverage}, {@code handover} and {@code fading}. */
final class ServiceKeys {
    private static final double ECIO_THRESHOLD_DB = -12;
    private static final double ACTIVE_SET = 3;
    private static final double WINDOW_DB = 4;
    private static final Range ACTIVE_SETS = new Range(1, Handover.LARGEST_ACTIVE_SET, false, true);

    private final Section scenario;
    private final Section coverage;
    private final Section handover;
    private final Section fading;
    private final boolean ecio;

    private enum Fading {
        NONE,
        RAYLEIGH,
        RICE
    }

    ServiceKeys(Section scenario, boolean ecio) {
        this.scenario = scenario;
        this.ecio = ecio;
        coverage = scenario.section("coverage").allowing("threshold_db", "level_dbm", "probability");
        handover = scenario.section("handover").allowing("active_set", "window_db");
        fading = scenario.section("fading").allowing("model", "k_factor");
    }

    Settings settings() {
        Settings settings =
                criterion().withProbability(coverage.number("probability", Range.SHARE, Settings.DEFAULT_PROBABILITY));
        if (scenario.has("handover")) {
            settings = settings.withHandover(handover(settings));
        }
        return scenario.has("fading") ? fastFading().map(settings::withFading).orElse(settings) : settings;
    }

    private Settings criterion() {
        Optional<Double> levelDbm = coverage.number("level_dbm", Range.POWER_DBM);
        boolean saysNone = coverage.node("threshold_db")
                .filter(node -> node.text("coverage.threshold_db").equalsIgnoreCase("none"))
                .isPresent();
        if (levelDbm.isPresent() && (saysNone || !coverage.has("threshold_db"))) {
            coverage.assume("threshold_db", "none");
            return Settings.forLevelDbm(levelDbm.get());
        }
        if (!ecio && !coverage.has("threshold_db")) {
            throw coverage.missing(
                    "threshold_db", "the ratio that a link needs, in dB, as sinr has no default threshold");
        }
        return Settings.forThresholdDb(coverage.number("threshold_db", Range.THRESHOLD_DB, ECIO_THRESHOLD_DB))
                .withLevelDbm(levelDbm.orElse(Settings.ANY));
    }

    private Handover handover(Settings settings) {
        if (!ecio) {
            throw scenario.error("handover", "is given with the metric sinr; only the ratios of ecio add");
        }
        if (settings.thresholdDb() == Settings.ANY) {
            throw scenario.error(
                    "handover", "adds ratios, but only a level is asked for; expected coverage.threshold_db too");
        }
        return new Handover(
                (int) handover.number("active_set", ACTIVE_SETS, ACTIVE_SET),
                handover.number("window_db", Range.from(0, 100), WINDOW_DB));
    }

    private Optional<FastFading> fastFading() {
        Optional<Double> kFactor = fading.number("k_factor", Range.K_FACTOR);
        Fading model = fading.choice("model", kFactor.isPresent() ? Fading.RICE : Fading.RAYLEIGH);
        if (model == Fading.RAYLEIGH && kFactor.orElse(0.0) > 0) {
            throw fading.error(
                    "k_factor", "is given with the model rayleigh, which has no direct ray; expected the model rice");
        }
        return switch (model) {
            case NONE -> Optional.empty();
            case RAYLEIGH -> Optional.of(FastFading.RAYLEIGH);
            case RICE ->
                Optional.of(new FastFading(
                        kFactor.orElseThrow(() -> fading.missing("k_factor", "Rice's K, as a ratio and not in dB"))));
        };
    }
}
