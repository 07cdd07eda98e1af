package org.campo.indoor.internal.technique;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What one cell would give a receiver, as shares of its total power.
 *
 * @param signal from the beam that would serve
 * @param sector of that beam
 * @param rank of the ray that it follows; 0 for none
 * @param sectors for each beam that the cell sends at once, what it brings with each user that it may be serving
 */
record LinkGains(double signal, int sector, int rank, List<double[]> sectors) {
    static LinkGains of(double signal, double interference) {
        return new LinkGains(signal, 0, 0, List.of(new double[] {interference}));
    }

    /** While it serves this receiver, or others. {@code users} picks from or averages over a beam's users. */
    double interference(boolean serving, ToDoubleFunction<double[]> users) {
        double sum = 0;
        for (int beam = 0; beam < sectors.size(); beam++) {
            sum += serving && (beam == sector || sectors.size() == 1) ? 0 : users.applyAsDouble(sectors.get(beam));
        }
        return sum;
    }

    static double mean(double[] users) {
        return Arrays.stream(users).sum() / users.length;
    }
}
