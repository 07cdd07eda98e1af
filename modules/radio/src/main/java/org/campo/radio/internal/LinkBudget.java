package org.campo.radio.internal;

/**
 * A link between two antennas that face each other, by Friis's equation with any model's loss.
 *
 * @param budgetDbm the power sent, plus both gains, less the other losses
 * @param frequencyMhz the carrier
 * @param mastM the transmitter's height, which only Hata's models use
 * @param receiverM the receiver's, likewise
 */
public record LinkBudget(double budgetDbm, double frequencyMhz, double mastM, double receiverM) {
    /** log₁₀ of the longest range, in metres. */
    private static final double FARTHEST = 12;

    /** G = 4π A_e / λ². */
    public static double gainDbiOf(double effectiveAreaM2, double frequencyMhz) {
        return 10 * StrictMath.log10(effectiveAreaM2 / (4 * Math.PI)) + FreeSpace.atOneMetreDb(frequencyMhz);
    }

    public double lossDb(PathLoss model, double distanceM) {
        double logM = StrictMath.log10(distanceM);
        return model.curve(frequencyMhz, mastM, receiverM).lossDb(logM, logM);
    }

    /** The distance at which the mean power falls to this level, or 0 if it is under it at 1 m. */
    public double rangeM(PathLoss model, double levelDbm) {
        LossCurve curve = model.curve(frequencyMhz, mastM, receiverM);
        double near = 0;
        double far = FARTHEST;
        while (far - near > 1e-12) {
            double middle = (near + far) / 2;
            if (budgetDbm - curve.lossDb(middle, middle) > levelDbm) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return near == 0 ? 0 : StrictMath.pow(10, near);
    }
}
