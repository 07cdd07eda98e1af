package org.campo.radio.internal.sectors;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.campo.radio.internal.SectorPattern;
import org.campo.radio.internal.field.Vec;

/**
 * The constants of a field's cells as floats, in blocks of 16 cells so that a block is read in one sweep. A position is
 * the sum of two floats. Levels are in octaves of power, and angles in radians.
 */
final class Lanes {
    static final int BLOCK = 16;

    // Where each constant stands in a block.
    static final int X = 0;
    static final int X_REST = BLOCK;
    static final int Y = 2 * BLOCK;
    static final int Y_REST = 3 * BLOCK;
    static final int AHEAD_PER_X = 4 * BLOCK;
    static final int AHEAD_PER_Y = 5 * BLOCK;
    static final int RIGHT_PER_X = 6 * BLOCK;
    static final int RIGHT_PER_Y = 7 * BLOCK;
    static final int DOWN = 8 * BLOCK;
    static final int SIN_TIP = 9 * BLOCK;
    static final int COS_TIP = 10 * BLOCK;
    static final int ASIDE_WEIGHT = 11 * BLOCK;
    static final int BELOW_WEIGHT = 12 * BLOCK;
    static final int TILT = 13 * BLOCK;
    static final int FRONT_TO_BACK = 14 * BLOCK;

    // Each of these is a level at 1 m, then its fall for an octave of the squared distance along the ground and on the
    // slant.
    static final int NEAR = 15 * BLOCK;
    static final int FAR = 18 * BLOCK;
    static final int CONSTANTS = 21 * BLOCK;

    static final double OCTAVES_PER_DB = 0.33219280948873625;
    static final float SIDE_LOBE = (float) (SectorPattern.SIDE_LOBE_DB * OCTAVES_PER_DB);
    static final float LEAST_LEVEL = (float) (SectorField.FLOOR_DBM * OCTAVES_PER_DB);
    static final float MOST_LEVEL = 120;

    /** Keeps a direction defined at the foot of a mast, where it is the map's north. */
    static final float NUDGE = 1e-7f;

    private Lanes() {}

    static int startOf(int cell) {
        return cell / BLOCK * CONSTANTS + cell % BLOCK;
    }

    static float[] of(List<Sector> sectors, int padded) {
        float[] lanes = new float[padded / BLOCK * CONSTANTS];
        for (int cell = 0; cell < padded; cell++) {
            double[] constants = constantsOf(sectors.get(Math.min(cell, sectors.size() - 1)));
            for (int i = 0; i < constants.length; i++) {
                lanes[startOf(cell) + i * BLOCK] = (float) constants[i];
            }
        }
        return lanes;
    }

    /** In the order of the offsets. */
    private static double[] constantsOf(Sector sector) {
        SectorPattern pattern = (SectorPattern) sector.antenna().pattern();
        double azimuth = Math.toRadians(sector.antenna().azimuthDeg());
        double tip = Math.toRadians(sector.antenna().mechanicalTiltDeg());
        Vec ahead = new Vec(StrictMath.sin(azimuth), StrictMath.cos(azimuth), 0);
        Vec right = new Vec(ahead.y(), -ahead.x(), 0);
        DoubleUnaryOperator weight =
                widthDeg -> 12 * OCTAVES_PER_DB / (Math.toRadians(widthDeg) * Math.toRadians(widthDeg));
        DoubleStream lines = Stream.of(sector.loss().near(), sector.loss().far())
                .flatMapToDouble(line -> DoubleStream.of(
                        (sector.eirpDbm() - line.atOneMetreDb()) * OCTAVES_PER_DB,
                        line.perGroundDb() / 20,
                        line.perSlantDb() / 20));
        return DoubleStream.concat(
                        DoubleStream.of(
                                sector.x(),
                                sector.x() - (float) sector.x(),
                                sector.y(),
                                sector.y() - (float) sector.y(),
                                ahead.dot(sector.alongX()),
                                ahead.dot(sector.alongY()),
                                right.dot(sector.alongX()),
                                right.dot(sector.alongY()),
                                sector.aboveM(),
                                StrictMath.sin(tip),
                                StrictMath.cos(tip),
                                weight.applyAsDouble(pattern.beamwidthDeg()),
                                weight.applyAsDouble(pattern.verticalBeamwidthDeg()),
                                Math.toRadians(pattern.tiltDeg()),
                                pattern.frontToBackDb() * OCTAVES_PER_DB),
                        lines)
                .toArray();
    }
}
