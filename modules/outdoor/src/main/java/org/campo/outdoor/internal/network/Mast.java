package org.campo.outdoor.internal.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.geo.internal.crs.LocalScale;
import org.campo.outdoor.internal.cells.Transmitter;
import org.campo.radio.internal.Antenna;
import org.campo.radio.internal.Sightline;
import org.campo.radio.internal.sectors.SectorField;
import org.campo.site.Position;

/**
 * The cells of one carrier at one position. They share the path to a pixel, and those at one height its loss and
 * profile too.
 */
final class Mast {

    private final Position position;
    private final LocalScale scale;
    private final double footM;
    private final List<Level> levels = new ArrayList<>();

    private record MountedCell(int number, Antenna antenna, double eirpDbm) {}

    private record Level(double heightM, Propagation.SourceLoss loss, List<MountedCell> cells) {}

    private Mast(List<Transmitter> cells, List<Integer> own, MapFrame frame, Propagation propagation) {
        position = cells.get(own.get(0)).position();
        scale = frame.scaleAt(position, cells.get(own.get(0)).place());
        footM = propagation.groundM(position);
        own.stream()
                .collect(Collectors.groupingBy(n -> cells.get(n).heightM(), TreeMap::new, Collectors.toList()))
                .forEach((heightM, atHeight) -> levels.add(new Level(
                        heightM,
                        propagation.lossFrom(new TerrainLoss.Source(atHeight.get(0), position, scale, heightM)),
                        atHeight.stream()
                                .map(n -> new MountedCell(
                                        n, cells.get(n).antenna(), cells.get(n).eirpDbm()))
                                .toList())));
    }

    /** Of the cells that are on the propagation's carrier. */
    private Mast(Mast other) {
        position = other.position;
        scale = other.scale;
        footM = other.footM;
    }

    /** With each cell's new number, and without those that have −1. Nothing if none is left. */
    Optional<Mast> renumbered(int[] numbers) {
        Mast fewer = new Mast(this);
        for (Level level : levels) {
            List<MountedCell> kept = level.cells.stream()
                    .filter(cell -> numbers[cell.number] >= 0)
                    .map(cell -> new MountedCell(numbers[cell.number], cell.antenna, cell.eirpDbm))
                    .toList();
            if (!kept.isEmpty()) {
                fewer.levels.add(new Level(level.heightM, level.loss, kept));
            }
        }
        return fewer.levels.isEmpty() ? Optional.empty() : Optional.of(fewer);
    }

    static List<Mast> group(List<Transmitter> cells, MapFrame frame, Propagation propagation) {
        return IntStream.range(0, cells.size())
                .filter(n -> cells.get(n).isOn(propagation.model().frequencyMhz()))
                .boxed()
                .collect(Collectors.groupingBy(n -> cells.get(n).position(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new Mast(cells, own, frame, propagation))
                .toList();
    }

    /**
     * Writes the mean power of each of its cells at a receiver, {@code receiverM} over the sea. {@code line} is
     * scratch.
     */
    void predict(Position point, double receiverM, double furtherDb, Sightline line, double[] powersDbm) {
        double dx = point.x() - position.x();
        double dy = point.y() - position.y();
        line.aim(scale.eastM(dx, dy), scale.northM(dx, dy));
        double logGroundM = Propagation.logMetres(line.groundM());
        for (Level level : levels) {
            line.drop(footM + level.heightM - receiverM);
            double lossDb = level.loss.lossDb(point, line, logGroundM) + furtherDb;
            for (MountedCell cell : level.cells) {
                powersDbm[cell.number] =
                        Math.max(cell.eirpDbm - cell.antenna.lossDb(line) - lossDb, SectorField.FLOOR_DBM);
            }
        }
    }
}
