package org.campo.raytracer.internal;

import java.util.Optional;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;
import org.jspecify.annotations.Nullable;

/** Adds up the rays of one link. Gains are shares of the power that the transmitter is fed. */
public final class RaySum {
    private final Radiator transmitter;
    private final @Nullable Radiator receiver;
    private final boolean scatteredInPhase;

    /** The field along x, y and z. */
    private final Complex[] field = {Complex.ZERO, Complex.ZERO, Complex.ZERO};

    private Complex voltage = Complex.ZERO;
    private double scatteredField;
    private double scatteredGain;
    private double gain;
    private double delays;
    private double squaredDelays;
    private int rays;

    /** With no {@code receiver}, it is ideal: isotropic, and matched to any polarisation. */
    public RaySum(Radiator transmitter, Optional<Radiator> receiver, boolean scatteredInPhase) {
        this.transmitter = transmitter;
        this.receiver = receiver.orElse(null);
        this.scatteredInPhase = scatteredInPhase;
    }

    /** Adds a ray, and returns its own amplitude. At an ideal receiver, its phase is that of its larger component. */
    public Complex add(Ray ray) {
        Field wave = ray.waveFrom(transmitter);
        Complex larger = wave.theta().power() >= wave.phi().power() ? wave.theta() : wave.phi();
        Complex amplitude = receiver != null
                ? receiver.towards(ray.arrival()).dot(wave)
                : larger.power() == 0 ? larger : larger.times(Math.sqrt(wave.power() / larger.power()));
        double own = amplitude.power();
        rays++;
        gain += own;
        delays += own * ray.delayNs();
        squaredDelays += own * ray.delayNs() * ray.delayNs();
        if (ray.isScattered() && !scatteredInPhase) {
            scatteredGain += own;
            scatteredField += wave.power();
        } else {
            voltage = voltage.plus(amplitude);
            Vec phi = ray.arrival().phiHat();
            Vec theta = phi.cross(ray.arrival());
            for (int axis = 0; axis < field.length; axis++) {
                field[axis] = field[axis]
                        .plus(wave.theta().times(theta.along(axis)))
                        .plus(wave.phi().times(phi.along(axis)));
            }
        }
        return amplitude;
    }

    public int rays() {
        return rays;
    }

    /** The sum of the rays' powers: the local mean. */
    public double incoherentGain() {
        return gain;
    }

    public double coherentGain() {
        return receiver == null ? fieldGain() : voltage.power() + scatteredGain;
    }

    /** The coherent gain at an ideal receiver, whatever the antenna there. */
    public double fieldGain() {
        return field[0].power() + field[1].power() + field[2].power() + scatteredField;
    }

    public double meanDelayNs() {
        return delays / gain;
    }

    /** The r.m.s. spread about the mean delay. */
    public double delaySpreadNs() {
        return Math.sqrt(Math.max(squaredDelays / gain - meanDelayNs() * meanDelayNs(), 0));
    }
}
