package org.campo.radio.internal;

import java.util.List;

/** A pattern as mounted: turned to an azimuth, then tipped forwards, which lifts its back lobe. */
public final class Antenna {
    private final LossPattern pattern;
    private final double azimuthDeg;
    private final double mechanicalTiltDeg;
    private final double sinAzimuth;
    private final double cosAzimuth;
    private final double sinTilt;
    private final double cosTilt;

    /** The azimuth runs clockwise from north, and the tilt is positive downwards. */
    public Antenna(LossPattern pattern, double azimuthDeg, double mechanicalTiltDeg) {
        this.pattern = pattern;
        this.mechanicalTiltDeg = mechanicalTiltDeg;
        this.azimuthDeg = Math.IEEEremainder(azimuthDeg, 360);
        sinAzimuth = StrictMath.sin(Math.toRadians(azimuthDeg));
        cosAzimuth = StrictMath.cos(Math.toRadians(azimuthDeg));
        sinTilt = StrictMath.sin(Math.toRadians(mechanicalTiltDeg));
        cosTilt = StrictMath.cos(Math.toRadians(mechanicalTiltDeg));
    }

    public LossPattern pattern() {
        return pattern;
    }

    public double azimuthDeg() {
        return azimuthDeg;
    }

    public double mechanicalTiltDeg() {
        return mechanicalTiltDeg;
    }

    /** Equal for two antennas that point the same way with patterns of one kind. */
    public Object aim() {
        boolean round = pattern instanceof SectorPattern sector && sector.beamwidthDeg() == SectorPattern.EVEN;
        return round
                ? "all round"
                : List.of((azimuthDeg + 360) % 360, pattern instanceof SectorPattern ? "sector" : pattern);
    }

    /** The loss along a line, against the main beam. */
    public double lossDb(Sightline line) {
        if (sinTilt == 0) {
            double asideDeg = line.bearingDeg() - azimuthDeg;
            return pattern.lossDb(asideDeg - 360 * Math.rint(asideDeg * (1.0 / 360)), line.depressionDeg());
        }
        double level = line.eastM() * sinAzimuth + line.northM() * cosAzimuth;
        double right = line.eastM() * cosAzimuth - line.northM() * sinAzimuth;
        double ahead = level * cosTilt + line.downM() * sinTilt;
        double under = line.downM() * cosTilt - level * sinTilt;
        return pattern.lossDb(
                Angles.atan2Deg(right, ahead), Angles.atan2Deg(under, Math.sqrt(ahead * ahead + right * right)));
    }
}
