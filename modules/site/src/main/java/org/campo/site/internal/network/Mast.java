package org.campo.site.internal.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.radio.internal.Antenna;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.Sightline;
import org.campo.radio.internal.sectors.SectorField;
import org.campo.site.Position;
import org.campo.site.internal.earth.Ground;
import org.campo.site.internal.land.Shadows;

/**
 * The cells at one position. They share the way to a pixel, and those at one height share its loss and its profile too.
 */
final class Mast {

    private final Position position;
    private final Ground ground;
    private final Propagation way;
    private final double footM;
    private final List<Deck> decks = new ArrayList<>();

    private record Fitting(int cell, Antenna antenna, double eirpDbm) {}

    private record Deck(Shadows.Source source, LossCurve curve, List<Fitting> fittings) {}

    private Mast(List<Transmitter> cells, List<Integer> own, MapFrame frame, Propagation way) {
        this.way = way;
        position = cells.get(own.get(0)).position();
        ground = frame.groundAt(position, cells.get(own.get(0)).place());
        footM = way.groundM(position);
        own.stream()
                .collect(Collectors.groupingBy(n -> cells.get(n).heightM(), TreeMap::new, Collectors.toList()))
                .forEach((heightM, level) -> decks.add(new Deck(
                        new Shadows.Source(level.get(0), position, ground, heightM),
                        way.curveAt(heightM),
                        level.stream()
                                .map(n -> new Fitting(
                                        n, cells.get(n).antenna(), cells.get(n).eirpDbm()))
                                .toList())));
    }

    static List<Mast> group(List<Transmitter> cells, MapFrame frame, Propagation way) {
        return IntStream.range(0, cells.size())
                .boxed()
                .collect(Collectors.groupingBy(n -> cells.get(n).position(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new Mast(cells, own, frame, way))
                .toList();
    }

    /**
     * Writes the mean power of each of its cells at a receiver, {@code receiverM} over the sea. {@code line} is
     * scratch.
     */
    void predict(Position point, double receiverM, double furtherDb, Sightline line, double[] powersDbm) {
        double dx = point.x() - position.x();
        double dy = point.y() - position.y();
        line.aim(ground.eastM(dx, dy), ground.northM(dx, dy));
        double logGroundM = logMetres(line.groundM());
        for (Deck deck : decks) {
            line.drop(footM + deck.source.heightM() - receiverM);
            double lossDb = deck.curve.lossDb(logGroundM, logMetres(line.slantM()))
                    + way.terrainLossDb(deck.source, point)
                    + furtherDb;
            for (Fitting fitting : deck.fittings) {
                powersDbm[fitting.cell] =
                        Math.max(fitting.eirpDbm - fitting.antenna.lossDb(line) - lossDb, SectorField.FLOOR_DBM);
            }
        }
    }

    private static double logMetres(double metres) {
        return metres > 1 ? Decibels.of(metres) * 0.1 : 0;
    }
}
