/** Not for users: a map as files for a GIS. */
@NullMarked
package org.campo.report.internal.gis;

import org.jspecify.annotations.NullMarked;
