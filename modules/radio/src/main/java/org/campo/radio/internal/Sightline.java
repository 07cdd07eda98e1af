package org.campo.radio.internal;

/** The straight line from a mast to a receiver. It is aimed again for each, so that a mast's cells share the work. */
public final class Sightline {
    private double eastM;
    private double northM;
    private double downM;
    private double groundM;
    private double bearingDeg;
    private double depressionDeg;

    /** Sets where the receiver lies on the ground. {@link #drop} must follow. */
    public Sightline aim(double eastM, double northM) {
        this.eastM = eastM;
        this.northM = northM;
        groundM = Math.sqrt(eastM * eastM + northM * northM);
        bearingDeg = Angles.atan2Deg(eastM, northM);
        return this;
    }

    /** Sets how far the receiver lies under the antenna. */
    public Sightline drop(double downM) {
        this.downM = downM;
        depressionDeg = Angles.atan2Deg(downM, groundM);
        return this;
    }

    public double groundM() {
        return groundM;
    }

    public double slantM() {
        return Math.sqrt(groundM * groundM + downM * downM);
    }

    double eastM() {
        return eastM;
    }

    double northM() {
        return northM;
    }

    double downM() {
        return downM;
    }

    /** Clockwise from north, from −180 to 180. At the foot of the mast it is 0. */
    double bearingDeg() {
        return bearingDeg;
    }

    /** The angle under the horizon. */
    double depressionDeg() {
        return depressionDeg;
    }
}
