/** Not for users: reading GeoTIFF and ESRI ASCII rasters. */
@NullMarked
package org.campo.site.internal.raster;

import org.jspecify.annotations.NullMarked;
