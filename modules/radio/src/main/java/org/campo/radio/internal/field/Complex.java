package org.campo.radio.internal.field;

import org.hipparchus.util.FastMath;

/**
 * A phasor, with time as exp(jωt). Hipparchus's own checks for NaN and infinity at every step, which is too slow here.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    public static Complex polar(double size, double phase) {
        var turn = FastMath.sinCos(phase);
        return new Complex(size * turn.cos(), size * turn.sin());
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex over(Complex other) {
        return times(other.conjugate()).times(1 / other.power());
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    /** The square of its size. */
    public double power() {
        return re * re + im * im;
    }

    public double phase() {
        return FastMath.atan2(im, re);
    }

    /** For a number whose real part is not negative. */
    public Complex sqrt() {
        double real = Math.sqrt((Math.sqrt(power()) + re) / 2);
        return real == 0 ? ZERO : new Complex(real, im / (2 * real));
    }
}
