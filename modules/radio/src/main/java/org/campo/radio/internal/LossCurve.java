package org.campo.radio.internal;

import java.util.function.UnaryOperator;
import org.campo.radio.PropagationModel.DistanceLoss;

/**
 * A loss that is the larger or the smaller of two lines in the logarithms of the distances. A model that gives one can
 * take the vector path.
 *
 * @param near the line that holds at the mast
 * @param far the other
 * @param steepens whether the larger holds
 */
public record LossCurve(Line near, Line far, boolean steepens) implements DistanceLoss {
    /** A loss at 1 m, and what it gains for each decade along the ground and along the line of sight. */
    public record Line(double atOneMetreDb, double perGroundDb, double perSlantDb) {
        double lossDb(double logGroundM, double logSlantM) {
            return atOneMetreDb + perGroundDb * logGroundM + perSlantDb * logSlantM;
        }
    }

    @Override
    public double lossDb(double groundM, double slantM) {
        return atLogsDb(StrictMath.log10(groundM), StrictMath.log10(slantM));
    }

    /** Takes the distances as log10 of metres. */
    public double atLogsDb(double logGroundM, double logSlantM) {
        double nearDb = near.lossDb(logGroundM, logSlantM);
        double farDb = far.lossDb(logGroundM, logSlantM);
        return steepens == (farDb > nearDb) ? farDb : nearDb;
    }

    public boolean isNeverUnderFreeSpace(double frequencyMhz) {
        return steepens && near.equals(FreeSpace.lineAt(frequencyMhz));
    }

    /** With so much more at 1 km, and for each decade of the ground beyond. */
    public LossCurve corrected(double offsetDb, double slopeDb) {
        UnaryOperator<Line> correct = line ->
                new Line(line.atOneMetreDb + offsetDb - 3 * slopeDb, line.perGroundDb + slopeDb, line.perSlantDb);
        return new LossCurve(correct.apply(near), correct.apply(far), steepens);
    }
}
