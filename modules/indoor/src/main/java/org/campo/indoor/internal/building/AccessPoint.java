package org.campo.indoor.internal.building;

import org.campo.radio.internal.field.Mount;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;

/**
 * A transmitter in a building.
 *
 * @param place the file and line
 * @param name as results call it
 * @param position of its antenna
 * @param powerDbm all that it feeds the antenna
 * @param frequencyMhz its carrier
 * @param antenna as mounted
 * @param arrayMount how the array of a technique is turned here
 */
public record AccessPoint(
        String place,
        String name,
        Vec position,
        double powerDbm,
        double frequencyMhz,
        Radiator antenna,
        Mount arrayMount) {}
