package org.campo.radio.internal;

/** Friis's loss, 20 log10(4πd/λ), along the line of sight. */
public record FreeSpace() implements PathLoss {
    public static final double LIGHT_M_PER_MICROSECOND = 299.792458;

    public static double wavelengthM(double frequencyMhz) {
        return LIGHT_M_PER_MICROSECOND / frequencyMhz;
    }

    static double atOneMetreDb(double frequencyMhz) {
        return 20 * StrictMath.log10(4 * Math.PI * frequencyMhz / LIGHT_M_PER_MICROSECOND);
    }

    @Override
    public LossCurve curve(double frequencyMhz, double mastM, double receiverM) {
        return new LossCurve(lineAt(frequencyMhz), lineAt(frequencyMhz), true);
    }

    static LossCurve.Line lineAt(double frequencyMhz) {
        return new LossCurve.Line(atOneMetreDb(frequencyMhz), 0, 20);
    }
}
