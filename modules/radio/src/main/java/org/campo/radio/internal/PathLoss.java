package org.campo.radio.internal;

/** A model of the median loss between two isotropic antennas. */
public sealed interface PathLoss permits FreeSpace, LogDistance, Hata {
    LossCurve curve(double frequencyMhz, double mastM, double receiverM);

    /** The models, as users name them. */
    enum Model {
        FREE_SPACE,
        LOG_DISTANCE,
        HATA,
        COST231;

        /** Whichever of Hata's two fits is nearer the frequency. */
        public static Model usualAt(double frequencyMhz) {
            return frequencyMhz <= Hata.Fit.OKUMURA_HATA.frequencyMhz().most() ? HATA : COST231;
        }
    }
}
