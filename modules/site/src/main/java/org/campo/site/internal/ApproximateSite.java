package org.campo.site.internal;

import org.campo.coverage.CellPixel;

/**
 * A site that can make a pixel for far less than {@code Site.pixel} does, with its far cells as crowds. Maps use that.
 */
public interface ApproximateSite {
    /**
     * A pixel, and what the approximation may move its probability by.
     *
     * @param pixel the near cells, and then the crowds
     * @param error a calibrated estimate
     */
    record Approximation(CellPixel pixel, double error) {}

    /** False where approximating would gain little, or the powers are not smooth. */
    boolean approximates();

    /** Only if it {@link #approximates}. A number always gives the same pixel. */
    Approximation approximate(long index);
}
