package org.campo.coverage;

import java.util.Optional;

/**
 * An LTE or NR cell's carrier, and what the cell needs to serve besides the threshold and the level of the
 * {@link Settings}. Either need may be {@link Settings#ANY}, or +∞ for a cell that never serves but still interferes.
 *
 * @param carrier the carrier that it sends on
 * @param leastSinrDb the SINR that it must exceed, for an RSRQ or a downlink rate
 * @param uplinkRsrpDbm the RSRP that it must exceed for the uplink to reach it
 * @param rate what it gives at each SINR, if that is known
 */
public record CellService(Carrier carrier, double leastSinrDb, double uplinkRsrpDbm, Optional<DownlinkRate> rate) {
    public CellService {
        if (Double.isNaN(leastSinrDb) || Double.isNaN(uplinkRsrpDbm)) {
            throw new IllegalArgumentException(
                    "leastSinrDb and uplinkRsrpDbm must be numbers: " + leastSinrDb + " and " + uplinkRsrpDbm);
        }
    }

    public CellService(Carrier carrier, double leastSinrDb, double uplinkRsrpDbm) {
        this(carrier, leastSinrDb, uplinkRsrpDbm, Optional.empty());
    }

    /** For a cell that needs nothing more. */
    public CellService(Carrier carrier) {
        this(carrier, Settings.ANY, Settings.ANY);
    }
}
