package org.campo.radio.internal.cellular;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A cellular standard whose powers are those of one resource element. */
public enum Technology {
    LTE("(fdd|tdd?)?(lte|4g|eutra).*"),

    NR("(nr|5g).*");

    /** An idle LTE cell with one antenna port still sends on two of the twelve subcarriers where RSSI is measured. */
    private static final double IDLE_LTE_LOAD = 1.0 / 6;

    private final Pattern spellings;

    Technology(String spellings) {
        this.spellings = Pattern.compile(spellings);
    }

    /** The one that a table means by a text such as "LTE-A", "4G" or "5G NR". */
    public static Optional<Technology> named(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
        return Arrays.stream(values())
                .filter(one -> one.spellings.matcher(plain).matches())
                .findFirst();
    }

    /** LTE's curves are those of 3GPP TR 36.942, annex A, and NR's those of TR 38.803, 5.2.7. */
    public RateCurve downlink() {
        return this == LTE ? new RateCurve(0.6, 4.4) : RateCurve.flatAbove(0.6, 30);
    }

    public RateCurve uplink() {
        return this == LTE ? new RateCurve(0.4, 2.0) : RateCurve.flatAbove(0.4, 22);
    }

    /**
     * The SINR at which a server with this load gives an RSRQ, from RSRQ = 1 / (12 (load + 1 / SINR)). It is infinite
     * if the load alone puts that RSRQ out of reach.
     */
    public double sinrDbForRsrq(double rsrqDb, double load) {
        double inverse = StrictMath.pow(10, -rsrqDb / 10) / Channel.SUBCARRIERS_PER_BLOCK - measuredLoad(load);
        return inverse > 0 ? -10 * StrictMath.log10(inverse) : Double.POSITIVE_INFINITY;
    }

    /** The RSRQ with neither interference nor noise. */
    public double bestRsrqDb(double load) {
        return -10 * StrictMath.log10(Channel.SUBCARRIERS_PER_BLOCK * measuredLoad(load));
    }

    private double measuredLoad(double load) {
        return this == LTE ? Math.max(load, IDLE_LTE_LOAD) : load;
    }
}
