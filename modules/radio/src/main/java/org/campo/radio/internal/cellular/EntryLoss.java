package org.campo.radio.internal.cellular;

/**
 * The loss into a car or a building, as a normal distribution in dB.
 *
 * @param meanDb its mean, which is also its median
 * @param sigmaDb its standard deviation
 */
public record EntryLoss(double meanDb, double sigmaDb) {
    public static final EntryLoss NONE = new EntryLoss(0, 0);
    /** 3GPP TR 38.901, 7.4.3.2, without metallised windows. */
    public static final EntryLoss CAR = new EntryLoss(9, 5);
}
