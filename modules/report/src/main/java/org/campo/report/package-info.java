/** Writes a coverage map to files. */
@NullMarked
package org.campo.report;

import org.jspecify.annotations.NullMarked;
