package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import org.campo.coverage.internal.math.Decibels;

/**
 * The closed form. When the leading cells gain a common factor, every link's test is linear in it, so the factors at
 * which no link serves are an interval. Each link, of any carrier, narrows it.
 */
final class UnservedGains {
    private final Kernel kernel;
    private final float[] lower = Kernel.row(0);
    private final float[] upper = Kernel.row(Kernel.LARGEST);
    private final float[] chances = Kernel.row(0);
    private float perSigma;

    /** {@code sigmaDb} is that of the factor. */
    UnservedGains(Kernel kernel, double sigmaDb) {
        this.kernel = kernel;
        setSigmaDb(sigmaDb);
    }

    void setSigmaDb(double sigmaDb) {
        perSigma = (float) (1 / (sigmaDb * Decibels.NEPERS));
    }

    /** The signal is {@code signals} × scale after division by γ, and {@code signals} must exceed floors × level. */
    void addLeader(float[] signals, float scale, float[] ofLeaders, float[] ofOthers, float[] floors, float level) {
        kernel.boundAbove(signals, scale, ofLeaders, ofOthers, floors, level, upper);
    }

    /** The signals must be 0 where they miss the level. */
    void addRival(float[] signals, float scale, float[] ofLeaders, float[] ofOthers) {
        kernel.boundBelow(signals, scale, ofLeaders, ofOthers, lower);
    }

    /**
     * On a carrier, where only the strongest site may serve. The leader has this signal and causes this interference,
     * which are 0 if it lacks the carrier.
     */
    void addStrongestRival(float[] strongest, float[] capacities, float[] ofOthers, float signal, float interference) {
        kernel.boundByRival(strongest, capacities, ofOthers, reciprocal(signal), reciprocal(interference), lower);
    }

    /** On a carrier, the leader must outdo the strongest rival, have headroom for the others, and pass its level. */
    void addStrongestLeader(
            float[] strongest, float[] ofOthers, float[] floors, float signal, float headroom, float leastGain) {
        kernel.boundByLargest(strongest, reciprocal(signal), ofOthers, reciprocal(headroom), floors, leastGain, upper);
    }

    private static float reciprocal(float value) {
        return Math.min(1 / value, Kernel.LARGEST);
    }

    /** The chance of a factor outside the interval, which is then made whole again. */
    float[] takeChances() {
        Arrays.fill(chances, 0);
        kernel.addChances(lower, perSigma, chances);
        kernel.addChances(upper, -perSigma, chances);
        Arrays.fill(lower, 0);
        Arrays.fill(upper, Kernel.LARGEST);
        return chances;
    }
}
