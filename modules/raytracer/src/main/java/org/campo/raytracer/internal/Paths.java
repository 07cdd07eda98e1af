package org.campo.raytracer.internal;

import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import org.campo.radio.internal.field.Vec;

/** A model of the rays from some transmitters to any point of a building. Any number of threads may use one. */
public sealed interface Paths permits RayTracer, DirectPaths {
    /** Visits each ray to a point, with the number of its transmitter, in a fixed order. */
    void to(Vec receiver, ObjIntConsumer<Ray> visitor);

    /**
     * The one place where geometry is nudged. An end of a link moves by about a micrometre, east, north and down, by an
     * amount that depends only on where it is. Then no ray runs exactly along a wall or into a corner, and links stay
     * reciprocal.
     */
    static Vec nudged(Vec point) {
        SplittableRandom random = new SplittableRandom((bits(point.x()) * 31 + bits(point.y())) * 31 + bits(point.z()));
        return point.plus(
                1e-6, new Vec(0.5 + random.nextDouble(), 0.5 + random.nextDouble(), -0.5 - random.nextDouble()));
    }

    private static long bits(double coordinate) {
        return new SplittableRandom(Double.doubleToLongBits(coordinate + 0.0)).nextLong();
    }
}
