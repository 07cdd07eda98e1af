/** Writes a coverage map, or a network's predictions, to files. */
@NullMarked
package org.campo.report;

import org.jspecify.annotations.NullMarked;
