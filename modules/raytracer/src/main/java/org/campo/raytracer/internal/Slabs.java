package org.campo.raytracer.internal;

import org.campo.radio.internal.FreeSpace;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.raytracer.internal.scene.Material;
import org.hipparchus.util.FastMath;

/**
 * The specular coefficients of walls as lossy slabs (ITU-R P.2040), less what their roughness scatters. Each comes as a
 * {@link Field} of factors, with φ̂ across the plane of incidence: a perfect conductor reflects with θ = 1 and φ = −1.
 */
final class Slabs {
    private static final double VACUUM_PERMITTIVITY = 8.8541878128e-12;

    private final double wavenumber;
    private final double lossPerConductivity;
    private final double specularReflected;
    private final double specularTransmitted;

    Slabs(double frequencyMhz, Roughness roughness) {
        wavenumber = 2 * Math.PI / FreeSpace.wavelengthM(frequencyMhz);
        lossPerConductivity = 1 / (2e6 * Math.PI * frequencyMhz * VACUUM_PERMITTIVITY);
        specularReflected = Math.sqrt(1 - roughness.reflected() * roughness.reflected());
        specularTransmitted = Math.sqrt(1 - roughness.transmitted() * roughness.transmitted());
    }

    double wavenumber() {
        return wavenumber;
    }

    /** {@code cos} is that of the angle off the normal. */
    Field specular(Material material, double cos, boolean through) {
        return whole(material, cos, through).times(through ? specularTransmitted : specularReflected);
    }

    /**
     * With the scattered part. A wall takes no room, so a transmission is given back the phase of the air that it
     * replaces.
     */
    Field whole(Material material, double cos, boolean through) {
        Complex permittivity =
                new Complex(material.permittivity(), -material.conductivitySPerM() * lossPerConductivity);
        Complex root = new Complex(permittivity.re() - 1 + cos * cos, permittivity.im()).sqrt();
        double depth = wavenumber * material.thicknessM();
        Complex pass = Complex.polar(FastMath.exp(depth * root.im()), -depth * root.re());
        Complex delay = through
                ? Complex.polar(material.traversable() ? 1 : 0, depth * cos).times(pass)
                : Complex.ZERO;
        return new Field(
                coefficient(permittivity.times(cos), root, pass, delay, through),
                coefficient(new Complex(cos, 0), root, pass, delay, through));
    }

    private static Complex coefficient(Complex outside, Complex inside, Complex pass, Complex delay, boolean through) {
        Complex fresnel = outside.minus(inside).over(outside.plus(inside));
        Complex squared = fresnel.times(fresnel);
        Complex roundTrip = pass.times(pass);
        Complex first = through ? Complex.ONE.minus(squared).times(delay) : fresnel.times(Complex.ONE.minus(roundTrip));
        return first.over(Complex.ONE.minus(squared.times(roundTrip)));
    }
}
