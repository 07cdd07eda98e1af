/** Not for users: reading polygons. */
@NullMarked
package org.campo.geo.internal.shape;

import org.jspecify.annotations.NullMarked;
