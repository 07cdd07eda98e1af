package org.campo.coverage;

/**
 * An LTE or NR carrier. Only the cells of one carrier interfere with each other.
 *
 * @param name the name that results give it
 * @param frequencyMhz its downlink frequency, or 0 if that is not known
 * @param noiseOffsetDb how far its noise lies over the pixel's
 * @param entrySigmaDb the spread of the loss into a building or a car, which joins the shadowing that all sites share
 */
public record Carrier(String name, double frequencyMhz, double noiseOffsetDb, double entrySigmaDb) {
    private static final double LARGEST_OFFSET_DB = 300;

    public Carrier {
        if (!(frequencyMhz >= 0 && Double.isFinite(frequencyMhz))) {
            throw new IllegalArgumentException("frequencyMhz must be 0 or more: " + frequencyMhz);
        }
        if (!(Math.abs(noiseOffsetDb) <= LARGEST_OFFSET_DB)) {
            throw new IllegalArgumentException(
                    "noiseOffsetDb must be within " + LARGEST_OFFSET_DB + " of 0: " + noiseOffsetDb);
        }
        if (!(entrySigmaDb >= 0 && entrySigmaDb <= Shadowing.LARGEST_SIGMA_DB)) {
            throw new IllegalArgumentException(
                    "entrySigmaDb must be from 0 to " + Shadowing.LARGEST_SIGMA_DB + ": " + entrySigmaDb);
        }
    }

    /** A site's shadowing on this carrier: its own part is as before, and the shared part takes in the entry loss. */
    public Shadowing withEntryLoss(Shadowing outdoors) {
        if (entrySigmaDb == 0) {
            return outdoors;
        }
        double own = outdoors.ownSigmaDb() * outdoors.ownSigmaDb();
        double variance = Math.min(
                outdoors.sigmaDb() * outdoors.sigmaDb() + entrySigmaDb * entrySigmaDb,
                Shadowing.LARGEST_SIGMA_DB * Shadowing.LARGEST_SIGMA_DB);
        return new Shadowing(Math.sqrt(variance), Math.max(1 - own / variance, 0));
    }
}
