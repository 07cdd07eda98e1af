package org.campo.coverage;

/** How the {@code grid} method spaces the intervals of an axis. */
public enum Sampling {
    /** Equal intervals. */
    UNIFORM,
    /** Edge i of M lies at log10(1 + 9i/M) of the axis, so the last interval is a tenth of the first. */
    LOGARITHMIC
}
