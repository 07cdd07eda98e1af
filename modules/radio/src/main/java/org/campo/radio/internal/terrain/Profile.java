package org.campo.radio.internal.terrain;

/** The ground under a path, in even steps from the mast to the receiver, with the bulge of the earth added. */
public final class Profile {
    private static final double EARTH_RADIUS_M = 6_371_000;

    /**
     * ITU-R P.1546 averages the ground from a fifth of this distance up to it, or of the whole path if that is shorter.
     */
    private static final double AVERAGED_TO_M = 15_000;

    private final double[] heightsM;
    private final double stepM;
    private final double earthFactor;
    private final double meanGroundM;

    /**
     * It takes over {@code groundM}, which has two or more heights. {@code earthFactor} is k, for the air's refraction.
     */
    public Profile(double[] groundM, double lengthM, double earthFactor) {
        int last = groundM.length - 1;
        heightsM = groundM;
        stepM = lengthM / last;
        this.earthFactor = earthFactor;
        int end = (int) Math.max(1, Math.min(last, AVERAGED_TO_M / stepM));
        int start = (end + 4) / 5;
        double sumM = 0;
        for (int i = start; i <= end; i++) {
            sumM += groundM[i] - groundM[0];
        }
        meanGroundM = sumM / (end - start + 1);
        double bulge = stepM * stepM / (2 * earthFactor * EARTH_RADIUS_M);
        for (int i = 1; i < last; i++) {
            heightsM[i] += bulge * i * (last - i);
        }
    }

    /** The same path over a smooth earth. */
    public Profile smooth() {
        return new Profile(new double[heightsM.length], lengthM(), earthFactor);
    }

    /** A mast's height over the mean ground towards the receiver. */
    public double effectiveHeightM(double mastM) {
        return mastM - meanGroundM;
    }

    int last() {
        return heightsM.length - 1;
    }

    double heightM(int step) {
        return heightsM[step];
    }

    double stepM() {
        return stepM;
    }

    double lengthM() {
        return stepM * last();
    }
}
