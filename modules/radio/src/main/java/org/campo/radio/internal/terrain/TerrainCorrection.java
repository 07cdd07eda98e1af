package org.campo.radio.internal.terrain;

import org.campo.radio.Interval;
import org.campo.radio.PropagationModel;
import org.campo.radio.internal.FreeSpace;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.PathLoss;
import org.hipparchus.util.FastMath;

/**
 * What hills add to the loss of a model that needs only a distance.
 *
 * @param pathLoss for level ground
 * @param diffraction over the profile
 */
public record TerrainCorrection(PathLoss pathLoss, Diffraction diffraction) {
    /** For a model that states no range of its own: Hata's. */
    private static final Interval USUAL_MAST_M = new Interval(30, 200);

    /** A model that holds the loss over smooth ground already gets only the excess. The profile is used up. */
    public double extraLossDb(CurvedProfile profile, double mastM) {
        PropagationModel.ByDistance model = (PropagationModel.ByDistance) pathLoss.model();
        double receiverM = pathLoss.receiverM();
        if (!model.includesSmoothGround()) {
            return diffraction.completeLossDb(profile, mastM, receiverM, SphericalEarth.land(pathLoss.frequencyMhz()));
        }
        double wavelengthM = FreeSpace.wavelengthM(pathLoss.frequencyMhz());
        double lossDb = diffraction.lossDb(profile, mastM, receiverM, wavelengthM);
        // Hills take a mast no further out of the model's range than it is, and never into the ground.
        Interval fitted = model.fittedMastM().equals(Interval.ALL) ? USUAL_MAST_M : model.fittedMastM();
        double effectiveM = Math.max(
                Math.min(mastM, Math.max(fitted.least(), 1)),
                Math.min(profile.effectiveHeightM(mastM), Math.max(mastM, fitted.most())));
        double excessDb = lossDb == 0
                ? 0
                : Math.max(0, lossDb - diffraction.lossDb(profile.flatten(), effectiveM, receiverM, wavelengthM));
        double lengthM = Math.max(profile.lengthM(), 1);
        return excessDb + levelLossDb(effectiveM, lengthM) - levelLossDb(mastM, lengthM);
    }

    private double levelLossDb(double mastM, double lengthM) {
        PropagationModel.DistanceLoss loss = pathLoss.overLevelGround(mastM);
        if (loss instanceof LossCurve curve) {
            double logM = FastMath.log10(lengthM);
            return curve.atLogsDb(logM, logM);
        }
        return loss.lossDb(lengthM, lengthM);
    }
}
