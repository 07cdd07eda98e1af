package org.campo.radio.internal;

/**
 * A parabolic pattern in dB: it loses min(H + V, F), with H = min(12 (φ/φ₃)², F) and V = min(12 ((θ − tilt)/θ₃)², 20).
 *
 * @param beamwidthDeg φ₃, between the half-power directions; {@link #EVEN} for none
 * @param verticalBeamwidthDeg θ₃; {@link #EVEN} for none
 * @param tiltDeg the electrical tilt, positive downwards and the same all round
 * @param frontToBackDb F
 */
public record SectorPattern(double beamwidthDeg, double verticalBeamwidthDeg, double tiltDeg, double frontToBackDb)
        implements LossPattern {
    /** The beamwidth of a pattern that does not vary in that plane. */
    public static final double EVEN = Double.POSITIVE_INFINITY;

    public static final double SIDE_LOBE_DB = 20;

    @Override
    public double lossDb(double asideDeg, double belowDeg) {
        double across = asideDeg / beamwidthDeg;
        double down = (belowDeg - tiltDeg) / verticalBeamwidthDeg;
        return Math.min(12 * across * across + Math.min(12 * down * down, SIDE_LOBE_DB), frontToBackDb);
    }
}
