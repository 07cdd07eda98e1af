package org.campo.studies.internal.measured;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.building.Receiver;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.table.Row;
import org.campo.input.internal.table.Term;
import org.campo.outdoor.internal.network.Network;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.Ray;
import org.campo.raytracer.internal.RaySum;
import org.campo.scenario.internal.ScenarioFile;
import org.campo.site.InputException;
import org.campo.site.Layout;
import org.campo.site.Position;

/** Reads a table of positions and levels, against a scenario. A row that names no cell is taken for the strongest. */
public final class LevelTable {
    private static final List<Term> TERMS = List.of(MeasurementTable.CELL, MeasurementTable.POWER, Term.of("z", ""));
    private static final Range LEVEL_DBM = Range.from(-200, 20);

    private LevelTable() {}

    public static FitProblem read(Path file, ScenarioFile scenario, Notes notes) {
        return scenario.hasBuilding() ? indoors(file, scenario, notes) : outdoors(file, scenario, notes);
    }

    private static FitProblem outdoors(Path file, ScenarioFile scenario, Notes notes) {
        Network network = scenario.network();
        Map<String, Object> settings = scenario.provenance().settings();
        ToDoubleFunction<String> stated = key -> settings.get(key) instanceof Double value ? value : 0;
        List<String> names = IntStream.range(0, network.cells().size())
                .mapToObj(n -> network.cells().get(n).name())
                .toList();
        try (MeasurementTable readings = new MeasurementTable(file, TERMS, Optional.of(network.layout()), notes)) {
            List<MeasuredLoss> samples = readings.each(row -> {
                Position place = readings.place(row);
                if (!network.layout().raster().orElseThrow().contains(place)) {
                    throw new MeasurementTable.Unusable("the position is outside the scenario's area");
                }
                double[] powersDbm = network.powersDbm(place);
                int cell = cellOf(readings, row, names, powersDbm);
                String cover = network.coverAt(place).code();
                return new MeasuredLoss(
                        Optional.of(place),
                        Math.max(1, network.distanceM(cell, place)),
                        powersDbm[cell] - readings.number(row, "power_dbm", LEVEL_DBM),
                        0,
                        cover.isEmpty() ? Map.of() : Map.of(cover, 1.0));
            });
            List<FitParameter> parameters = new ArrayList<>(FitProblem.offsetAndSlope(
                    stated.applyAsDouble(FitProblem.OUTDOORS + "offset_db"),
                    stated.applyAsDouble(FitProblem.OUTDOORS + "slope_db")));
            // The offset and the classes' losses can stand in for each other, so the commonest class keeps its own.
            FitProblem.namesIn(samples).stream()
                    .sorted(Comparator.comparingDouble(name -> -samples.stream()
                            .mapToDouble(sample -> sample.count(name))
                            .sum()))
                    .skip(1)
                    .forEach(name -> {
                        String key = FitProblem.CLASSES + name + ".loss_db";
                        parameters.add(new FitParameter(
                                key, stated.applyAsDouble(key), Range.CORRECTION_DB, 10, sample -> sample.count(name)));
                    });
            return new FitProblem(file.toString(), readings.rows(), samples, sample -> 0, parameters, Map.of());
        }
    }

    private static FitProblem indoors(Path file, ScenarioFile scenario, Notes notes) {
        Building building = scenario.building();
        if (building.isTraced()) {
            throw new InputException(
                    scenario.provenance().files().get(0).toString(),
                    "is ray-traced, which has nothing to fit; set building.propagation.model to multi-wall or"
                            + " alpha-beta");
        }
        boolean alphaBeta = "alpha-beta".equals(scenario.provenance().settings().get(FitProblem.INDOORS + "model"));
        List<String> names =
                building.transmitters().stream().map(AccessPoint::name).toList();
        Receiver usual = building.receiver(0);
        try (MeasurementTable readings = new MeasurementTable(file, TERMS, Optional.of(Layout.scattered()), notes)) {
            List<MeasuredLoss> samples = readings.each(row -> {
                Position place = readings.place(row);
                Vec point = new Vec(
                        place.x(),
                        place.y(),
                        readings.columns().has("z")
                                ? readings.number(row, "z", Range.COORDINATE)
                                : usual.position().z());
                List<List<Ray>> rays = building.raysTo(point);
                List<RaySum> sums = building.sumsFor(usual);
                double[] powersDbm = IntStream.range(0, names.size())
                        .mapToDouble(n -> {
                            rays.get(n).forEach(sums.get(n)::add);
                            return building.levelDbm(n, usual, sums.get(n).incoherentGain());
                        })
                        .toArray();
                int cell = cellOf(readings, row, names, powersDbm);
                if (!Double.isFinite(powersDbm[cell]) || rays.get(cell).get(0).lengthM() < 1) {
                    throw new MeasurementTable.Unusable("the transmitter is within 1 m, or is not heard there");
                }
                Ray ray = rays.get(cell).get(0);
                double beforeDb = -Decibels.of(ray.transfer().meanGain());
                return new MeasuredLoss(
                        Optional.of(place),
                        ray.lengthM(),
                        beforeDb + powersDbm[cell] - readings.number(row, "power_dbm", LEVEL_DBM),
                        beforeDb,
                        building.wallsBetween(cell, point)
                                .filter(wall -> !alphaBeta || wall.isLevel())
                                .collect(
                                        Collectors.toMap(wall -> wall.material().name(), wall -> 1.0, Double::sum)));
            });
            return FitProblem.indoors(file.toString(), readings.rows(), samples, alphaBeta);
        }
    }

    private static int cellOf(MeasurementTable readings, Row row, List<String> names, double[] powersDbm) {
        int column = readings.columns().of("cell");
        int cell = row.isBlank(column)
                ? IntStream.range(0, names.size())
                        .reduce((a, b) -> powersDbm[b] > powersDbm[a] ? b : a)
                        .orElseThrow()
                : names.indexOf(row.text(column));
        if (cell < 0) {
            throw new MeasurementTable.Unusable("the scenario has no such cell");
        }
        return cell;
    }
}
