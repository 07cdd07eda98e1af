package org.campo.engine.internal.layer;

import java.util.List;
import org.campo.coverage.CellPixel;
import org.campo.coverage.CellService;
import org.campo.coverage.internal.ReachedSinr;
import org.campo.coverage.internal.carriers.Limit;
import org.jspecify.annotations.Nullable;

/**
 * What LTE or NR carriers give a pixel.
 *
 * @param best the carrier that most often serves
 * @param rsrpDbm the highest of any carrier, when nothing fades
 * @param sinrDb the same for the SINR
 * @param downlinkMbps the highest rate that one carrier gives with the required probability; NaN unless it is asked for
 */
public record CarrierFigures(Limit best, double rsrpDbm, double sinrDb, double downlinkMbps) {
    /** {@code each} has a limit for each of the pixel's carriers. {@code reached} is null if no rate is asked for. */
    public static CarrierFigures of(CellPixel pixel, Limit best, List<Limit> each, @Nullable ReachedSinr reached) {
        double rsrpDbm = Double.NEGATIVE_INFINITY;
        double sinrDb = Double.NEGATIVE_INFINITY;
        for (Limit limit : each) {
            rsrpDbm = Math.max(rsrpDbm, limit.server().powerDbm());
            sinrDb = Math.max(sinrDb, limit.server().ratioDb());
        }
        return new CarrierFigures(
                best, rsrpDbm, sinrDb, reached == null ? Double.NaN : highestRate(pixel, each, reached.of(pixel)));
    }

    private static double highestRate(CellPixel pixel, List<Limit> each, double[] sinrsDb) {
        double mbps = 0;
        for (int carrier = 0; carrier < sinrsDb.length; carrier++) {
            CellService service = pixel.cells().serviceOf(each.get(carrier).cell());
            mbps = Math.max(mbps, service.rate().orElseThrow().mbpsAt(sinrsDb[carrier]));
        }
        return mbps;
    }

    /** NaN if the carrier's frequency is not known. */
    double frequencyMhz() {
        return best.carrier().frequencyMhz() > 0 ? best.carrier().frequencyMhz() : Double.NaN;
    }
}
