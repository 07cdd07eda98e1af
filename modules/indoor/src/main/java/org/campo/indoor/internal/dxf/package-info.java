/** Reads a DXF file into straight lines by layer. */
@NullMarked
package org.campo.indoor.internal.dxf;

import org.jspecify.annotations.NullMarked;
