/** The {@code grid} method: discretise, solve, density, integrate. Not for users. */
@NullMarked
package org.campo.coverage.internal.grid;

import org.jspecify.annotations.NullMarked;
