package org.campo.studies.internal.measured;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.Metric;
import org.campo.coverage.internal.math.Decibels;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.building.Receiver;
import org.campo.indoor.internal.technique.BuildingSite;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.outdoor.internal.network.Network;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.Ray;
import org.campo.raytracer.internal.RaySum;
import org.campo.scenario.internal.ScenarioFile;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.studies.internal.drivetest.DriveLog;
import org.campo.studies.internal.drivetest.LogOptions;
import org.campo.studies.internal.drivetest.LogTarget;
import org.campo.studies.internal.drivetest.MeasurementTable;
import org.campo.studies.internal.drivetest.Reading;

/** Reads a table of positions and levels, against a scenario. A row that names no cell is taken for the strongest. */
public final class LevelTable {
    private LevelTable() {}

    public static FitProblem read(Path file, LogOptions options, ScenarioFile scenario, Notes notes) {
        return scenario.hasBuilding()
                ? indoors(file, options, scenario, notes)
                : outdoors(file, options, scenario, notes);
    }

    private static FitProblem outdoors(Path file, LogOptions options, ScenarioFile scenario, Notes notes) {
        Network network = scenario.network();
        Map<String, Object> settings = scenario.provenance().settings();
        ToDoubleFunction<String> stated = key -> settings.get(key) instanceof Double value ? value : 0;
        LogTarget target = LogTarget.of(network, scenario.bandwidthHz());
        List<MeasuredLoss> samples = new ArrayList<>();
        long rows = new DriveLog(file, options, target, Set.of(Reading.Part.CELL, Reading.Part.LEVEL))
                .read(notes, reading -> {
                    Position place = reading.place();
                    if (!network.layout().raster().orElseThrow().contains(place)) {
                        throw new MeasurementTable.Unusable("the position is outside the scenario's area");
                    }
                    double[] powersDbm = network.powersDbm(place);
                    if (reading.cell().isEmpty() && network.frequenciesMhz().size() > 1) {
                        silenceOtherCarriers(network, reading, file, powersDbm);
                    }
                    int cell = cellOf(reading, target, powersDbm);
                    String cover = network.coverAt(place).code();
                    samples.add(new MeasuredLoss(
                            Optional.of(place),
                            Math.max(1, network.distanceM(cell, place)),
                            powersDbm[cell] - reading.powerDbm(),
                            0,
                            cover.isEmpty() ? Map.of() : Map.of(cover, 1.0)));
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
        return new FitProblem(file.toString(), rows, samples, sample -> 0, parameters, Map.of());
    }

    /** So that the strongest cell is one on the reading's carrier. */
    private static void silenceOtherCarriers(Network network, Reading reading, Path file, double[] powersDbm) {
        if (Double.isNaN(reading.frequencyMhz())) {
            throw new InputException(
                    file.toString(),
                    "has rows with no cell, frequency or channel number, but the scenario has several carriers;"
                            + " choose one with --set network.carrier_mhz=F");
        }
        double nearestMhz = Collections.min(
                network.frequenciesMhz(), Comparator.comparingDouble(mhz -> Math.abs(mhz - reading.frequencyMhz())));
        Arrays.setAll(
                powersDbm,
                n -> network.transmitters().get(n).isOn(nearestMhz) ? powersDbm[n] : Double.NEGATIVE_INFINITY);
    }

    private static FitProblem indoors(Path file, LogOptions options, ScenarioFile scenario, Notes notes) {
        Building building = scenario.building();
        if (building.isTraced()) {
            throw new InputException(
                    scenario.provenance().files().get(0).toString(),
                    "is ray-traced, which has nothing to fit; set building.propagation.model to multi-wall or"
                            + " alpha-beta");
        }
        boolean alphaBeta = "alpha-beta".equals(scenario.provenance().settings().get(FitProblem.INDOORS + "model"));
        LogTarget target = LogTarget.of(building, scenario.metric(), scenario.bandwidthHz());
        // With ecio a map's levels are the pilot's, as a scanner's are.
        double pilotShare = scenario.metric() == Metric.ECIO && scenario.site() instanceof BuildingSite site
                ? site.pilotFraction()
                : 1;
        Receiver usual = building.receiver(0);
        List<MeasuredLoss> samples = new ArrayList<>();
        Set<Reading.Part> needed = Set.of(Reading.Part.CELL, Reading.Part.LEVEL, Reading.Part.HEIGHT);
        long rows = new DriveLog(file, options, target, needed).read(notes, reading -> {
            Position place = reading.place();
            Vec point = new Vec(
                    place.x(),
                    place.y(),
                    Double.isNaN(reading.heightM()) ? usual.position().z() : reading.heightM());
            List<List<Ray>> rays = building.raysTo(point);
            List<RaySum> sums = building.sumsFor(usual);
            double[] powersDbm = IntStream.range(0, target.cells().size())
                    .mapToDouble(n -> {
                        rays.get(n).forEach(sums.get(n)::add);
                        return building.levelDbm(n, usual, sums.get(n).incoherentGain() * pilotShare);
                    })
                    .toArray();
            int cell = cellOf(reading, target, powersDbm);
            if (!Double.isFinite(powersDbm[cell]) || rays.get(cell).get(0).lengthM() < 1) {
                throw new MeasurementTable.Unusable("the transmitter is within 1 m, or is not heard there");
            }
            Ray ray = rays.get(cell).get(0);
            double beforeDb = -Decibels.of(ray.transfer().meanGain());
            samples.add(new MeasuredLoss(
                    Optional.of(place),
                    ray.lengthM(),
                    beforeDb + powersDbm[cell] - reading.powerDbm(),
                    beforeDb,
                    building.wallsBetween(cell, point)
                            .filter(wall -> !alphaBeta || wall.isLevel())
                            .collect(Collectors.toMap(wall -> wall.material().name(), wall -> 1.0, Double::sum))));
        });
        return FitProblem.indoors(file.toString(), rows, samples, alphaBeta);
    }

    private static int cellOf(Reading reading, LogTarget target, double[] powersDbm) {
        return reading.cell().isEmpty()
                ? IntStream.range(0, powersDbm.length)
                        .reduce((a, b) -> powersDbm[b] > powersDbm[a] ? b : a)
                        .orElseThrow()
                : target.cells().indexOf(reading.cell());
    }
}
