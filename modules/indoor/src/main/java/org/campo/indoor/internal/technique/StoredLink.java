package org.campo.indoor.internal.technique;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.field.Mount;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.Ray;

/** The rays from one transmitter's array to a receiver, ready for any number of beams. */
public final class StoredLink {
    private static final int RAYS_TRIED = 15;

    private final PlanarArray array;
    private final Mount mount;
    private final List<Ray> rays;
    private final PlanarArray.Phases[] phases;
    /** Each ray's gain from one element. */
    private final double[] gains;

    /**
     * A beam, its gain at the receiver, and the rank of the ray that it follows: 1 for the strongest, and 0 for none.
     */
    record Aim(PlanarArray.Beam beam, double gain, int rank) {}

    public StoredLink(PlanarArray array, Mount mount, List<Ray> rays, Optional<Radiator> receiver) {
        this.array = array;
        this.mount = mount;
        this.rays = rays;
        Radiator element = mount.carrying(array.element()::towards);
        phases = rays.stream()
                .map(ray -> array.phasesOf(mount.inOwnFrame(ray.departure())))
                .toArray(PlanarArray.Phases[]::new);
        gains = rays.stream()
                .mapToDouble(ray -> ray.received(element, receiver).power())
                .toArray();
    }

    /** The incoherent sum of the rays. */
    public double gainOf(PlanarArray.Beam beam) {
        double sum = 0;
        for (int ray = 0; ray < gains.length; ray++) {
            double factor = beam.factor(phases[ray]);
            sum += gains[ray] * factor * factor;
        }
        return sum;
    }

    /**
     * The technique's best beam. No beam of the user's own changes the interference, so the strongest has the best
     * SINR. {@code radial} is the direction of the receiver.
     */
    Aim aim(Technique technique, Vec radial) {
        Aim best = along(radial, 0);
        List<Ray> strongest = technique.triesRays()
                ? rays.stream()
                        .sorted(Comparator.comparingDouble(
                                ray -> -ray.transfer().meanGain()))
                        .limit(RAYS_TRIED)
                        .toList()
                : List.of();
        for (int rank = 1; rank <= strongest.size(); rank++) {
            Aim tried = along(strongest.get(rank - 1).departure(), rank);
            // The direct ray is the radial itself, but for rounding, and counts as a ray.
            if ((rank == 1 && !technique.triesRadial())
                    || tried.gain > best.gain * (best.rank == 0 ? 1 - 1e-4 : 1 + 1e-4)) {
                best = technique.triesRadial() && tried.gain < best.gain ? new Aim(best.beam, best.gain, rank) : tried;
            }
        }
        return best;
    }

    private Aim along(Vec direction, int rank) {
        PlanarArray.Beam beam = array.steered(mount.inOwnFrame(direction));
        return new Aim(beam, gainOf(beam), rank);
    }
}
