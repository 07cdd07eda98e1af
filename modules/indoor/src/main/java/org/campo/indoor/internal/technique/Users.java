package org.campo.indoor.internal.technique;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.building.Receiver;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.Ray;
import org.jspecify.annotations.Nullable;

/**
 * Where each cell's users may be: a seeded sample of the receivers, copied onto every floor, each with its strongest
 * cell of that floor. It is traced when a steered technique first needs it.
 */
final class Users {
    private static final int PER_CELL = 24;
    private static final int MOST_PER_FLOOR = 240;

    private final Building building;
    private @Nullable List<User> traced;

    /** A user, its cell, and the rays between them. */
    record User(int cell, Receiver receiver, List<Ray> rays) {}

    Users(Building building) {
        this.building = building;
    }

    List<User> all() {
        if (traced == null) {
            traced = trace();
        }
        return traced;
    }

    private List<User> trace() {
        double heightM = building.receiver(0).position().z();
        List<Vec> own = building.transmitters().stream()
                .map(AccessPoint::position)
                .filter(point -> building.isOnFloorAt(point, heightM))
                .toList();
        int count = Math.min(PER_CELL * Math.max(own.size(), 1), MOST_PER_FLOOR);
        long[] sample = building.receivers() <= count
                ? LongStream.range(0, building.receivers()).toArray()
                : new SplittableRandom(1).longs(count, 0, building.receivers()).toArray();
        // Another floor's users stand as far under its cells as ours do under the cell nearest in plan.
        return building.transmitters().stream()
                .map(AccessPoint::position)
                .map(point -> building.isOnFloorAt(point, heightM)
                        ? 0
                        : own.stream()
                                .min(Comparator.comparingDouble(other ->
                                        other.minus(point).cross(Vec.UP).length()))
                                .map(nearest -> point.z() - nearest.z())
                                .orElse(0.0))
                .map(liftM -> Math.rint(liftM * 10) / 10)
                .distinct()
                .flatMap(
                        liftM -> Arrays.stream(sample)
                                .parallel()
                                .mapToObj(index -> userAt(building.receiver(index), liftM))
                                .toList()
                                .stream())
                .toList();
    }

    private User userAt(Receiver below, double liftM) {
        Receiver receiver = new Receiver(below.position().plus(liftM, Vec.UP), below.antenna(), below.gainDb());
        List<List<Ray>> rays = building.raysTo(receiver.position());
        int cell = building.cellsAt(receiver.position())
                .boxed()
                .max(Comparator.comparingDouble(n -> building.levelDbm(
                        n,
                        receiver,
                        rays.get(n).stream()
                                .mapToDouble(ray -> ray.transfer().meanGain())
                                .sum())))
                .orElseThrow();
        return new User(cell, receiver, rays.get(cell));
    }
}
