/** A large network by square tiles: near cells at each pixel, and far ones as sums. Not for users. */
@NullMarked
package org.campo.outdoor.internal.far;

import org.jspecify.annotations.NullMarked;
