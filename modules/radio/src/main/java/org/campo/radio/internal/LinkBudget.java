package org.campo.radio.internal;

/**
 * A link between two antennas that face each other, by Friis's equation with any model's loss.
 *
 * @param budgetDbm the power sent, plus both gains, less the other losses
 * @param mastM the transmitter's height
 */
public record LinkBudget(double budgetDbm, double mastM) {
    /** log₁₀ of the longest range, in metres. */
    private static final double FARTHEST = 12;

    /** G = 4π A_e / λ². */
    public static double gainDbiOf(double effectiveAreaM2, double frequencyMhz) {
        return 10 * StrictMath.log10(effectiveAreaM2 / (4 * Math.PI)) + FreeSpace.atOneMetreDb(frequencyMhz);
    }

    public double lossDb(PathLoss model, double distanceM) {
        return model.overLevelGround(mastM).lossDb(distanceM, distanceM);
    }

    /** The distance at which the mean power falls to this level, or 0 if it is under it at 1 m. */
    public double rangeM(PathLoss model, double levelDbm) {
        double near = 0;
        double far = 0;
        // Outwards by decades, so that a model is not asked about distances far beyond the answer.
        while (far < FARTHEST && reaches(model, far, levelDbm)) {
            near = far++;
        }
        while (far - near > 1e-12) {
            double middle = (near + far) / 2;
            if (reaches(model, middle, levelDbm)) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return near == 0 ? 0 : StrictMath.pow(10, near);
    }

    private boolean reaches(PathLoss model, double logM, double levelDbm) {
        return budgetDbm - lossDb(model, StrictMath.pow(10, logM)) > levelDbm;
    }
}
