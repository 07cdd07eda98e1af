package org.campo.indoor.internal.technique;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.building.Receiver;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.Ray;

/** Fixed or steered beams, for one user of a cell or for one in each sector. */
final class Beamforming extends Scheme {
    private static final int MOST_USERS_OF_A_SECTOR = 8;

    private final Technique technique;
    private final PlanarArray array;
    private final List<Vec> sectors;
    /**
     * For each cell and each of its sectors, the beams that it may be sending there. Every steered technique takes the
     * best ones, so that they differ only in the user's own beam.
     */
    private final List<List<List<PlanarArray.Beam>>> beams;

    Beamforming(Building building, Technique technique, PlanarArray array, List<Vec> sectors, Users users) {
        super(building);
        this.technique = technique;
        this.array = array;
        this.sectors = sectors;
        beams = IntStream.range(0, building.transmitters().size())
                .mapToObj(cell -> IntStream.range(0, sectors.size())
                        .mapToObj(sector -> {
                            AccessPoint transmitter = building.transmitters().get(cell);
                            List<PlanarArray.Beam> aimed = !isSteered()
                                    ? List.of()
                                    : users.all().stream()
                                            .filter(user -> user.cell() == cell
                                                    && sectorOf(transmitter, user.receiver()) == sector)
                                            .limit(MOST_USERS_OF_A_SECTOR)
                                            .map(user -> stored(transmitter, user.receiver(), user.rays())
                                                    .aim(Technique.BEST, radial(transmitter, user.receiver()))
                                                    .beam())
                                            .toList();
                            return aimed.isEmpty() ? List.of(array.steered(sectors.get(sector))) : aimed;
                        })
                        .toList())
                .toList();
    }

    private boolean isSteered() {
        return technique.triesRadial() || technique.triesRays();
    }

    private StoredLink stored(AccessPoint transmitter, Receiver receiver, List<Ray> rays) {
        return new StoredLink(array, transmitter.arrayMount(), rays, receiver.antenna());
    }

    private static Vec radial(AccessPoint transmitter, Receiver receiver) {
        return receiver.position().minus(transmitter.position()).unitOr(Vec.UP.times(-1));
    }

    /** The sector whose fixed beam points most nearly at a receiver. */
    private int sectorOf(AccessPoint transmitter, Receiver receiver) {
        Vec own = transmitter.arrayMount().inOwnFrame(radial(transmitter, receiver));
        return IntStream.range(0, sectors.size())
                .boxed()
                .max(Comparator.comparingDouble(sector -> sectors.get(sector).dot(own)))
                .orElseThrow();
    }

    @Override
    LinkGains gainsOf(int cell, AccessPoint transmitter, Receiver receiver, List<Ray> rays) {
        StoredLink link = stored(transmitter, receiver, rays);
        double share = technique.isShared() ? 1.0 / sectors.size() : 1;
        List<double[]> gains = beams.get(cell).stream()
                .map(users -> users.stream()
                        .mapToDouble(beam -> share * link.gainOf(beam))
                        .toArray())
                .toList();
        List<double[]> sent = technique.isShared()
                ? gains
                : List.of(gains.stream().flatMapToDouble(Arrays::stream).toArray());
        if (isSteered()) {
            StoredLink.Aim aim = link.aim(technique, radial(transmitter, receiver));
            return new LinkGains(share * aim.gain(), sectorOf(transmitter, receiver), aim.rank(), sent);
        }
        int best = IntStream.range(0, gains.size())
                .boxed()
                .max(Comparator.comparingDouble(sector -> gains.get(sector)[0]))
                .orElseThrow();
        return new LinkGains(gains.get(best)[0], best, 0, sent);
    }
}
