package org.campo.scenario.internal.keys;

import java.util.List;
import java.util.Optional;
import org.campo.coverage.FastFading;
import org.campo.coverage.Handover;
import org.campo.coverage.Settings;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;

/** A scenario's keys for what counts as being served: {@code coverage}, {@code handover} and {@code fading}. */
public final class ServiceKeys {
    private static final double ECIO_THRESHOLD_DB = -12;

    public static final KeyGroup KEYS = new KeyGroup();
    private static final KeyGroup COVERAGE_KEYS = new KeyGroup(CriteriaKeys.KEYS);
    private static final KeyGroup HANDOVER_KEYS = new KeyGroup();
    private static final KeyGroup FADING_KEYS = new KeyGroup();
    static final Key<Section> COVERAGE = KEYS.section("coverage", () -> COVERAGE_KEYS, "What counts as served.");
    private static final Key<Section> HANDOVER = KEYS.section(
                    "handover", () -> HANDOVER_KEYS, "Soft handover, for `ecio` and raw pixels.")
            .byDefault("no handover");
    private static final Key<Section> FADING =
            KEYS.section("fading", () -> FADING_KEYS, "Fast fading.").byDefault("no fast fading");

    public static final Key<Double> THRESHOLD_DB = COVERAGE_KEYS
            .number(
                    "threshold_db",
                    Range.from(-Settings.LARGEST_THRESHOLD_DB, Settings.LARGEST_THRESHOLD_DB),
                    "γ, the ratio that a link must exceed. `sinr` has no default.")
            .byDefault("−12 for `ecio`");
    private static final Key<String> NO_THRESHOLD =
            COVERAGE_KEYS.choice("threshold_db", List.of("none"), "Only the level counts.");
    private static final Key<Double> LEVEL_DBM = COVERAGE_KEYS.number(
            "level_dbm",
            Range.POWER_DBM,
            "The power that a link must exceed. It counts alone unless a threshold is stated too.");
    private static final Key<Double> PROBABILITY = COVERAGE_KEYS
            .number("probability", Range.SHARE, "P_thr, the probability above which a pixel is covered.")
            .orAssume(Settings.DEFAULT_PROBABILITY);

    private static final Key<Double> ACTIVE_SET = HANDOVER_KEYS
            .number("active_set", Range.whole(1, Handover.LARGEST_ACTIVE_SET), "The most links whose ratios add.")
            .orAssume(3.0);
    private static final Key<Double> WINDOW_DB = HANDOVER_KEYS
            .number("window_db", Range.from(0, 100), "How far under the best a link may be.")
            .orAssume(4.0);

    private static final Key<Fading> MODEL = FADING_KEYS
            .choice("model", Fading.class, "The distribution of the amplitude.")
            .byDefault("`rice` with a `k_factor`, else `rayleigh`");
    public static final Key<Double> K_FACTOR = FADING_KEYS.number(
            "k_factor", Range.from(0, FastFading.LARGEST_K_FACTOR), "Rice's K, as a ratio and not in dB.");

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
        coverage = scenario.get(COVERAGE);
        handover = scenario.get(HANDOVER);
        fading = scenario.get(FADING);
    }

    Settings settings() {
        Settings settings = TechnologyKeys.of(scenario)
                .map(this::cellular)
                .orElseGet(() -> criterion().withProbability(coverage.get(PROBABILITY)));
        if (scenario.has(HANDOVER)) {
            settings = settings.withHandover(handover(settings));
        }
        return scenario.has(FADING) ? fastFading().map(settings::withFading).orElse(settings) : settings;
    }

    private Settings cellular(TechnologyKeys technology) {
        for (Key<Double> key : List.of(THRESHOLD_DB, LEVEL_DBM)) {
            if (coverage.has(key)) {
                throw coverage.error(
                        key,
                        "is given with a technology; expected coverage."
                                + (key.equals(LEVEL_DBM) ? "rsrp_dbm" : "sinr_db"));
            }
        }
        return technology.criteria().settings(PROBABILITY);
    }

    private Settings criterion() {
        TechnologyKeys.refuse(coverage, CriteriaKeys.KEYS);
        Optional<Double> levelDbm = coverage.find(LEVEL_DBM);
        boolean saysNone = coverage.node(NO_THRESHOLD)
                .filter(node -> node.text(coverage.nameOf(NO_THRESHOLD)).equalsIgnoreCase("none"))
                .isPresent();
        if (levelDbm.isPresent() && (saysNone || !coverage.has(THRESHOLD_DB))) {
            coverage.assume(NO_THRESHOLD, "none");
            return Settings.forLevelDbm(levelDbm.get());
        }
        if (!ecio && !coverage.has(THRESHOLD_DB)) {
            throw coverage.missing(
                    THRESHOLD_DB, "the ratio that a link needs, in dB, as sinr has no default threshold");
        }
        return Settings.forThresholdDb(coverage.getOrAssume(THRESHOLD_DB, ECIO_THRESHOLD_DB))
                .withLevelDbm(levelDbm.orElse(Settings.ANY));
    }

    private Handover handover(Settings settings) {
        if (!ecio) {
            throw scenario.error(HANDOVER, "is given with the metric sinr; only the ratios of ecio add");
        }
        if (settings.thresholdDb() == Settings.ANY) {
            throw scenario.error(
                    HANDOVER, "adds ratios, but only a level is asked for; expected coverage.threshold_db too");
        }
        return new Handover(handover.get(ACTIVE_SET).intValue(), handover.get(WINDOW_DB));
    }

    private Optional<FastFading> fastFading() {
        Optional<Double> kFactor = fading.find(K_FACTOR);
        Fading model = fading.getOrAssume(MODEL, kFactor.isPresent() ? Fading.RICE : Fading.RAYLEIGH);
        if (model == Fading.RAYLEIGH && kFactor.orElse(0.0) > 0) {
            throw fading.error(
                    K_FACTOR, "is given with the model rayleigh, which has no direct ray; expected the model rice");
        }
        return switch (model) {
            case NONE -> Optional.empty();
            case RAYLEIGH -> Optional.of(FastFading.RAYLEIGH);
            case RICE ->
                Optional.of(new FastFading(
                        kFactor.orElseThrow(() -> fading.missing(K_FACTOR, "Rice's K, as a ratio and not in dB"))));
        };
    }
}
