package org.campo.radio.internal.terrain;

import org.campo.radio.internal.FreeSpace;
import org.hipparchus.util.FastMath;

/**
 * Diffraction over a smooth sphere at any distance: ITU-R P.526-15, section 3.2, and P.1812-6, section 4.3.2.
 *
 * @param frequencyMhz 10 or more
 * @param vertical whether the polarisation is vertical, and else it is horizontal
 * @param seaShare of the path, from 0 to 1
 */
public record SphericalEarth(double frequencyMhz, boolean vertical, double seaShare) {
    private static final Ground LAND = new Ground(22, 0.003);
    private static final Ground SEA = new Ground(80, 5);

    /** An antenna on the surface itself would have no horizon. */
    private static final double LOWEST_M = 1e-3;

    private record Ground(double permittivity, double conductivitySPerM) {}

    /** In vertical polarisation. */
    public static SphericalEarth land(double frequencyMhz) {
        return new SphericalEarth(frequencyMhz, true, 0);
    }

    /** The loss beyond that of free space. The radius is the effective one, and the heights are over the sphere. */
    public double lossDb(double radiusM, double lengthM, double mastM, double receiverM) {
        double firstM = Math.max(mastM, LOWEST_M);
        double secondM = Math.max(receiverM, LOWEST_M);
        double roots = Math.sqrt(firstM) + Math.sqrt(secondM);
        double grazingRadiusM = lengthM * lengthM / (2 * roots * roots);
        if (radiusM <= grazingRadiusM) {
            return firstTermDb(radiusM, lengthM, firstM, secondM);
        }
        double clearance = clearance(radiusM, lengthM, firstM, secondM);
        return clearance >= 1
                ? 0
                : (1 - clearance) * Math.max(0, firstTermDb(grazingRadiusM, lengthM, firstM, secondM));
    }

    /** The ray's height over the point of reflection, as a share of the height at which it loses nothing. */
    private double clearance(double radiusM, double lengthM, double firstM, double secondM) {
        double c = (firstM - secondM) / (firstM + secondM);
        double m = lengthM * lengthM / (4 * radiusM * (firstM + secondM));
        double root = Math.sqrt(3 * m / (m + 1));
        // The Recommendation's cos(π/3 + arccos(x)/3), in a form that keeps its digits on a nearly flat earth.
        double b = 2 / root * FastMath.sin(FastMath.asin(1.5 * c * root / (m + 1)) / 3);
        double beforeM = lengthM / 2 * (1 + b);
        double afterM = lengthM - beforeM;
        double heightM = ((firstM - beforeM * beforeM / (2 * radiusM)) * afterM
                        + (secondM - afterM * afterM / (2 * radiusM)) * beforeM)
                / lengthM;
        return heightM / (0.552 * Math.sqrt(beforeM * afterM * FreeSpace.wavelengthM(frequencyMhz) / lengthM));
    }

    private double firstTermDb(double radiusM, double lengthM, double firstM, double secondM) {
        double landDb = firstTermDb(LAND, radiusM / 1000, lengthM / 1000, firstM, secondM);
        return seaShare == 0
                ? landDb
                : (1 - seaShare) * landDb
                        + seaShare * firstTermDb(SEA, radiusM / 1000, lengthM / 1000, firstM, secondM);
    }

    /** The first term of the residue series: P.526-15, section 3.1.1, and P.1812-6, section 4.3.3. */
    private double firstTermDb(Ground ground, double radiusKm, double lengthKm, double firstM, double secondM) {
        double ghz = frequencyMhz / 1000;
        double scale = FastMath.cbrt(radiusKm * ghz);
        double conduction = square(18 * ground.conductivitySPerM / ghz);
        double k = 0.036 / scale / Math.sqrt(Math.sqrt(square(ground.permittivity - 1) + conduction));
        if (vertical) {
            k *= Math.sqrt(square(ground.permittivity) + conduction);
        }
        double k2 = k * k;
        double beta = (1 + 1.6 * k2 + 0.67 * k2 * k2) / (1 + 4.5 * k2 + 1.53 * k2 * k2);
        double x = 21.88 * beta * scale / radiusKm * lengthKm;
        double distanceDb = x >= 1.6
                ? 11 + 10 * FastMath.log10(x) - 17.6 * x
                : -20 * FastMath.log10(x) - 5.6488 * FastMath.pow(x, 1.425);
        double bPerM = 0.9575 * beta * beta * ghz / scale;
        double leastDb = 2 + 20 * FastMath.log10(k);
        return -distanceDb
                - Math.max(heightGainDb(bPerM * firstM), leastDb)
                - Math.max(heightGainDb(bPerM * secondM), leastDb);
    }

    /** G(Y), with B = βY. */
    private static double heightGainDb(double b) {
        return b > 2
                ? 17.6 * Math.sqrt(b - 1.1) - 5 * FastMath.log10(b - 1.1) - 8
                : 20 * FastMath.log10(b + 0.1 * b * b * b);
    }

    private static double square(double value) {
        return value * value;
    }
}
