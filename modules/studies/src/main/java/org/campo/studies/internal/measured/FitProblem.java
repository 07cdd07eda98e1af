package org.campo.studies.internal.measured;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.campo.input.internal.Range;

/**
 * Measurements, and a model to fit to them.
 *
 * @param place their file
 * @param rows that it has
 * @param samples those that can be used
 * @param fixed the part of a sample's loss that the fit leaves alone
 * @param parameters to fit
 * @param stated further settings that the fitted ones go with
 */
public record FitProblem(
        String place,
        long rows,
        List<MeasuredLoss> samples,
        ToDoubleFunction<MeasuredLoss> fixed,
        List<FitParameter> parameters,
        Map<String, Object> stated) {
    static final String OUTDOORS = "network.propagation.";
    static final String INDOORS = "building.propagation.";
    static final String CLASSES = "network.land_cover.classes.";

    private static final Range LOSS_DB = Range.from(0, 300);

    /** Every name that some sample counts. */
    static SortedSet<String> namesIn(List<MeasuredLoss> samples) {
        return samples.stream()
                .flatMap(sample -> sample.counts().keySet().stream().filter(name -> sample.count(name) > 0))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static FitParameter atOneMetre(String section) {
        return new FitParameter(section + "reference_loss_db", 0, LOSS_DB, 30, sample -> 1);
    }

    static List<FitParameter> offsetAndSlope(double offsetDb, double slopeDb) {
        return List.of(
                new FitParameter(OUTDOORS + "offset_db", offsetDb, Range.CORRECTION_DB, 10, sample -> 1),
                new FitParameter(
                        OUTDOORS + "slope_db", slopeDb, Range.CORRECTION_DB, 10, sample -> sample.decades() - 3));
    }

    /** The α–β formula with the loss of each kind of floor, or else the multi-wall model. */
    static FitProblem indoors(String place, long rows, List<MeasuredLoss> samples, boolean alphaBeta) {
        List<FitParameter> parameters = new ArrayList<>(List.of(atOneMetre(INDOORS)));
        if (alphaBeta) {
            parameters.add(
                    new FitParameter(INDOORS + "alpha", 0, Range.from(0, 10), 1, sample -> 10 * sample.decades()));
            parameters.add(
                    new FitParameter(INDOORS + "beta_db_per_m", 0, Range.from(0, 100), 1, MeasuredLoss::distanceM));
        }
        namesIn(samples)
                .forEach(name -> parameters.add(
                        new FitParameter(INDOORS + "losses_db." + name, 0, LOSS_DB, 10, sample -> sample.count(name))));
        return new FitProblem(
                place,
                rows,
                samples,
                sample -> alphaBeta ? 0 : 20 * sample.decades(),
                parameters,
                new TreeMap<>(Map.of(
                        INDOORS + "model", alphaBeta ? "alpha-beta" : "multi-wall", INDOORS + "reference_m", 1.0)));
    }
}
