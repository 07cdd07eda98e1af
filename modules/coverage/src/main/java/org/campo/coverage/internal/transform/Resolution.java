package org.campo.coverage.internal.transform;

import org.campo.coverage.internal.math.Decibels;

/**
 * How finely the tables are made. Their errors are of second order in the row spacing.
 *
 * @param rowsPerSigma table rows in one σ′
 * @param damping Abate and Whitt's A: aliasing falls as exp(−A), and rounding grows as exp(A/2)
 * @param error a bound on the error from interpolation, aliasing, rounding and the spacing and range of the nodes
 * @param reachSigmas how far the nodes reach either side of a server's mean
 * @param spacing the distance between nodes, in widths of the integrand's sharpest feature
 */
record Resolution(int rowsPerSigma, double damping, double error, double reachSigmas, double spacing) {
    private static final Resolution STANDARD = new Resolution(24, 10.5, 2.5e-4, 4.1, 1.35);
    static final Resolution FINE = new Resolution(72, 12, 4e-5, 4.7, 1.1);

    /** No pass spans more than this many σ′, whatever the crowd of servers. */
    static final int WIDEST_SPAN_SIGMAS = 12;

    /** A Gaussian is taken as 0 beyond this many σ. */
    static final double TAIL_SIGMAS = 5.5;

    /**
     * The inversion multiplies a transform by up to about exp(A/2), so nodes that add less than this change the result
     * by under a twentieth of {@link #error}.
     */
    double negligibleTransform() {
        return error / 20 / Decibels.toRatio(damping / 2 / Decibels.NEPERS);
    }

    static Resolution forTolerance(double tolerance) {
        return tolerance >= 2 * STANDARD.error ? STANDARD : FINE;
    }
}
