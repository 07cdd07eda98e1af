package org.campo.radio.internal;

/** Path loss against distance, for one frequency and pair of heights. */
@FunctionalInterface
public interface LossCurve {
    /**
     * Takes the distances along the ground and along the line of sight as log10 of metres, since every model is linear
     * in those. Neither is under 0: nearer than 1 m counts as 1 m.
     */
    double lossDb(double logGroundM, double logSlantM);
}
