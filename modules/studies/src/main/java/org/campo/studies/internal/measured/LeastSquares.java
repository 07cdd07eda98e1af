package org.campo.studies.internal.measured;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** A problem's parameters, fitted to some of its samples. One that would leave its range is held at the end of it. */
final class LeastSquares {
    /** Directions that the data weigh less than this, against the best, are left at their start. */
    private static final double LEAST_WEIGHT = 1e-10;

    private final FitProblem problem;
    private final double[] changes;
    private final double[] spreads;
    private final BitSet held = new BitSet();

    LeastSquares(FitProblem problem, List<MeasuredLoss> samples) {
        this.problem = problem;
        changes = new double[problem.parameters().size()];
        spreads = new double[changes.length];
        for (OptionalInt outside = solve(samples); outside.isPresent(); outside = solve(samples)) {
            int n = outside.getAsInt();
            FitParameter parameter = problem.parameters().get(n);
            changes[n] = Math.max(
                            parameter.range().least(),
                            Math.min(value(n), parameter.range().most()))
                    - parameter.start();
            held.set(n);
        }
    }

    /** Returns a parameter that is out of its range, if any is. */
    private OptionalInt solve(List<MeasuredLoss> samples) {
        int[] free =
                IntStream.range(0, changes.length).filter(n -> !held.get(n)).toArray();
        if (free.length == 0) {
            return OptionalInt.empty();
        }
        RealMatrix design = MatrixUtils.createRealMatrix(samples.stream()
                .map(sample -> Arrays.stream(free)
                        .mapToDouble(n -> problem.parameters().get(n).effect().applyAsDouble(sample))
                        .toArray())
                .toArray(double[][]::new));
        SingularValueDecomposition normal = new SingularValueDecomposition(design.transposeMultiply(design));
        double[] weights = normal.getSingularValues();
        double[] along = normal.getVT()
                .operate(design.preMultiply(samples.stream()
                        .mapToDouble(sample -> sample.lossDb() - lossDb(sample))
                        .toArray()));
        for (int i = 0; i < free.length; i++) {
            double variance = 0;
            for (int k = 0; k < free.length; k++) {
                double share = normal.getV().getEntry(i, k);
                boolean known = weights[k] > LEAST_WEIGHT * weights[0];
                changes[free[i]] += known ? share * along[k] / weights[k] : 0;
                variance += known ? share * share / weights[k] : Math.abs(share) > 1e-6 ? Double.POSITIVE_INFINITY : 0;
            }
            spreads[free[i]] = Math.max(spreads[free[i]], Math.sqrt(variance));
        }
        return Arrays.stream(free)
                .filter(n -> !problem.parameters().get(n).range().contains(value(n)))
                .max();
    }

    double lossDb(MeasuredLoss sample) {
        return problem.fixed().applyAsDouble(sample)
                + IntStream.range(0, changes.length)
                        .mapToDouble(n -> changes[n]
                                * problem.parameters().get(n).effect().applyAsDouble(sample))
                        .sum();
    }

    double value(int parameter) {
        return problem.parameters().get(parameter).start() + changes[parameter];
    }

    /**
     * A parameter's standard error for each decibel of σ, were the samples independent. It is infinite if others can
     * stand in for it.
     */
    double spread(int parameter) {
        return spreads[parameter];
    }

    boolean isHeld(int parameter) {
        return held.get(parameter);
    }
}
