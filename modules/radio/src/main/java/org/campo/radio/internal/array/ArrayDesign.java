package org.campo.radio.internal.array;

import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;

/** An array with a fixed beam, which each cell that carries it may tilt further down. */
public interface ArrayDesign {
    Vec aim(double tiltDeg);

    Radiator beam(double tiltDeg);
}
