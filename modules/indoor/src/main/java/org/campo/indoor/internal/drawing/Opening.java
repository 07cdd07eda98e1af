package org.campo.indoor.internal.drawing;

/**
 * A door or a window.
 *
 * @param wall the stretch that it takes, with the thickness and the layer of the wall that it is in
 * @param layer the number of the layer of openings that shows it
 * @param swings whether the arc of a door's swing is drawn
 */
public record Opening(DrawnWall wall, int layer, boolean swings) {}
