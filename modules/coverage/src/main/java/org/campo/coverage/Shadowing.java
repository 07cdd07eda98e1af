package org.campo.coverage;

/**
 * Log-normal shadowing. The cells of one site fade as one.
 *
 * @param sigmaDb the standard deviation of each cell's level
 * @param correlation the correlation between the levels of two sites, from 0 to 1
 */
public record Shadowing(double sigmaDb, double correlation) {
    public static final double LARGEST_SIGMA_DB = 40;

    public Shadowing {
        if (!(sigmaDb >= 0 && sigmaDb <= LARGEST_SIGMA_DB)) {
            throw new IllegalArgumentException("sigmaDb must be from 0 to " + LARGEST_SIGMA_DB + ": " + sigmaDb);
        }
        if (!(correlation >= 0 && correlation <= 1)) {
            throw new IllegalArgumentException("correlation must be from 0 to 1: " + correlation);
        }
    }

    /** σ√ρ: the part that all sites share. */
    public double commonSigmaDb() {
        return sigmaDb * Math.sqrt(correlation);
    }

    /** σ√(1 − ρ): the part that each site has to itself. */
    public double ownSigmaDb() {
        return sigmaDb * Math.sqrt(1 - correlation);
    }
}
