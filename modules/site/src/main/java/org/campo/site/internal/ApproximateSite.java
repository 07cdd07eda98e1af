package org.campo.site.internal;

import org.campo.coverage.CellPixel;

/**
 * A site that can make a pixel for far less than {@code Site.pixel} does, with its far cells as crowds. Maps use that.
 */
public interface ApproximateSite {
    /** False where approximating would gain little, or the powers are not smooth. */
    boolean approximates();

    /** Only if it {@link #approximates}. A number always gives the same pixel. */
    CellPixel approximate(long index);
}
