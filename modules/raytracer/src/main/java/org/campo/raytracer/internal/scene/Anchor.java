package org.campo.raytracer.internal.scene;

/**
 * What the end of a segment lies on, and so does not pass through. Every other wall is judged by the exact side that
 * the end is on, so of two segments that meet next to it, exactly one crosses it.
 */
@FunctionalInterface
public interface Anchor {
    Anchor AIR = wall -> false;

    boolean liesInPlaneOf(Wall wall);
}
