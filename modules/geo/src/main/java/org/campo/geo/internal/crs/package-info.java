/** Not for users: coordinate systems. */
@NullMarked
package org.campo.geo.internal.crs;

import org.jspecify.annotations.NullMarked;
