package org.campo.studies.internal.measured;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.campo.indoor.internal.building.PathKeys;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Term;
import org.campo.radio.internal.FreeSpace;
import org.campo.radio.internal.Hata;
import org.campo.radio.internal.LogDistance;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.PathLoss;
import org.campo.site.InputException;

/**
 * How to read a table of distances and losses.
 *
 * @param model to fit
 * @param frequencyMhz NaN if it is not known
 * @param mastM for Hata's fits
 * @param receiverM likewise
 * @param walls the columns that count walls; with none, those whose names say so
 */
public record LossTable(Model model, double frequencyMhz, double mastM, double receiverM, List<String> walls) {
    private static final List<Term> TERMS =
            List.of(Term.of("distance_m", "distance dist"), Term.of("loss_db", "pathloss pl loss"));
    private static final Pattern WALL_COUNT = Pattern.compile("num_.+|.+_walls?");

    /** What can be fitted to one. */
    public enum Model {
        LOG_DISTANCE,
        HATA,
        COST231,
        ALPHA_BETA,
        MULTI_WALL
    }

    public FitProblem read(Path file, Notes notes) {
        try (MeasurementTable readings = new MeasurementTable(file, TERMS, Optional.empty(), notes)) {
            Map<String, Integer> counted = model == Model.MULTI_WALL ? wallColumns(readings) : Map.of();
            LossCurve before = before();
            double wallDb = Double.isNaN(frequencyMhz) ? 0 : PathKeys.usualWallDb(frequencyMhz);
            List<MeasuredLoss> samples = readings.each(row -> {
                double distanceM = readings.number(row, "distance_m", Range.from(1, 1e6));
                Map<String, Double> counts = new HashMap<>();
                counted.forEach((name, column) -> counts.put(name, readings.number(row, column, Range.from(0, 1000))));
                return new MeasuredLoss(
                        readings.hasPlaces() ? Optional.of(readings.place(row)) : Optional.empty(),
                        distanceM,
                        readings.number(row, "loss_db", Range.above(0, 300)),
                        before.lossDb(Math.log10(distanceM), Math.log10(distanceM))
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

    /** The model with Campo's defaults. */
    private LossCurve before() {
        PathLoss usual = switch (model) {
            case LOG_DISTANCE -> new LogDistance(LogDistance.USUAL_EXPONENT, 1, OptionalDouble.empty());
            case HATA, COST231 ->
                new Hata(
                        model == Model.HATA ? Hata.Fit.OKUMURA_HATA : Hata.Fit.COST_231,
                        Hata.Environment.URBAN,
                        Hata.City.MEDIUM);
            case ALPHA_BETA, MULTI_WALL -> new FreeSpace();
        };
        return usual.curve(frequencyMhz, mastM, receiverM);
    }

    private FitProblem problemOf(String place, long rows, List<MeasuredLoss> samples) {
        String section = FitProblem.OUTDOORS;
        return switch (model) {
            case LOG_DISTANCE ->
                new FitProblem(
                        place,
                        rows,
                        samples,
                        sample -> 0,
                        List.of(
                                FitProblem.atOneMetre(section),
                                new FitParameter(
                                        section + "exponent",
                                        0,
                                        Range.from(1, 10),
                                        1,
                                        sample -> 10 * sample.decades())),
                        new TreeMap<>(Map.of(section + "model", Words.of(model), section + "reference_m", 1.0)));
            case HATA, COST231 ->
                new FitProblem(
                        place,
                        rows,
                        samples,
                        MeasuredLoss::beforeDb,
                        FitProblem.offsetAndSlope(0, 0),
                        new TreeMap<>(Map.of(
                                section + "model",
                                Words.of(model),
                                section + "environment",
                                "urban",
                                section + "city",
                                "medium")));
            case ALPHA_BETA, MULTI_WALL -> FitProblem.indoors(place, rows, samples, model == Model.ALPHA_BETA);
        };
    }
}
