package org.campo.raytracer.internal.scene;

/** The building materials of ITU-R P.2040: ε_r = a f^b and σ = c f^d, with f in GHz. */
public enum ItuMaterial {
    CONCRETE(1, 100, 5.24, 0, 0.0462, 0.7822),
    BRICK(1, 40, 3.91, 0, 0.0238, 0.16),
    PLASTERBOARD(1, 100, 2.73, 0, 0.0085, 0.9395),
    WOOD(0.001, 100, 1.99, 0, 0.0047, 1.0718),
    GLASS(0.1, 100, 6.31, 0, 0.0036, 1.3394),
    CEILING_BOARD(1, 100, 1.48, 0, 0.0011, 1.075),
    CHIPBOARD(1, 100, 2.58, 0, 0.0217, 0.78),
    MARBLE(1, 60, 7.074, 0, 0.0055, 0.9262),
    METAL(1, 100, 1, 0, 1e7, 0),
    MEDIUM_DRY_GROUND(1, 10, 15, -0.1, 0.035, 1.63);

    private final double leastGhz;
    private final double mostGhz;
    private final double a;
    private final double b;
    private final double c;
    private final double d;

    ItuMaterial(double leastGhz, double mostGhz, double a, double b, double c, double d) {
        this.leastGhz = leastGhz;
        this.mostGhz = mostGhz;
        this.a = a;
        this.b = b;
        this.c = c;
        this.d = d;
    }

    public double leastMhz() {
        return leastGhz * 1000;
    }

    public double mostMhz() {
        return mostGhz * 1000;
    }

    public Material at(double frequencyMhz, String name, double thicknessM) {
        double ghz = frequencyMhz / 1000;
        return new Material(
                name, a * StrictMath.pow(ghz, b), c * StrictMath.pow(ghz, d), thicknessM, this != METAL, true);
    }
}
