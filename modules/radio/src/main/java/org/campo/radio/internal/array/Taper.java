package org.campo.radio.internal.array;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/** The amplitudes along one side of an array, with 1 at its ends. */
public enum Taper {
    UNIFORM,
    /** Dolph's: all side lobes are equal, and the beam is the narrowest that they allow. */
    CHEBYSHEV;

    double[] amplitudes(int count, double sideLobeDb) {
        if (this == UNIFORM || count < 3) {
            return DoubleStream.generate(() -> 1).limit(count).toArray();
        }
        // The pattern is T(x₀ cos(ψ / 2)), and the weights are its inverse Fourier transform.
        double stretch = FastMath.cosh(FastMath.acosh(FastMath.pow(10, sideLobeDb / 20)) / (count - 1));
        double[] weights = IntStream.range(0, count)
                .mapToDouble(n -> IntStream.range(0, count)
                        .mapToDouble(k -> chebyshev(count - 1, stretch * FastMath.cos(Math.PI * k / count))
                                * FastMath.cos(Math.PI * k * Math.abs(2 * n - count + 1) / count))
                        .sum())
                .toArray();
        return Arrays.stream(weights).map(weight -> weight / weights[0]).toArray();
    }

    private static double chebyshev(int order, double x) {
        double size = Math.abs(x) <= 1
                ? FastMath.cos(order * FastMath.acos(Math.abs(x)))
                : FastMath.cosh(order * FastMath.acosh(Math.abs(x)));
        return x < 0 && order % 2 == 1 ? -size : size;
    }
}
