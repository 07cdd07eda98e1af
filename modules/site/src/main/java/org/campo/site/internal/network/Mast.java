package org.campo.site.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.campo.coverage.internal.math.Decibels;
import org.campo.radio.internal.Antenna;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.Sightline;
import org.campo.site.Position;
import org.campo.site.internal.earth.Ground;

/** The cells at one position. They share the way to a pixel, and those at one height share its loss too. */
final class Mast {
    /** Under this, a level would leave the range that a pixel holds. It is far below any noise. */
    private static final double FLOOR_DBM = -300;

    private final Position position;
    private final Ground ground;
    private final Fitting[] mounts;

    private record Fitting(int cell, double aboveReceiverM, LossCurve curve, Antenna antenna, double eirpDbm) {}

    private Mast(Position position, Ground ground, List<Fitting> mounts) {
        this.position = position;
        this.ground = ground;
        this.mounts = mounts.stream()
                .sorted(Comparator.comparingDouble(Fitting::aboveReceiverM))
                .toArray(Fitting[]::new);
    }

    static List<Mast> group(
            List<Transmitter> cells, MapFrame frame, DoubleFunction<LossCurve> curveAtHeight, double receiverM) {
        Map<Position, List<Fitting>> byPosition = new LinkedHashMap<>();
        for (int n = 0; n < cells.size(); n++) {
            Transmitter cell = cells.get(n);
            Fitting mount = new Fitting(
                    n, cell.heightM() - receiverM, curveAtHeight.apply(cell.heightM()), cell.antenna(), cell.eirpDbm());
            byPosition
                    .computeIfAbsent(cell.position(), position -> new ArrayList<>())
                    .add(mount);
        }
        List<Mast> masts = new ArrayList<>();
        byPosition.forEach((position, mounts) -> masts.add(new Mast(
                position, frame.groundAt(position, cells.get(mounts.get(0).cell).place()), mounts)));
        return masts;
    }

    /** Writes the mean power of each of its cells at a point. {@code line} is scratch. */
    void predict(Position point, Sightline line, double[] powersDbm) {
        double dx = point.x() - position.x();
        double dy = point.y() - position.y();
        line.aim(ground.eastM(dx, dy), ground.northM(dx, dy));
        double logGroundM = logMetres(line.groundM());
        double aboveM = Double.NaN;
        double lossDb = 0;
        for (Fitting mount : mounts) {
            if (mount.aboveReceiverM != aboveM) {
                aboveM = mount.aboveReceiverM;
                lossDb = mount.curve.lossDb(
                        logGroundM, logMetres(line.drop(aboveM).slantM()));
            }
            powersDbm[mount.cell] = Math.max(mount.eirpDbm - mount.antenna.lossDb(line) - lossDb, FLOOR_DBM);
        }
    }

    private static double logMetres(double metres) {
        return metres > 1 ? Decibels.of(metres) * 0.1 : 0;
    }
}
