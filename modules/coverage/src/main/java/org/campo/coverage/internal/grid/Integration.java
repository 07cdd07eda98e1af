package org.campo.coverage.internal.grid;

/** Stage 4: adds up the density, with the weights of the grid's rule. The sum is the chance that no link serves. */
final class Integration {
    private double outage;

    void apply(Samples samples) {
        double batch = 0;
        for (int i = 0; i < samples.count; i++) {
            batch += samples.densities[i] * samples.volumes[i];
        }
        outage += batch;
    }

    /** f. A grid that is too coarse can put it under 0. */
    double probability() {
        return 1 - outage;
    }
}
