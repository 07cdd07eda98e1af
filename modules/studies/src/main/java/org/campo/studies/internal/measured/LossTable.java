package org.campo.studies.internal.measured;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.campo.indoor.internal.building.PathKeys;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Term;
import org.campo.radio.Parameter;
import org.campo.radio.PropagationModel;
import org.campo.radio.PropagationModel.DistanceLoss;
import org.campo.radio.internal.FreeSpace;
import org.campo.scenario.internal.keys.ModelKeys;
import org.campo.site.InputException;
import org.campo.studies.internal.drivetest.MeasurementTable;

/**
 * How to read a table of distances and losses.
 *
 * @param model to fit, which is one of {@link #models}
 * @param frequencyMhz NaN if it is not known
 * @param mastM for a model that is corrected
 * @param receiverM likewise
 * @param walls the columns that count walls; with none, those whose names say so
 */
public record LossTable(String model, double frequencyMhz, double mastM, double receiverM, List<String> walls) {
    private static final List<Term> TERMS =
            List.of(Term.of("distance_m", "distance dist"), Term.of("loss_db", "pathloss pl loss"));
    /** No link that can be measured loses more, and loggers write 255 for no reading. */
    private static final Range LOSS_DB = Range.above(0, 250);

    private static final Pattern WALL_COUNT = Pattern.compile("num_.+|.+_walls?");

    private static final String LOG_DISTANCE = "log-distance";
    private static final String ALPHA_BETA = "alpha-beta";
    private static final String MULTI_WALL = "multi-wall";

    /** What can be fitted to one. */
    public static List<String> models() {
        return Stream.concat(ModelKeys.names().stream(), Stream.of(ALPHA_BETA, MULTI_WALL))
                .toList();
    }

    /** Whether the model keeps its defaults, and gets an offset and a slope. */
    public boolean correctsModel() {
        return !model.equals(LOG_DISTANCE) && !isIndoors();
    }

    private boolean isIndoors() {
        return model.equals(ALPHA_BETA) || model.equals(MULTI_WALL);
    }

    public FitProblem read(Path file, Map<String, String> named, Notes notes) {
        try (MeasurementTable readings = new MeasurementTable(file, TERMS, List.of(), named, Optional.empty(), notes)) {
            Map<String, Integer> counted = model.equals(MULTI_WALL) ? wallColumns(readings) : Map.of();
            PropagationModel usual = isIndoors() ? new FreeSpace() : ModelKeys.named(model);
            DistanceLoss before = ModelKeys.pathLoss(usual, Map.of(), frequencyMhz, receiverM, "--model")
                    .overLevelGround(mastM);
            double wallDb = Double.isNaN(frequencyMhz) ? 0 : PathKeys.usualWallDb(frequencyMhz);
            List<MeasuredLoss> samples = readings.each(row -> {
                double distanceM = readings.number(row, "distance_m", Range.from(1, 1e6));
                Map<String, Double> counts = new HashMap<>();
                counted.forEach((name, column) -> counts.put(name, readings.number(row, column, Range.from(0, 1000))));
                return new MeasuredLoss(
                        readings.hasPlaces() ? Optional.of(readings.place(row)) : Optional.empty(),
                        distanceM,
                        readings.number(row, "loss_db", LOSS_DB),
                        before.lossDb(distanceM, distanceM)
                                + wallDb
                                        * counts.values().stream()
                                                .mapToDouble(Double::doubleValue)
                                                .sum(),
                        counts);
            });
            counted.keySet().stream()
                    .filter(name -> !FitProblem.namesIn(samples).contains(name))
                    .forEach(name -> notes.warn(
                            file.toString(), "no path crosses " + Words.quoted(name) + ", so its loss is not fitted"));
            return problemOf(file.toString(), readings.rows(), samples);
        }
    }

    private Map<String, Integer> wallColumns(MeasurementTable readings) {
        Map<String, Integer> columns = new TreeMap<>();
        for (String header : walls.isEmpty()
                ? readings.headers().stream()
                        .filter(one -> WALL_COUNT.matcher(Words.normal(one)).matches())
                        .toList()
                : walls) {
            String material =
                    Words.normal(header).replaceAll("^num_|_walls?$", "").replace('.', '_');
            if (columns.put(material, readings.columns().named(header, "--walls")) != null) {
                throw new InputException("--walls", "two columns count the walls of " + Words.quoted(material));
            }
        }
        if (columns.isEmpty()) {
            throw readings.columns().missing("a count of walls, such as brick_walls (--walls names others)");
        }
        return columns;
    }

    private FitProblem problemOf(String place, long rows, List<MeasuredLoss> samples) {
        if (isIndoors()) {
            return FitProblem.indoors(place, rows, samples, model.equals(ALPHA_BETA));
        }
        String section = FitProblem.OUTDOORS;
        Map<String, Object> fixed = new TreeMap<>(Map.of(section + "model", model));
        if (correctsModel()) {
            for (Parameter<?> parameter : ModelKeys.named(model).parameters()) {
                parameter
                        .defaultValue()
                        .ifPresent(value -> fixed.put(
                                section + parameter.name(),
                                value instanceof Enum<?> choice ? Words.of(choice) : value));
            }
            return new FitProblem(place, rows, samples, MeasuredLoss::beforeDb, FitProblem.offsetAndSlope(0, 0), fixed);
        }
        fixed.put(section + "reference_m", 1.0);
        FitParameter exponent =
                new FitParameter(section + "exponent", 0, Range.from(1, 10), 1, sample -> 10 * sample.decades());
        return new FitProblem(
                place, rows, samples, sample -> 0, List.of(FitProblem.atOneMetre(section), exponent), fixed);
    }
}
