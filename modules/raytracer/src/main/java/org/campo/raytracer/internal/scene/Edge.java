package org.campo.raytracer.internal.scene;

import org.campo.radio.internal.field.Vec;
import org.hipparchus.util.FastMath;

/**
 * A straight edge that diffracts: a wedge whose open side spans more than half a turn. A wall's free side spans a whole
 * one.
 *
 * @param start one end
 * @param axis the unit vector along it
 * @param lengthM from that end
 * @param across the unit vector along its first face, from which azimuths run anticlockwise about the axis
 * @param opening the azimuth of its last face
 * @param first the wall at azimuth 0
 * @param last the wall at the other side of the opening
 */
public record Edge(Vec start, Vec axis, double lengthM, Vec across, double opening, Wall first, Wall last)
        implements Anchor {
    @Override
    public boolean liesInPlaneOf(Wall wall) {
        return Math.abs(wall.normal().dot(axis)) < Edges.PARALLEL && Math.abs(wall.heightOf(start)) < 2 * Scene.TOUCH_M;
    }

    public Vec at(double alongM) {
        return start.plus(alongM, axis);
    }

    public double alongOf(Vec point) {
        return point.minus(start).dot(axis);
    }

    public double distanceTo(Vec point) {
        return point.minus(start).cross(axis).length();
    }

    /** From 0 to 2π. */
    public double azimuthOf(Vec direction) {
        double azimuth = FastMath.atan2(direction.dot(axis.cross(across)), direction.dot(across));
        return azimuth < 0 ? azimuth + 2 * Math.PI : azimuth;
    }

    /** The unit vector from a face into the opening. */
    public Vec outOf(boolean firstFace) {
        Vec round = axis.cross(across);
        return firstFace ? round : across.times(FastMath.sin(opening)).plus(-FastMath.cos(opening), round);
    }

    /** Whether it is the free side of one wall. */
    public boolean isThin() {
        return opening > 2 * Math.PI - 1e-6;
    }
}
