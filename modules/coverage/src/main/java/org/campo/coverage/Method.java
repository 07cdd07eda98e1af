package org.campo.coverage;

import java.util.Locale;

/** A way to find a pixel's probability of coverage. */
public enum Method {
    /** The fastest method that is valid for the pixel and meets the tolerance. */
    AUTO,
    /** Inverts a tabulated Laplace transform. It takes {@link CellPixel}s whose sites fade apart by 1 dB or more. */
    TRANSFORM,
    /** Quasi-Monte Carlo integration. It takes any pixel. */
    QMC,
    /** Integrates the joint density of the ratios on a grid, as the model was first published. It costs M^N. */
    GRID,
    /** No fading: 1 or 0 at the mean powers. */
    MEAN,
    /**
     * Conditions on the second strongest site, and matches three moments of the interference. It takes {@link
     * CellPixel}s with a ratio, a level or both. Chosen by name, it answers even where its error passes the tolerance.
     */
    MOMENTS;

    /** The name used in scenarios and outputs. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
