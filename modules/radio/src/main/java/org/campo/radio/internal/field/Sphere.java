package org.campo.radio.internal.field;

import org.hipparchus.util.FastMath;

/** Integrates over all directions. */
public final class Sphere {
    private Sphere() {}

    /** The radiated power over an isotropic antenna's, by the midpoint rule on so many rings. */
    public static double meanGain(Radiator radiator, int rings) {
        double sum = 0;
        double step = Math.PI / rings;
        for (int ring = 0; ring < rings; ring++) {
            double share = (FastMath.cos(ring * step) - FastMath.cos((ring + 1) * step)) / (4.0 * rings);
            for (int column = 0; column < 2 * rings; column++) {
                sum += share
                        * radiator.towards(Vec.polar((ring + 0.5) * step, (column + 0.5) * step))
                                .power();
            }
        }
        return sum;
    }
}
