package org.campo.radio.internal.field;

import org.hipparchus.util.FastMath;

/**
 * A point or a direction, with z up.
 *
 * @param x towards the east
 * @param y towards the north
 * @param z upwards
 */
public record Vec(double x, double y, double z) {
    public static final Vec UP = new Vec(0, 0, 1);

    /** The direction at an angle θ from straight up, and φ from x towards y, in radians. */
    public static Vec polar(double theta, double phi) {
        double level = FastMath.sin(theta);
        return new Vec(level * FastMath.cos(phi), level * FastMath.sin(phi), FastMath.cos(theta));
    }

    public Vec plus(Vec other) {
        return plus(1, other);
    }

    public Vec plus(double times, Vec other) {
        return new Vec(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    public Vec minus(Vec other) {
        return plus(-1, other);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vec unit() {
        return times(1 / length());
    }

    /** This at unit length, or {@code fallback} if it is too short to have a direction. */
    public Vec unitOr(Vec fallback) {
        return dot(this) < 1e-24 ? fallback : unit();
    }

    /** x, y or z. */
    public double along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public double theta() {
        return FastMath.atan2(Math.sqrt(x * x + y * y), z);
    }

    /** From −π to π. */
    public double phi() {
        return FastMath.atan2(y, x);
    }

    /** The horizontal unit vector across this direction. With θ̂ = φ̂ × this, it is the basis of a {@link Field}. */
    public Vec phiHat() {
        return UP.cross(this).unitOr(new Vec(0, 1, 0));
    }
}
