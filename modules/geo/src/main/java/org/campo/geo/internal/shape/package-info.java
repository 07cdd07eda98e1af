/** Not for users: files of shapes, and polygons on the map. */
@NullMarked
package org.campo.geo.internal.shape;

import org.jspecify.annotations.NullMarked;
