package org.campo.studies.internal;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.input.internal.Numbers;

/**
 * f(γ) at rising thresholds.
 *
 * @param thresholdsDb γ
 * @param estimates f at each
 * @param time t_f(γ): t_tot summed over them
 */
public record Curve(List<Double> thresholdsDb, List<Estimate> estimates, Duration time) {
    private static final double ROUGH_TOLERANCE = 0.01;
    /** The share of the curve's height that may lie beyond either end. */
    private static final double TAIL = 0.002;

    private static final double STEP_DB = 0.5;

    static Curve of(Solver solver, Pixel pixel, List<Double> thresholdsDb) {
        solver.costs().reset();
        List<Estimate> estimates = solver.solveCurve(pixel, thresholdsDb);
        return new Curve(
                thresholdsDb,
                estimates,
                Duration.ofNanos(solver.costs().setUpNanos() + solver.costs().evaluationNanos()));
    }

    /** Thresholds between whole decibels, over which the curve falls. They take in the settings' own. */
    static List<Double> spanning(Pixel pixel, Settings settings, int points) {
        Solver rough = new Solver(settings.withMethod(settings.method() == Method.MEAN ? Method.MEAN : Method.AUTO)
                .withTolerance(ROUGH_TOLERANCE));
        double height = rough.solve(pixel, -Settings.LARGEST_THRESHOLD_DB).probability();
        DoubleSummaryStatistics span =
                DoubleStream.of(settings.thresholdDb()).filter(Double::isFinite).summaryStatistics();
        if (height > 0) {
            span.accept(whereItFallsTo(rough, pixel, height * (1 - TAIL)));
            span.accept(whereItFallsTo(rough, pixel, height * TAIL));
        } else if (span.getCount() == 0) {
            span.accept(0);
        }
        return Numbers.evenly(Math.floor(span.getMin() - STEP_DB), Math.ceil(span.getMax() + STEP_DB), points);
    }

    private static double whereItFallsTo(Solver solver, Pixel pixel, double probability) {
        double lowDb = -Settings.LARGEST_THRESHOLD_DB;
        double highDb = Settings.LARGEST_THRESHOLD_DB;
        while (highDb - lowDb > STEP_DB) {
            double middleDb = (lowDb + highDb) / 2;
            if (solver.solve(pixel, middleDb).probability() > probability) {
                lowDb = middleDb;
            } else {
                highDb = middleDb;
            }
        }
        return (lowDb + highDb) / 2;
    }

    /** The threshold at which the curve falls through a probability, interpolated; nothing if it does not. */
    public OptionalDouble thresholdDbAt(double probability) {
        for (int i = 1; i < estimates.size(); i++) {
            double before = estimates.get(i - 1).probability();
            double after = estimates.get(i).probability();
            if (before > probability && after <= probability) {
                return OptionalDouble.of(thresholdsDb.get(i)
                        - (thresholdsDb.get(i) - thresholdsDb.get(i - 1)) * (probability - after) / (before - after));
            }
        }
        return OptionalDouble.empty();
    }

    public double[] probabilities() {
        return estimates.stream().mapToDouble(Estimate::probability).toArray();
    }
}
