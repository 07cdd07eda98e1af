package org.campo.radio.internal.terrain;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.campo.radio.TerrainProfile;
import org.campo.radio.internal.EvenProfile;

/**
 * The ground under a path, in even steps from the mast to the receiver, with the bulge of the earth added. It is laid
 * again for each path.
 */
public final class CurvedProfile {
    private static final double EARTH_RADIUS_M = 6_371_000;

    /**
     * ITU-R P.1546 averages the ground from a fifth of this distance up to it, or of the whole path if that is shorter.
     */
    private static final double AVERAGED_TO_M = 15_000;

    private final double earthFactor;
    private double[] heightsM = new double[0];
    private int last;
    private double stepM;
    private double meanGroundM;

    /** {@code earthFactor} is k, for the air's refraction. */
    public CurvedProfile(double earthFactor) {
        this.earthFactor = earthFactor;
    }

    /** Takes the height of the ground at each step from 0 to {@code steps}, which is 1 or more. */
    public CurvedProfile lay(int steps, double lengthM, IntToDoubleFunction groundM) {
        if (heightsM.length <= steps) {
            heightsM = new double[2 * steps];
        }
        last = steps;
        stepM = lengthM / steps;
        for (int i = 0; i <= steps; i++) {
            heightsM[i] = groundM.applyAsDouble(i);
        }
        int end = (int) Math.max(1, Math.min(steps, AVERAGED_TO_M / stepM));
        int start = (end + 4) / 5;
        double sumM = 0;
        for (int i = start; i <= end; i++) {
            sumM += heightsM[i] - heightsM[0];
        }
        meanGroundM = sumM / (end - start + 1);
        return bulged();
    }

    /** Makes it the same path over a smooth earth. */
    CurvedProfile flatten() {
        Arrays.fill(heightsM, 0, last + 1, 0);
        meanGroundM = 0;
        return bulged();
    }

    private CurvedProfile bulged() {
        double bulge = bulgeM();
        double along = 0;
        for (int i = 0; i < last; i++, along++) {
            heightsM[i] += bulge * along * (last - along);
        }
        return this;
    }

    /** For each product of the steps to the two ends. */
    private double bulgeM() {
        return stepM * stepM / (2 * radiusM());
    }

    /** The earth's effective radius. */
    double radiusM() {
        return earthFactor * EARTH_RADIUS_M;
    }

    /** Without the bulge, until it is laid again. */
    TerrainProfile ground() {
        double bulge = bulgeM();
        return new EvenProfile(last, lengthM(), i -> heightsM[i] - bulge * i * (last - i));
    }

    /** A mast's height over the mean ground towards the receiver. */
    double effectiveHeightM(double mastM) {
        return mastM - meanGroundM;
    }

    int last() {
        return last;
    }

    double heightM(int step) {
        return heightsM[step];
    }

    double stepM() {
        return stepM;
    }

    double lengthM() {
        return stepM * last;
    }
}
