package org.campo.coverage.internal.qmc;

import java.util.List;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Service;

/** Counts the draws that are served at each of many thresholds, so that a whole curve costs what one threshold does. */
final class CountedCurve {
    private final Service service;
    private final Draws draws;
    private final double[] thresholds;

    /** The thresholds must rise. */
    CountedCurve(Draws draws, Service service, List<Double> thresholdsDb) {
        this.draws = draws;
        this.service = service;
        thresholds = thresholdsDb.stream().mapToDouble(Decibels::toRatio).toArray();
    }

    /** Adds 1 for each threshold that the point's ratio exceeds. */
    void add(double[] point, double[] sums) {
        double ratio = service.ratioAmong(draws.at(point));
        for (int i = 0; i < thresholds.length && ratio > thresholds[i]; i++) {
            sums[i]++;
        }
    }
}
