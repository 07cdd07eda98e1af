package org.campo.coverage.internal.method;

import java.util.Arrays;
import org.campo.coverage.CellPixel;
import org.campo.coverage.CellService;
import org.campo.coverage.Cells;
import org.campo.coverage.internal.math.Decibels;

/** The strongest cell of each carrier at one draw of a pixel's powers, which alone may serve there. */
final class StrongestCells {
    private final Cells cells;
    private final double[] noisesMw;
    private final int[] strongest;
    private final double[] totalsMw;

    StrongestCells(CellPixel pixel) {
        cells = pixel.cells();
        noisesMw = cells.carriers().stream()
                .mapToDouble(carrier -> pixel.noiseMw() * Decibels.toRatio(carrier.noiseOffsetDb()))
                .toArray();
        strongest = new int[noisesMw.length];
        totalsMw = new double[noisesMw.length];
    }

    /** Finds them, and writes each link's noise and interference. */
    void update(double[] powersMw, double[] denominatorsMw) {
        Arrays.fill(strongest, -1);
        Arrays.fill(totalsMw, 0);
        for (int n = 0; n < powersMw.length; n++) {
            int carrier = cells.carrierOf(n);
            totalsMw[carrier] += cells.weight(n) * powersMw[n];
            if (strongest[carrier] < 0 || powersMw[n] > powersMw[strongest[carrier]]) {
                strongest[carrier] = n;
            }
        }
        for (int n = 0; n < powersMw.length; n++) {
            int carrier = cells.carrierOf(n);
            denominatorsMw[n] = totalsMw[carrier] - cells.weight(n) * powersMw[n] + noisesMw[carrier];
        }
    }

    /** Whether a link is one of them, and has what its cell needs. */
    boolean mayServe(int link, double powerMw, double ratio) {
        if (strongest[cells.carrierOf(link)] != link) {
            return false;
        }
        CellService service = cells.serviceOf(link);
        return ratio > Decibels.toRatio(service.leastSinrDb()) && powerMw > Decibels.toRatio(service.uplinkRsrpDbm());
    }
}
