package org.campo.raytracer.internal;

import java.util.List;
import java.util.Optional;
import org.campo.radio.internal.FreeSpace;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Jones;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;

/**
 * A path and what it does to a wave. It holds no antenna, so any can be applied without tracing again.
 *
 * @param sequence a letter for each interaction: Reflection, Transmission, Diffraction or Scattering
 * @param vertices from the transmitter to the receiver
 * @param lengthM over all of them
 * @param departure the unit vector out of the transmitter
 * @param arrival the unit vector from the receiver back along the path
 * @param transfer from a field in the departure's basis to one in the arrival's; its power is the path's gain
 */
public record Ray(String sequence, List<Vec> vertices, double lengthM, Vec departure, Vec arrival, Jones transfer) {
    /** Its phase is random, so it adds in power unless that phase is asked for. */
    public boolean isScattered() {
        return sequence.indexOf('S') >= 0;
    }

    public double delayNs() {
        return lengthM / FreeSpace.LIGHT_M_PER_MICROSECOND * 1000;
    }

    /** The wave at the receiver, from an antenna that is fed a power of 1. */
    public Field waveFrom(Radiator transmitter) {
        return transfer.apply(transmitter.towards(departure));
    }

    /** What a receiver takes from it: one component for a real antenna, and both for an ideal one. */
    public Field received(Radiator transmitter, Optional<Radiator> receiver) {
        Field wave = waveFrom(transmitter);
        return receiver.isEmpty()
                ? wave
                : Field.THETA.times(receiver.get().towards(arrival).dot(wave));
    }
}
