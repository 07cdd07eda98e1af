package org.campo.radio.internal;

import java.util.OptionalDouble;

/**
 * Loss that grows as in free space up to a reference distance, and with another exponent past it.
 *
 * @param exponent n: the loss grows by 10 n dB a decade
 * @param referenceM d₀, along the line of sight
 * @param referenceLossDb the loss at d₀; that of free space if not given
 */
public record LogDistance(double exponent, double referenceM, OptionalDouble referenceLossDb) implements PathLoss {
    public static final double USUAL_EXPONENT = 3.5;

    @Override
    public LossCurve curve(double frequencyMhz, double mastM, double receiverM) {
        double logReferenceM = StrictMath.log10(referenceM);
        double atReferenceDb = referenceLossDb.orElse(FreeSpace.atOneMetreDb(frequencyMhz) + 20 * logReferenceM);
        return new LossCurve(
                new LossCurve.Line(atReferenceDb - 20 * logReferenceM, 0, 20),
                new LossCurve.Line(atReferenceDb - 10 * exponent * logReferenceM, 0, 10 * exponent),
                exponent >= 2);
    }
}
