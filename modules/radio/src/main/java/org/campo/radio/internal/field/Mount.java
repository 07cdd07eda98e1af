package org.campo.radio.internal.field;

import java.util.function.UnaryOperator;

/** How an antenna is turned: about the fixed x, then y, then z axis, each by the right-hand rule. */
public final class Mount {

    private final Vec xAxis;
    private final Vec yAxis;
    private final Vec zAxis;

    public Mount(double aboutXDeg, double aboutYDeg, double aboutZDeg) {
        Vec x = new Vec(1, 0, 0);
        Vec y = new Vec(0, 1, 0);
        UnaryOperator<Vec> turn = axis -> about(Vec.UP, aboutZDeg, about(y, aboutYDeg, about(x, aboutXDeg, axis)));
        xAxis = turn.apply(x);
        yAxis = turn.apply(y);
        zAxis = turn.apply(Vec.UP);
    }

    /** Rodrigues's formula. */
    private static Vec about(Vec axis, double angleDeg, Vec vector) {
        Complex turn = Complex.polar(1, Math.toRadians(angleDeg));
        return vector.times(turn.re())
                .plus(turn.im(), axis.cross(vector))
                .plus((1 - turn.re()) * axis.dot(vector), axis);
    }

    public Vec inOwnFrame(Vec vector) {
        return new Vec(vector.dot(xAxis), vector.dot(yAxis), vector.dot(zAxis));
    }

    public Radiator carrying(Radiator own) {
        return direction -> {
            Vec ownDirection = inOwnFrame(direction);
            Vec ownPhi = ownDirection.phiHat();
            Vec wantedPhi = inOwnFrame(direction.phiHat());
            return own.towards(ownDirection).turned(wantedPhi.dot(ownPhi), wantedPhi.dot(ownPhi.cross(ownDirection)));
        };
    }
}
