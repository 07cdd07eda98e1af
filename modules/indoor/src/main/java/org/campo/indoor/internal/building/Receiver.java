package org.campo.indoor.internal.building;

import java.util.Optional;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;

/**
 * A point at which a building's signals are found.
 *
 * @param position of its antenna
 * @param antenna nothing for an ideal one, which is isotropic and matched to any polarisation
 * @param gainDb on top of the antenna's
 */
public record Receiver(Vec position, Optional<Radiator> antenna, double gainDb) {}
