/** Finds a plan's unit, walls and openings from the lines of a drawing. */
@NullMarked
package org.campo.indoor.internal.drawing;

import org.jspecify.annotations.NullMarked;
