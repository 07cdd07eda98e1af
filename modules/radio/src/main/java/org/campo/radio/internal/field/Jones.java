package org.campo.radio.internal.field;

/**
 * What a path or an interaction does to a wave of any polarisation.
 *
 * @param ofTheta what comes out for a unit wave along θ̂
 * @param ofPhi and along φ̂
 */
public record Jones(Field ofTheta, Field ofPhi) {
    public static final Jones IDENTITY = new Jones(Field.THETA, Field.PHI);
    public static final Jones ZERO = IDENTITY.times(Complex.ZERO);

    public Field apply(Field wave) {
        return ofTheta.times(wave.theta()).plus(ofPhi.times(wave.phi()));
    }

    public Jones then(Jones next) {
        return new Jones(next.apply(ofTheta), next.apply(ofPhi));
    }

    /** This, and then a factor on each component. */
    public Jones thenScaled(Field factors) {
        return new Jones(scaled(ofTheta, factors), scaled(ofPhi, factors));
    }

    private static Field scaled(Field wave, Field factors) {
        return new Field(wave.theta().times(factors.theta()), wave.phi().times(factors.phi()));
    }

    /** This, and then the change of basis of {@link Field#turned}. */
    public Jones thenTurned(double cos, double sin) {
        return new Jones(ofTheta.turned(cos, sin), ofPhi.turned(cos, sin));
    }

    public Jones plus(Jones other) {
        return new Jones(ofTheta.plus(other.ofTheta), ofPhi.plus(other.ofPhi));
    }

    public Jones times(Complex factor) {
        return new Jones(ofTheta.times(factor), ofPhi.times(factor));
    }

    /** The power gain for a wave of random polarisation. */
    public double meanGain() {
        return (ofTheta.power() + ofPhi.power()) / 2;
    }
}
