package org.campo.radio.internal.array;

import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/** The elements along one axis of an array. */
public final class ElementRow {
    private final double[] amplitudes;
    private final double spacing;

    /** {@code spacing} is in wavelengths. */
    public ElementRow(int count, double spacing, Taper taper, double sideLobeDb) {
        amplitudes = taper.amplitudes(count, sideLobeDb);
        this.spacing = spacing;
    }

    public int count() {
        return amplitudes.length;
    }

    public double amplitude(int element) {
        return amplitudes[element];
    }

    double spacing() {
        return spacing;
    }

    /** ψ: the phase from one element to the next, for a direction with this cosine to the axis. */
    double phase(double cosine) {
        return 2 * Math.PI * spacing * cosine;
    }

    /** The array factor, which is real about the middle, from cos(ψ / 2) by the recurrence for cos(k ψ / 2). */
    double factor(double halfCosine) {
        boolean odd = amplitudes.length % 2 == 1;
        double twice = 4 * halfCosine * halfCosine - 2;
        double before = odd ? 1 : halfCosine;
        double now = odd ? twice / 2 : halfCosine;
        double sum = odd ? amplitudes[amplitudes.length / 2] / 2 : 0;
        for (int element = (amplitudes.length + 1) / 2; element < amplitudes.length; element++) {
            sum += amplitudes[element] * now;
            double next = twice * now - before;
            before = now;
            now = next;
        }
        return 2 * sum;
    }

    /** For each distance between two elements, the sum of the products of their weights when steered to this cosine. */
    double[] pairs(double cosine) {
        return IntStream.range(0, count())
                .mapToDouble(apart -> (apart == 0 ? 1 : 2 * FastMath.cos(apart * phase(cosine)))
                        * IntStream.range(apart, count())
                                .mapToDouble(n -> amplitudes[n] * amplitudes[n - apart])
                                .sum())
                .toArray();
    }
}
