package org.campo.outdoor.internal.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.radio.internal.cellular.Channel;
import org.campo.site.InputException;
import org.campo.site.Position;

/** Looks over a carrier's cells for repeated rows and for positions that cannot be right. */
final class CellChecks {
    private static final double FAR_M = 30_000;
    private static final double FAR_IN_MEDIANS = 20;
    private static final double METRES_PER_DEGREE = 111_000;

    private static final int MOST_LISTED = 20;

    private CellChecks() {}

    /**
     * Registers list a sector once for each licence or emission, and it must not interfere with itself. Rows at one
     * place with one azimuth are one sector, unless both their names and their heights differ. The strongest stands for
     * them.
     */
    static List<Transmitter> withoutRepeats(List<Transmitter> cells, Notes notes) {
        Map<List<Object>, List<Integer>> byAim = new HashMap<>();
        List<Transmitter> kept = new ArrayList<>();
        for (Transmitter cell : cells) {
            List<Integer> alike = byAim.computeIfAbsent(
                    List.of(cell.position(), cell.cell().site(), cell.antenna().aim()), any -> new ArrayList<>());
            Optional<Integer> same = alike.stream()
                    .filter(at -> kept.get(at).cell().name().equals(cell.cell().name())
                            || kept.get(at).heightM() == cell.heightM())
                    .findFirst();
            if (same.isEmpty()) {
                alike.add(kept.size());
                kept.add(cell);
            } else {
                notes.tally(
                        cell.place(),
                        "an earlier row has this position and azimuth, so they count as one sector, with the"
                                + " larger power");
                kept.set(same.get(), cell.outranks(kept.get(same.get())) ? cell : kept.get(same.get()));
            }
        }
        return kept;
    }

    /**
     * Refuses a carrier whose cells differ in spacing, and warns of carriers whose channels overlap. Each list holds a
     * carrier's cells, from the lowest frequency up.
     */
    static void checkChannels(List<List<Transmitter>> carriers, String place, Notes notes) {
        List<String> overlaps = new ArrayList<>();
        double lastMhz = 0;
        double topMhz = 0;
        for (List<Transmitter> cells : carriers) {
            CellSignal first = cells.get(0).signal().orElseThrow();
            double halfMhz = 0;
            for (Transmitter cell : cells) {
                Channel channel = cell.signal().orElseThrow().channel();
                if (channel.spacingKhz() != first.channel().spacingKhz()) {
                    throw new InputException(
                            cell.place(),
                            "the subcarrier spacing is " + channel.spacingKhz() + " kHz, but "
                                    + first.channel().spacingKhz() + " kHz on the same carrier at "
                                    + cells.get(0).place() + "; state one with spacing_khz");
                }
                halfMhz = Math.max(halfMhz, channel.occupiedMhz() / 2);
            }
            if (first.frequencyMhz() - halfMhz < topMhz) {
                overlaps.add(Numbers.plain(lastMhz) + " and " + Numbers.plain(first.frequencyMhz()));
            }
            if (first.frequencyMhz() + halfMhz > topMhz) {
                lastMhz = first.frequencyMhz();
                topMhz = lastMhz + halfMhz;
            }
        }
        if (!overlaps.isEmpty()) {
            notes.warn(
                    place,
                    "the channels at " + String.join(", ", overlaps.subList(0, Math.min(overlaps.size(), MOST_LISTED)))
                            + " MHz overlap, but count as carriers that do not interfere;"
                            + " check their centres, or choose with network.carrier_mhz");
        }
    }

    /** Points out the cells that stand far from all the others, and returns the rest. */
    static List<Transmitter> withoutStrays(List<Transmitter> cells, boolean inDegrees, Notes notes) {
        List<Position> places =
                cells.stream().map(Transmitter::position).distinct().toList();
        Position middle = new Position(
                median(places.stream().mapToDouble(Position::x)),
                median(places.stream().mapToDouble(Position::y)));
        double farM = Math.max(
                FAR_M, FAR_IN_MEDIANS * median(places.stream().mapToDouble(place -> apartM(place, middle, inDegrees))));
        return cells.stream()
                .filter(cell -> {
                    Position at = cell.position();
                    double distanceM = apartM(at, middle, inDegrees);
                    if (places.size() < 3 || distanceM <= farM) {
                        return true;
                    }
                    if (apartM(new Position(at.y(), at.x()), middle, inDegrees) <= farM) {
                        throw new InputException(
                                cell.place(),
                                "the position is " + Math.round(distanceM / 1000)
                                        + " km from the others, but among them with its "
                                        + (inDegrees ? "latitude and longitude" : "x and y") + " swapped; swap them");
                    }
                    notes.tally(cell.place(), "the position is far from the others, so the default area leaves it out");
                    return false;
                })
                .toList();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static double apartM(Position one, Position other, boolean inDegrees) {
        return inDegrees
                ? METRES_PER_DEGREE
                        * Math.hypot(
                                Math.IEEEremainder(one.x() - other.x(), 360) * Math.cos(Math.toRadians(other.y())),
                                one.y() - other.y())
                : Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
