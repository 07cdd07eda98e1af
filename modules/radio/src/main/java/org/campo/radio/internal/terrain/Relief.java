package org.campo.radio.internal.terrain;

import org.campo.radio.internal.FreeSpace;
import org.campo.radio.internal.Hata;
import org.campo.radio.internal.PathLoss;
import org.hipparchus.util.FastMath;

/**
 * What hills do to a model's loss.
 *
 * @param model for level ground
 * @param diffraction over the profile
 * @param frequencyMhz of the carrier
 * @param receiverM over the ground
 */
public record Relief(PathLoss model, Diffraction diffraction, double frequencyMhz, double receiverM) {
    /**
     * Every model but free space holds the loss over smooth ground already, so it gets only the excess over that. The
     * profile is used up.
     */
    public double extraLossDb(Profile profile, double mastM) {
        double wavelengthM = FreeSpace.wavelengthM(frequencyMhz);
        double lossDb = diffraction.lossDb(profile, mastM, receiverM, wavelengthM);
        if (model instanceof FreeSpace) {
            return lossDb;
        }
        // Hills take a mast no further out of Hata's range than it is.
        double effectiveM = Math.max(
                Math.min(mastM, Hata.MAST_M.least()),
                Math.min(profile.effectiveHeightM(mastM), Math.max(mastM, Hata.MAST_M.most())));
        double excessDb = lossDb == 0
                ? 0
                : Math.max(0, lossDb - diffraction.lossDb(profile.flatten(), effectiveM, receiverM, wavelengthM));
        double logM = FastMath.log10(Math.max(profile.lengthM(), 1));
        return excessDb
                + model.curve(frequencyMhz, effectiveM, receiverM).lossDb(logM, logM)
                - model.curve(frequencyMhz, mastM, receiverM).lossDb(logM, logM);
    }
}
