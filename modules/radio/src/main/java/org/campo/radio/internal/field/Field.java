package org.campo.radio.internal.field;

/**
 * A plane wave's two components across its direction k.
 *
 * @param theta along θ̂ = φ̂ × k
 * @param phi along φ̂
 */
public record Field(Complex theta, Complex phi) {
    public static final Field THETA = new Field(Complex.ONE, Complex.ZERO);
    public static final Field PHI = new Field(Complex.ZERO, Complex.ONE);

    public double power() {
        return theta.power() + phi.power();
    }

    public Field plus(Field other) {
        return new Field(theta.plus(other.theta), phi.plus(other.phi));
    }

    public Field times(double factor) {
        return new Field(theta.times(factor), phi.times(factor));
    }

    public Field times(Complex factor) {
        return new Field(theta.times(factor), phi.times(factor));
    }

    /** What an antenna of this pattern picks up from a wave. Neither is conjugated, which keeps links reciprocal. */
    public Complex dot(Field other) {
        return theta.times(other.theta).plus(phi.times(other.phi));
    }

    /** The same wave in another basis, whose φ̂ is {@code cos} of this one's φ̂ and {@code sin} of its θ̂. */
    public Field turned(double cos, double sin) {
        return new Field(theta.times(cos).minus(phi.times(sin)), phi.times(cos).plus(theta.times(sin)));
    }
}
