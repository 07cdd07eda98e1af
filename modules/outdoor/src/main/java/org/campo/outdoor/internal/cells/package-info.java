/** Not for users: reading a table of cells, and their antennas. */
@NullMarked
package org.campo.outdoor.internal.cells;

import org.jspecify.annotations.NullMarked;
