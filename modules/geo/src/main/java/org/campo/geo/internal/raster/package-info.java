/** Not for users: reading rasters. */
@NullMarked
package org.campo.geo.internal.raster;

import org.jspecify.annotations.NullMarked;
