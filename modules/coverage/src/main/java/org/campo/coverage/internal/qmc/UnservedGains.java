package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import org.campo.coverage.internal.math.Decibels;

/**
 * The closed form. When the leading cells gain a common factor, every link's test is linear in it, so the factors at
 * which no link serves are an interval. Each link, of any carrier, narrows it.
 */
final class UnservedGains {
    private final Kernel kernel;
    private final float perSigma;
    private final float[] lower = Kernel.row(0);
    private final float[] upper = Kernel.row(Kernel.LARGEST);
    private final float[] chances = Kernel.row(0);

    /** {@code sigmaDb} is that of the factor. */
    UnservedGains(Kernel kernel, double sigmaDb) {
        this.kernel = kernel;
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
