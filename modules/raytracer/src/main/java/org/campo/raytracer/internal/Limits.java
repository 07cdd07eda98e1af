package org.campo.raytracer.internal;

/**
 * The most interactions of a path.
 *
 * @param reflections specular ones
 * @param transmissions through walls
 * @param diffractions up to 2
 * @param bounces reflections, diffractions and a scattering together
 * @param interactions of all kinds together
 */
public record Limits(int reflections, int transmissions, int diffractions, int bounces, int interactions) {
    /** The most reflections of a path that has so many other bounces; negative if it may not have them. */
    int reflectionsBeside(int others) {
        return Math.min(reflections, Math.min(bounces, interactions) - others);
    }

    /** The most transmissions of a path with so many bounces. */
    int transmissionsBeside(int others) {
        return Math.min(transmissions, interactions - others);
    }
}
