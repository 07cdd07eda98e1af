package org.campo.site;

/**
 * A straight line on the map, such as a wall seen from above.
 *
 * @param from one end
 * @param to the other
 */
public record Segment(Position from, Position to) {}
