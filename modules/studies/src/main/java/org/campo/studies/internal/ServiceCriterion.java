package org.campo.studies.internal;

import java.util.Optional;
import org.campo.coverage.Settings;
import org.campo.input.internal.Numbers;
import org.campo.site.Scenario;

/** One thing that an LTE or NR scenario may ask of a carrier. */
public enum ServiceCriterion {
    RSRP("rsrp_dbm", "an RSRP over %s dBm"),
    SINR("sinr_db", "an SINR over %s dB"),
    RSRQ("rsrq_db", "an RSRQ over %s dB"),
    DOWNLINK("downlink_mbps", "%s Mbit/s down"),
    UPLINK("uplink_mbps", "%s Mbit/s up");

    private final String key;
    private final String words;

    ServiceCriterion(String key, String words) {
        this.key = key;
        this.words = words;
    }

    /** Its key under {@code coverage}. */
    public String key() {
        return key;
    }

    /** Its value, if it is asked for. The settings may hold another threshold than the scenario's own. */
    public Optional<Double> askedIn(Scenario scenario, Settings settings) {
        Object value = switch (this) {
            case RSRP -> settings.levelDbm();
            case SINR -> settings.thresholdDb();
            case RSRQ, DOWNLINK, UPLINK -> scenario.settingsUsed().get("coverage." + key);
        };
        return value instanceof Double number && number != Settings.ANY ? Optional.of(number) : Optional.empty();
    }

    /** Such as "5 Mbit/s down". */
    public String inWords(double value) {
        return words.formatted(Numbers.plain(value));
    }
}
