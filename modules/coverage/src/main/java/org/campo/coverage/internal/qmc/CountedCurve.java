package org.campo.coverage.internal.qmc;

import java.util.List;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.math.Decibels;

/** Counts the draws that are served at each of many thresholds, so that a whole curve costs what one threshold does. */
final class CountedCurve {
    private final Criterion criterion;
    private final LinkSampler sampler;
    private final double[] thresholds;

    /** The thresholds must rise. */
    CountedCurve(LinkSampler sampler, Criterion criterion, List<Double> thresholdsDb) {
        this.sampler = sampler;
        this.criterion = criterion;
        thresholds = thresholdsDb.stream().mapToDouble(Decibels::toRatio).toArray();
    }

    /** Adds 1 for each threshold that the point's ratio exceeds. */
    void add(double[] point, double[] sums) {
        double ratio = criterion.ratioAmong(sampler.at(point));
        for (int i = 0; i < thresholds.length && ratio > thresholds[i]; i++) {
            sums[i]++;
        }
    }
}
