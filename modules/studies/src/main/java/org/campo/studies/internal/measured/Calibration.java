package org.campo.studies.internal.measured;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.site.InputException;
import org.campo.site.Position;

/** A model fitted to measurements, and how well it does on places that it was not fitted to. */
public final class Calibration {
    private static final int SAMPLES_PER_PARAMETER = 5;
    private static final int FOLDS = 5;
    private static final int SQUARES_ACROSS = 5;
    private static final int LEAST_FOR_OWN_SIGMA = 30;

    private final FitProblem problem;
    private final LeastSquares fit;
    private final double sigmaDb;
    private final double[] heldOutDb;

    /** Refuses too few samples, and a parameter that they do not determine. */
    public Calibration(FitProblem problem, Notes notes) {
        this.problem = problem;
        List<MeasuredLoss> samples = problem.samples();
        int count = problem.parameters().size();
        if (samples.size() < SAMPLES_PER_PARAMETER * count) {
            throw new InputException(
                    problem.place(),
                    "has " + Numbers.count(samples.size(), "usable row") + " of " + Numbers.count(problem.rows())
                            + "; expected " + SAMPLES_PER_PARAMETER * count + " or more, to fit " + count + " values");
        }
        fit = new LeastSquares(problem, samples);
        sigmaDb = Math.sqrt(Arrays.stream(afterDb()).map(error -> error * error).sum() / (samples.size() - count));
        List<String> undetermined = IntStream.range(0, count)
                .filter(n ->
                        !(fit.spread(n) * sigmaDb <= problem.parameters().get(n).largestError()))
                .mapToObj(n -> problem.parameters().get(n).key())
                .toList();
        if (!undetermined.isEmpty()) {
            throw new InputException(
                    problem.place(),
                    "does not determine " + String.join(", ", undetermined)
                            + "; it needs more distances, and paths that differ in what they cross");
        }
        IntStream.range(0, count)
                .filter(fit::isHeld)
                .forEach(n -> notes.warn(
                        problem.place(),
                        problem.parameters().get(n).key() + " would leave its range, so it is held at "
                                + Numbers.plain(fit.value(n))));
        heldOutDb = heldOut(foldsOf(samples));
    }

    /**
     * Neighbouring samples are alike, so whole squares of the ground are held out, or with no positions whole bands of
     * distance.
     */
    private static int[] foldsOf(List<MeasuredLoss> samples) {
        List<Long> blocks;
        if (samples.stream().map(MeasuredLoss::place).distinct().limit(FOLDS).count() == FOLDS) {
            List<Position> places =
                    samples.stream().map(sample -> sample.place().orElseThrow()).toList();
            double side = Math.max(
                            middleSpan(places.stream().mapToDouble(Position::x)),
                            middleSpan(places.stream().mapToDouble(Position::y)))
                    / SQUARES_ACROSS;
            blocks = places.stream()
                    .map(place ->
                            ((long) Math.floor(place.x() / side) << Integer.SIZE) + (long) Math.floor(place.y() / side))
                    .toList();
        } else {
            double[] distances = samples.stream()
                    .mapToDouble(MeasuredLoss::distanceM)
                    .distinct()
                    .sorted()
                    .toArray();
            blocks = samples.stream()
                    .map(sample -> 2L * FOLDS * Arrays.binarySearch(distances, sample.distanceM()) / distances.length)
                    .toList();
        }
        long[] order =
                blocks.stream().mapToLong(Long::longValue).distinct().sorted().toArray();
        return blocks.stream()
                .mapToInt(block -> Arrays.binarySearch(order, block) % FOLDS)
                .toArray();
    }

    /** Without the outer fiftieths, as a stray position would make one square of all the rest. */
    private static double middleSpan(DoubleStream coordinates) {
        double[] sorted = coordinates.distinct().sorted().toArray();
        return sorted[sorted.length - 1 - sorted.length / 50] - sorted[sorted.length / 50];
    }

    private double[] heldOut(int[] folds) {
        List<MeasuredLoss> samples = problem.samples();
        double[] errorsDb = new double[folds.length];
        Arrays.stream(folds).distinct().forEach(fold -> {
            List<MeasuredLoss> rest = IntStream.range(0, folds.length)
                    .filter(i -> folds[i] != fold)
                    .mapToObj(samples::get)
                    .toList();
            if (rest.isEmpty()) {
                throw new InputException(problem.place(), "has all its samples in one place, so none can be held out");
            }
            LeastSquares without = new LeastSquares(problem, rest);
            IntStream.range(0, folds.length)
                    .filter(i -> folds[i] == fold)
                    .forEach(i -> errorsDb[i] = samples.get(i).lossDb() - without.lossDb(samples.get(i)));
        });
        return errorsDb;
    }

    public FitProblem problem() {
        return problem;
    }

    public double sigmaDb() {
        return sigmaDb;
    }

    /** Each sample's measured loss less the model's, which is positive where the model is too optimistic. */
    public double[] beforeDb() {
        return problem.samples().stream()
                .mapToDouble(sample -> sample.lossDb() - sample.beforeDb())
                .toArray();
    }

    public double[] afterDb() {
        return problem.samples().stream()
                .mapToDouble(sample -> sample.lossDb() - fit.lossDb(sample))
                .toArray();
    }

    public double[] heldOutDb() {
        return heldOutDb.clone();
    }

    public double value(int parameter) {
        return fit.value(parameter);
    }

    public double standardError(int parameter) {
        return fit.isHeld(parameter) ? Double.NaN : fit.spread(parameter) * sigmaDb;
    }

    /** By dotted key, for a scenario. A class of ground with enough samples gets its own σ. */
    public Map<String, Object> settings() {
        Map<String, Object> settings = new LinkedHashMap<>(problem.stated());
        IntStream.range(0, problem.parameters().size())
                .forEach(n -> settings.put(problem.parameters().get(n).key(), rounded(fit.value(n))));
        double[] errorsDb = afterDb();
        for (String name : problem.parameters().get(0).key().startsWith(FitProblem.OUTDOORS)
                ? FitProblem.namesIn(problem.samples())
                : Set.<String>of()) {
            DoubleSummaryStatistics squares = IntStream.range(0, errorsDb.length)
                    .filter(i -> problem.samples().get(i).count(name) > 0)
                    .mapToDouble(i -> errorsDb[i] * errorsDb[i])
                    .summaryStatistics();
            if (squares.getCount() >= LEAST_FOR_OWN_SIGMA) {
                settings.put(
                        FitProblem.CLASSES + name + ".sigma_db",
                        rounded(Math.sqrt(squares.getSum() / (squares.getCount() - 1))));
            }
        }
        settings.put("shadowing.sigma_db", rounded(sigmaDb));
        return settings;
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
