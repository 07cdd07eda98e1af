package org.campo.coverage;

import org.campo.coverage.internal.Solver;

/**
 * Gives pixels their probability on the calling thread, with no actors and no store. The values are those of a map.
 *
 * <p>An instance keeps tables that are slow to make, so reuse it. It belongs to one thread.
 */
public final class Estimator {
    private final Solver solver;

    public Estimator(Settings settings) {
        solver = new Solver(settings);
    }

    public Estimate estimate(Pixel pixel) {
        return solver.solve(pixel);
    }
}
