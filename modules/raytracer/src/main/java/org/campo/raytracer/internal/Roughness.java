package org.campo.raytracer.internal;

import org.hipparchus.util.CombinatoricsUtils;
import org.hipparchus.util.FastMath;

/**
 * Diffuse scattering, after Degli-Esposti's effective roughness.
 *
 * @param reflected S_R: its square is the share of the reflected power that scatters
 * @param transmitted S_T, likewise
 * @param lobe 0 for Lambert's pattern; else α of the directive one, ((1 + cos ψ) / 2)^α about the specular direction
 * @param tileM the longest side of a patch that scatters as one
 * @param seed of the scattered rays' random phases
 */
public record Roughness(double reflected, double transmitted, int lobe, double tileM, long seed) {
    public static final Roughness SMOOTH = new Roughness(0, 0, 0, 1, 0);

    boolean scatters() {
        return reflected > 0 || transmitted > 0;
    }

    /**
     * The share of the scattered power in a steradian, from the cosines of the angles off the normal and off the lobe.
     */
    double pattern(double cosIn, double cosOut, double cosOffSpecular) {
        return lobe == 0 ? cosOut / Math.PI : FastMath.pow(1 + cosOffSpecular, lobe) / lobeIntegral(cosIn);
    }

    /** Of (1 + cos ψ)^α over the half-space, term by term. */
    private double lobeIntegral(double cosIn) {
        double sum = 0;
        double oddSeries = 0;
        double oddTerm = 1;
        for (int power = 0; power <= lobe; power++) {
            if (power % 2 == 1) {
                oddSeries += oddTerm;
                oddTerm *= (1 - cosIn * cosIn) * power / (power + 1);
            }
            sum += CombinatoricsUtils.binomialCoefficientDouble(lobe, power)
                    / (power + 1)
                    * (power % 2 == 0 ? 1 : cosIn * oddSeries);
        }
        return 2 * Math.PI * sum;
    }
}
