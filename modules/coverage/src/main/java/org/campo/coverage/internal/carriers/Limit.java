package org.campo.coverage.internal.carriers;

import java.util.Locale;
import org.campo.coverage.Carrier;
import org.campo.coverage.Server;

/**
 * What a carrier gives a pixel, and what most often keeps it from serving there.
 *
 * @param carrier the carrier
 * @param server its strongest cell when nothing fades, with the median RSRP and SINR
 * @param cell that cell's number in the pixel
 * @param probability the chance that this carrier serves
 * @param cause what takes most from that chance, even where that is little
 */
public record Limit(Carrier carrier, Server server, int cell, double probability, Cause cause) {
    /** What would mend a hole. */
    public enum Cause {
        /** The signal is too weak for the RSRP, or for the SINR against the noise alone. */
        LEVEL,
        /** The signal is strong enough, but other cells spoil the SINR, or the cell's load the RSRQ. */
        INTERFERENCE,
        /** The phone does not reach the cell. */
        UPLINK;

        /** The name used in outputs. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
