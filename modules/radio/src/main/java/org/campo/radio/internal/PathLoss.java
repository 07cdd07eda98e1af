package org.campo.radio.internal;

/** A model of the median loss between two isotropic antennas. */
public sealed interface PathLoss permits FreeSpace, LogDistance, Hata {
    LossCurve curve(double frequencyMhz, double mastM, double receiverM);
}
