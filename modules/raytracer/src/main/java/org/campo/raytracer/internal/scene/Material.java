package org.campo.raytracer.internal.scene;

/**
 * What a wall is made of, at one frequency.
 *
 * @param name as the scenario calls it
 * @param permittivity ε_r, 1 or more
 * @param conductivitySPerM σ
 * @param thicknessM it shapes the coefficients, but a wall takes no room
 * @param traversable whether a ray may pass through
 * @param twoSided whether the back reflects too; the front is the side from which the corners run anticlockwise
 */
public record Material(
        String name,
        double permittivity,
        double conductivitySPerM,
        double thicknessM,
        boolean traversable,
        boolean twoSided) {
    public Material withConductivity(double other) {
        return new Material(name, permittivity, other, thicknessM, traversable, twoSided);
    }
}
