package org.campo.radio.internal.array;

import java.util.List;
import java.util.stream.IntStream;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;
import org.hipparchus.util.FastMath;

/**
 * The figures of a beam, in its array's frame.
 *
 * @param peak the direction of the main lobe's top
 * @param directivityDbi there
 * @param azimuthWidthDeg between the half-power directions across the array; 360 if the gain never halves
 * @param elevationWidthDeg likewise, up it
 * @param sideLobeDb how far under the peak the highest other lobe lies on the array's two axes; NaN if there is none
 */
public record Lobes(
        Vec peak, double directivityDbi, double azimuthWidthDeg, double elevationWidthDeg, double sideLobeDb) {
    private static final int SAMPLES = 8000;

    public static Lobes of(Radiator beam, Vec aim) {
        Vec peak = climb(beam, aim);
        double top = beam.towards(peak).power();
        double side = Math.max(highestSideLobe(beam, peak, true), highestSideLobe(beam, peak, false));
        Vec phi = peak.phiHat();
        return new Lobes(
                peak,
                10 * FastMath.log10(top),
                widthDeg(beam, peak, phi),
                widthDeg(beam, peak, phi.cross(peak)),
                side > 0 ? 10 * FastMath.log10(top / side) : Double.NaN);
    }

    /** An element's own pattern, or a null, pulls the top a little off the aim. */
    private static Vec climb(Radiator beam, Vec aim) {
        Vec best = aim;
        for (double step = 0.004; step > 1e-7; ) {
            Vec from = best;
            Vec phi = from.phiHat();
            for (Vec tangent : List.of(phi, phi.times(-1), phi.cross(from), from.cross(phi))) {
                Vec tried = from.plus(step, tangent).unit();
                best = beam.towards(tried).power() > beam.towards(best).power() * (1 + 1e-12) ? tried : best;
            }
            step /= best.equals(from) ? 2 : 1;
        }
        return best;
    }

    private static double widthDeg(Radiator beam, Vec peak, Vec tangent) {
        double half = beam.towards(peak).power() / 2;
        return IntStream.of(-1, 1)
                .mapToDouble(sense -> IntStream.range(1, 2 * SAMPLES)
                        .mapToDouble(i -> i * Math.PI / (2 * SAMPLES))
                        .filter(angle ->
                                beam.towards(peak.times(FastMath.cos(angle)).plus(sense * FastMath.sin(angle), tangent))
                                                .power()
                                        < half)
                        .map(angle -> Math.toDegrees(angle) - 45.0 / SAMPLES)
                        .findFirst()
                        .orElse(180))
                .sum();
    }

    /** Along the line through the peak on which only one of the two array factors varies, in front of the array. */
    private static double highestSideLobe(Radiator beam, Vec peak, boolean across) {
        double fixed = across ? peak.z() : peak.y();
        double reach = Math.sqrt(Math.max(1 - fixed * fixed, 0));
        double start = across ? peak.y() : peak.z();
        double highest = 0;
        for (double end : new double[] {-reach, reach}) {
            double last = Double.POSITIVE_INFINITY;
            boolean pastMainLobe = false;
            for (int i = 1; i <= SAMPLES; i++) {
                double free = start + (end - start) * i / SAMPLES;
                double ahead = Math.sqrt(Math.max(reach * reach - free * free, 0));
                double gain = beam.towards(across ? new Vec(ahead, free, fixed) : new Vec(ahead, fixed, free))
                        .power();
                pastMainLobe |=
                        gain > last * (1 + 1e-9) && last < beam.towards(peak).power() / 2;
                highest = pastMainLobe ? Math.max(highest, gain) : highest;
                last = gain;
            }
        }
        return highest;
    }
}
