package org.campo.radio.internal;

import java.util.stream.IntStream;

/** An arctangent that is fast and gives the same bits on every machine, which neither of the JDK's is. */
final class Angles {
    private static final int KNOTS = 64;
    private static final double[] ARCTANGENTS = IntStream.rangeClosed(0, KNOTS)
            .mapToDouble(i -> StrictMath.atan((double) i / KNOTS))
            .toArray();

    private Angles() {}

    /** As {@link Math#atan2}, in degrees, within 1e-9. */
    static double atan2Deg(double y, double x) {
        double alongX = Math.abs(x);
        double alongY = Math.abs(y);
        double angle = alongY > alongX ? 90 - firstOctantDeg(alongX, alongY) : firstOctantDeg(alongY, alongX);
        return Math.copySign(x < 0 ? 180 - angle : angle, y);
    }

    /** atan t = atan k + atan((t − k) / (1 + t k)), where k is the nearest knot. */
    private static double firstOctantDeg(double opposite, double adjacent) {
        if (adjacent == 0) {
            return 0;
        }
        double tangent = opposite / adjacent;
        int knot = (int) (tangent * KNOTS + 0.5);
        double near = knot * (1.0 / KNOTS);
        double rest = (tangent - near) / (1 + tangent * near);
        return Math.toDegrees(ARCTANGENTS[knot] + rest * (1 - rest * rest * (1.0 / 3)));
    }
}
