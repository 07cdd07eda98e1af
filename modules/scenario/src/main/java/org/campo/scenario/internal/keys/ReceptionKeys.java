package org.campo.scenario.internal.keys;

import java.util.Optional;
import org.campo.coverage.Metric;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.radio.internal.cellular.Channel;

/**
 * The scenario's keys for how signals are received. Each is read when first needed, so only defaults in use are noted.
 */
public final class ReceptionKeys {
    private static final double ECIO_NOISE_DBM = -100;
    private static final double OUTDOOR_SIGMA_DB = 8;
    private static final double PHONE_NOISE_FIGURE_DB = 7;

    public static final KeyGroup KEYS = new KeyGroup();
    private static final KeyGroup SHADOWING_KEYS = new KeyGroup();
    private static final Key<Metric> METRIC = KEYS.choice(
                    "metric", Metric.class, "The ratio that decides whether a link serves: see the [model](model.md).")
            .byDefault("`ecio`; `sinr` for a building");
    private static final Key<Double> NOISE_DBM = KEYS.number(
                    "noise_dbm",
                    Range.POWER_DBM,
                    "The receiver's noise; with a `technology`, in one subcarrier. Without one, `sinr` has no default.")
            .byDefault("−100 for `ecio`");
    private static final Key<Double> BANDWIDTH_HZ = KEYS.number(
            "bandwidth_hz",
            Range.from(100, 1e11),
            "With `noise_figure_db`, it gives the noise at 290 K in place of `noise_dbm`.");
    private static final Key<Double> NOISE_FIGURE_DB = KEYS.number(
                    "noise_figure_db", Range.from(0, 50), "The receiver's noise figure.")
            .byDefault("7 with a `technology`");
    private static final Key<Section> SHADOWING = KEYS.section("shadowing", () -> SHADOWING_KEYS, "The slow fading.");
    public static final Key<Double> SIGMA_DB = SHADOWING_KEYS
            .number(
                    "sigma_db",
                    Range.from(0, Shadowing.LARGEST_SIGMA_DB),
                    "σ, the standard deviation of the shadowing.")
            .byDefault("8; [less indoors](indoor.md#maps)");
    private static final Key<Double> CORRELATION = SHADOWING_KEYS
            .number("correlation", Range.SHARE, "ρ, the correlation between sites.")
            .orAssume(0.5);

    private final Section scenario;
    private final Section shadowing;
    private final Metric usualMetric;
    private final Optional<TechnologyKeys> technology;

    public ReceptionKeys(Section scenario, Metric usualMetric) {
        technology = TechnologyKeys.of(scenario);
        this.usualMetric = technology.isPresent() ? Metric.SINR : usualMetric;
        this.scenario = scenario;
        shadowing = scenario.get(SHADOWING);
        // A table's own columns may leave these two unused, but a wrong value is still an error.
        scenario.find(NOISE_DBM);
        shadowing.find(SIGMA_DB);
        if (technology.isPresent()) {
            if (isEcio()) {
                throw scenario.error(METRIC, "is ecio, but LTE and NR are judged by sinr; leave it out");
            }
            if (scenario.has(BANDWIDTH_HZ)) {
                throw scenario.error(
                        BANDWIDTH_HZ,
                        "is given with a technology, whose noise is that of one subcarrier;" + " state the"
                                + " channel with network.defaults.bandwidth_mhz,"
                                + " or for predictions carrier.bandwidth_mhz");
            }
            if (scenario.has(NOISE_DBM) && scenario.has(NOISE_FIGURE_DB)) {
                throw scenario.error(NOISE_DBM, "is given with noise_figure_db; expected one way to state the noise");
            }
            scenario.notes().used(METRIC.name(), Metric.SINR.key());
        }
    }

    public Optional<TechnologyKeys> technology() {
        return technology;
    }

    /** Nothing without a technology. */
    public Optional<CellularService> service() {
        return technology.map(keys -> new CellularService(keys, this));
    }

    /** With a technology: the noise in one subcarrier of a channel. */
    double noiseDbm(Channel channel) {
        return scenario.find(NOISE_DBM)
                .orElseGet(() -> channel.noiseDbm(scenario.getOrAssume(NOISE_FIGURE_DB, PHONE_NOISE_FIGURE_DB)));
    }

    public Metric metric() {
        return technology.isPresent() ? Metric.SINR : scenario.getOrAssume(METRIC, usualMetric);
    }

    /** Unlike {@link #metric}, this notes no default, since raw pixels have no metric. */
    public boolean isEcio() {
        return scenario.find(METRIC).orElse(usualMetric) == Metric.ECIO;
    }

    /** NaN if it is not stated. */
    public double bandwidthHz() {
        return scenario.find(BANDWIDTH_HZ).orElse(Double.NaN);
    }

    public double noiseDbm() {
        if (!scenario.has(BANDWIDTH_HZ) && !scenario.has(NOISE_FIGURE_DB)) {
            if (metric() == Metric.SINR && !scenario.has(NOISE_DBM)) {
                throw scenario.missing(
                        NOISE_DBM, "it, or bandwidth_hz with noise_figure_db, as sinr has no default noise");
            }
            return scenario.getOrAssume(NOISE_DBM, ECIO_NOISE_DBM);
        }
        if (scenario.has(NOISE_DBM)) {
            throw scenario.error(
                    NOISE_DBM, "is given with bandwidth_hz or noise_figure_db; expected one way to state the noise");
        }
        double bandwidthHz = scenario.require(BANDWIDTH_HZ, "it with noise_figure_db");
        double figureDb = scenario.require(NOISE_FIGURE_DB, "it with bandwidth_hz");
        return Channel.THERMAL_DBM_PER_HZ + Decibels.of(bandwidthHz) + figureDb;
    }

    public double sigmaDb() {
        return sigmaDb(OUTDOOR_SIGMA_DB);
    }

    public double sigmaDb(double fallback) {
        return shadowing.getOrAssume(SIGMA_DB, fallback);
    }

    public double correlation() {
        return shadowing.get(CORRELATION);
    }
}
