/** Coordinate systems. Not for users. */
@NullMarked
package org.campo.site.internal.earth;

import org.jspecify.annotations.NullMarked;
