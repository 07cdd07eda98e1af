package org.campo.geo.internal.crs;

import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.cosh;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sinh;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.tan;
import static java.lang.StrictMath.tanh;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * Hotine's oblique Mercator (EPSG methods 9812 and 9815), which Proj4J misplaces by kilometres. The symbols are those
 * of IOGP's Guidance Note 7-2, on an ellipsoid of radius 1, with its powers of t written as isometric latitudes.
 */
final class Hotine extends OwnProjection {
    private static final long serialVersionUID = 1;

    private final double bigA;
    private final double bigB;
    private final double logH;
    private final double gamma0;
    private final double gammaC;
    private final double uC;

    Hotine(Definition definition, Projection given) {
        super(definition, given);
        double phiC = given.getProjectionLatitude();
        double alphaC = Math.toRadians(definition.number("alpha", 0));
        double flattened = 1 - es * sin(phiC) * sin(phiC);
        gammaC = Math.toRadians(definition.number("gamma", definition.number("alpha", 0)));
        bigB = sqrt(1 + es * StrictMath.pow(cos(phiC), 4) / (1 - es));
        bigA = bigB * given.getScaleFactor() * sqrt(1 - es) / flattened;
        double d = Math.max(1, bigB * sqrt(1 - es) / (cos(phiC) * sqrt(flattened)));
        double g = Math.copySign(sqrt(d * d - 1), phiC);
        logH = log(d + g) - bigB * isometric(phiC);
        gamma0 = asin(sin(alphaC) / d);
        uC = definition.parameters().containsKey("no_uoff") ? 0 : bigA / bigB * atan2(g, Math.abs(cos(alphaC)));
        setProjectionLongitude(Math.toRadians(definition.number("lonc", 0))
                - asin(Math.max(-1, Math.min(g * tan(gamma0), 1))) / bigB);
        initialize();
    }

    private static double atanh(double x) {
        return log((1 + x) / (1 - x)) / 2;
    }

    private double isometric(double phi) {
        return atanh(sin(phi)) - e * atanh(e * sin(phi));
    }

    @Override
    protected ProjCoordinate project(double lambda, double phi, ProjCoordinate out) {
        double logQ = logH + bigB * isometric(phi);
        double bigV = sin(bigB * lambda);
        double v = -bigA / bigB * atanh((sinh(logQ) * sin(gamma0) - bigV * cos(gamma0)) / cosh(logQ));
        double u = bigA / bigB * atan2(sinh(logQ) * cos(gamma0) + bigV * sin(gamma0), cos(bigB * lambda)) - uC;
        out.x = v * cos(gammaC) + u * sin(gammaC);
        out.y = u * cos(gammaC) - v * sin(gammaC);
        return out;
    }

    @Override
    protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate out) {
        double logQ = -bigB / bigA * (x * cos(gammaC) - y * sin(gammaC));
        double along = bigB / bigA * (y * cos(gammaC) + x * sin(gammaC) + uC);
        double psi = (atanh((sin(along) * cos(gamma0) + sinh(logQ) * sin(gamma0)) / cosh(logQ)) - logH) / bigB;
        double sine = tanh(psi);
        // Each round gains two digits.
        for (int round = 0; round < 7; round++) {
            sine = tanh(psi + e * atanh(e * sine));
        }
        out.x = -atan2(sinh(logQ) * cos(gamma0) - sin(along) * sin(gamma0), cos(along)) / bigB;
        out.y = asin(sine);
        return out;
    }
}
