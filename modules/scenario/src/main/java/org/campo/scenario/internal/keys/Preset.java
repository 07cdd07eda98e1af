package org.campo.scenario.internal.keys;

import org.campo.input.internal.Numbers;
import org.campo.radio.internal.cellular.Technology;

/** What a regulator counts as covered. A value that it does not set is NaN. */
enum Preset {
    FCC_4G(Technology.LTE, 5, 1, "47 CFR 1.7004"),
    FCC_5G_7_1(Technology.NR, 7, 1, "47 CFR 1.7004, with the probability and load taken from its rule for 4G"),
    FCC_5G_35_3(Technology.NR, 35, 3, "47 CFR 1.7004, with the probability and load taken from its rule for 4G"),
    OFCOM_4G(-105);

    final Technology technology;
    final double rsrpDbm;
    final double downlinkMbps;
    final double uplinkMbps;
    final double probability;
    final double load;
    final String source;
    final String assumptions;

    Preset(Technology technology, double downlinkMbps, double uplinkMbps, String rule) {
        this.technology = technology;
        this.downlinkMbps = downlinkMbps;
        this.uplinkMbps = uplinkMbps;
        rsrpDbm = Double.NaN;
        probability = 0.9;
        load = 0.5;
        source = "the FCC, " + rule;
        assumptions = "the rate curve, the uplink's budget, the user's share of the blocks and any entry loss";
    }

    Preset(double rsrpDbm) {
        this.rsrpDbm = rsrpDbm;
        technology = Technology.LTE;
        downlinkMbps = Double.NaN;
        uplinkMbps = Double.NaN;
        probability = 0.5;
        load = Double.NaN;
        source = "Ofcom, Connected Nations, for 4G outdoors";
        assumptions = "that the level is a median, and any entry loss";
    }

    /** Such as "5 Mbit/s down, 1 up, probability 0.9, load 0.5". */
    String inWords() {
        return (Double.isNaN(rsrpDbm)
                        ? Numbers.plain(downlinkMbps) + " Mbit/s down, " + Numbers.plain(uplinkMbps) + " up"
                        : "RSRP " + Numbers.plain(rsrpDbm) + " dBm")
                + ", probability " + Numbers.plain(probability)
                + (Double.isNaN(load) ? "" : ", load " + Numbers.plain(load));
    }
}
