/** Draws maps. Not for users. */
@NullMarked
package org.campo.report.internal.picture;

import org.jspecify.annotations.NullMarked;
