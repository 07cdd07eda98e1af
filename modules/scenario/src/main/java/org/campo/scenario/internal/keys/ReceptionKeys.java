package org.campo.scenario.internal.keys;

import java.util.List;
import org.campo.coverage.Metric;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;

/**
 * The scenario's keys for how signals are received. Each is read when first needed, so only defaults in use are noted.
 */
public final class ReceptionKeys {
    public static final List<String> KEYS =
            List.of("metric", "noise_dbm", "bandwidth_hz", "noise_figure_db", "shadowing");

    private static final double ECIO_NOISE_DBM = -100;
    private static final double SIGMA_DB = 8;
    private static final double CORRELATION = 0.5;

    /** kT at 290 K. */
    private static final double THERMAL_DBM_PER_HZ = -173.975;

    private final Section scenario;
    private final Section shadowing;

    public ReceptionKeys(Section scenario) {
        this.scenario = scenario;
        shadowing = scenario.section("shadowing").allowing("sigma_db", "correlation");
        // A table's own columns may leave these two unused, but a wrong value is still an error.
        scenario.number("noise_dbm", Range.POWER_DBM);
        shadowing.number("sigma_db", Range.SIGMA_DB);
    }

    public Metric metric() {
        return scenario.choice("metric", scenario.has("building") ? Metric.SINR : Metric.ECIO);
    }

    public double noiseDbm() {
        if (!scenario.has("bandwidth_hz") && !scenario.has("noise_figure_db")) {
            if (metric() == Metric.SINR && !scenario.has("noise_dbm")) {
                throw scenario.missing(
                        "noise_dbm", "it, or bandwidth_hz with noise_figure_db, as sinr has no default noise");
            }
            return scenario.number("noise_dbm", Range.POWER_DBM, ECIO_NOISE_DBM);
        }
        if (scenario.has("noise_dbm")) {
            throw scenario.error(
                    "noise_dbm", "is given with bandwidth_hz or noise_figure_db; expected one way to state the noise");
        }
        double bandwidthHz = scenario.number("bandwidth_hz", Range.from(100, 1e11))
                .orElseThrow(() -> scenario.missing("bandwidth_hz", "it with noise_figure_db"));
        double figureDb = scenario.number("noise_figure_db", Range.from(0, 50))
                .orElseThrow(() -> scenario.missing("noise_figure_db", "it with bandwidth_hz"));
        return THERMAL_DBM_PER_HZ + Decibels.of(bandwidthHz) + figureDb;
    }

    public double sigmaDb() {
        return sigmaDb(SIGMA_DB);
    }

    public double sigmaDb(double fallback) {
        return shadowing.number("sigma_db", Range.SIGMA_DB, fallback);
    }

    public double correlation() {
        return shadowing.number("correlation", Range.SHARE, CORRELATION);
    }
}
