package org.campo.radio.internal;

import org.campo.radio.Link;
import org.campo.radio.PropagationModel;

/** Friis's loss, 20 log10(4πd/λ), along the line of sight. */
public final class FreeSpace implements PropagationModel.ByDistance {
    public static final double LIGHT_M_PER_MICROSECOND = 299.792458;

    public static double wavelengthM(double frequencyMhz) {
        return LIGHT_M_PER_MICROSECOND / frequencyMhz;
    }

    static double atOneMetreDb(double frequencyMhz) {
        return 20 * StrictMath.log10(4 * Math.PI * frequencyMhz / LIGHT_M_PER_MICROSECOND);
    }

    @Override
    public String name() {
        return "free-space";
    }

    @Override
    public boolean includesSmoothGround() {
        return false;
    }

    @Override
    public LossCurve lossOf(Link link) {
        return new LossCurve(lineAt(link.frequencyMhz()), lineAt(link.frequencyMhz()), true);
    }

    static LossCurve.Line lineAt(double frequencyMhz) {
        return new LossCurve.Line(atOneMetreDb(frequencyMhz), 0, 20);
    }
}
