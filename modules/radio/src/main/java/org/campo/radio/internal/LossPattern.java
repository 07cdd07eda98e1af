package org.campo.radio.internal;

/** An outdoor antenna's pattern in its own frame. */
@FunctionalInterface
public interface LossPattern {
    /**
     * The loss against the main beam, {@code asideDeg} clockwise off the antenna's axis and {@code belowDeg} under it.
     */
    double lossDb(double asideDeg, double belowDeg);
}
