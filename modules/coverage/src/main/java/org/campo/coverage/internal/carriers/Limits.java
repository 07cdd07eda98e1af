package org.campo.coverage.internal.carriers;

import org.campo.coverage.CellPixel;
import org.campo.coverage.CellService;
import org.campo.coverage.Server;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.carriers.Limit.Cause;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.method.SiteLevels;

/**
 * Finds what limits a carrier. Interference does if it takes more from the probability than the levels alone do.
 * Otherwise it is the higher of the levels that the downlink and the uplink need. An instance belongs to one thread.
 */
final class Limits {
    /** Sites under these few add little to the chance that some site passes its level. */
    private static final int SITES = 4;

    // The trapezoid rule over the shadowing that all sites share, in its σ.
    private static final int LAST_NODE = 4;
    private static final double STEP = 0.9;

    /** A loss of probability under this is too near the numerical error to be shared out, so the margins decide. */
    private static final double LEAST_LOSS = 0.002;

    private final int[] strongest = new int[SITES];
    private final double[] marginsDb = new double[SITES];

    /** With {@code fades} false, the cause is the criterion with the least margin. */
    Limit of(CellPixel pixel, SiteLevels sites, Criterion criterion, double probability, boolean fades) {
        int cell = sites.cellOf(sites.strongest());
        CellService service = pixel.cells().serviceOf(cell);
        double signal = sites.signal(sites.strongest());
        double interference = interferenceOn(sites, pixel.cells().weight(cell));
        double rsrpDbm = Decibels.of(pixel.powerMw(cell));
        double threshold = Math.max(criterion.threshold(), Decibels.toRatio(service.leastSinrDb()));
        double downlinkDb = Math.min(rsrpDbm - Decibels.of(criterion.levelMw()), Decibels.of(signal / threshold));
        double uplinkDb = rsrpDbm - service.uplinkRsrpDbm();
        boolean byInterference;
        if (threshold == 0 || threshold == Double.POSITIVE_INFINITY) {
            byInterference = threshold > 0;
        } else if (fades && probability < 1 - LEAST_LOSS && sites.shadowing().ownSigmaDb() > 0) {
            byInterference = chanceUnderLevels(sites) < (1 - probability) / 2;
        } else {
            byInterference = Decibels.of(signal / threshold / interference) < Math.min(downlinkDb, uplinkDb);
        }
        // Where the median signal is too weak for the downlink too, a better uplink would mend nothing.
        boolean byUplink = uplinkDb < downlinkDb && downlinkDb > 0;
        Cause cause = byInterference ? Cause.INTERFERENCE : byUplink ? Cause.UPLINK : Cause.LEVEL;
        Server server = new Server(pixel.nameOf(cell), rsrpDbm, Decibels.of(signal / (interference + 1)));
        return new Limit(service.carrier(), server, cell, probability, cause);
    }

    /** On the strongest cell, which has this load, in units of the noise. */
    private static double interferenceOn(SiteLevels sites, double load) {
        int top = sites.strongest();
        double sum = Math.max(sites.interference(top) - load * sites.signal(top), 0);
        for (int site = 0; site < sites.count(); site++) {
            sum += site == top ? 0 : sites.copies(site) * sites.interference(site);
        }
        return sum;
    }

    /** The chance that none of the strongest sites passes its level, and its SINR against the noise alone. */
    private double chanceUnderLevels(SiteLevels sites) {
        int count = findStrongest(sites);
        for (int rank = 0; rank < count; rank++) {
            int site = strongest[rank];
            double overNoise = sites.headroom(site) > 0 ? sites.headroom(site) : sites.signal(site);
            marginsDb[rank] = Decibels.of(Math.min(sites.signal(site) / sites.level(site), overNoise));
        }
        Shadowing shadowing = sites.shadowing();
        double perOwn = 1 / shadowing.ownSigmaDb();
        double commonDb = shadowing.commonSigmaDb();
        double sum = 0;
        for (int node = -LAST_NODE; node <= LAST_NODE; node++) {
            double weight = STEP * Normal.density(node * STEP);
            for (int rank = 0; rank < count; rank++) {
                weight *= Normal.cdf((node * STEP * commonDb - marginsDb[rank]) * perOwn);
            }
            sum += weight;
        }
        return sum;
    }

    private int findStrongest(SiteLevels sites) {
        int count = 0;
        double least = 0;
        for (int site = 0; site < sites.count(); site++) {
            if (sites.signal(site) > least) {
                count = Math.min(count + 1, SITES);
                int rank = count - 1;
                for (; rank > 0 && sites.signal(strongest[rank - 1]) < sites.signal(site); rank--) {
                    strongest[rank] = strongest[rank - 1];
                }
                strongest[rank] = site;
                least = count == SITES ? sites.signal(strongest[SITES - 1]) : 0;
            }
        }
        return count;
    }
}
