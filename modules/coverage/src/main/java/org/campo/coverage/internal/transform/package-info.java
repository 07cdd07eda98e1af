/** The {@code transform} method: a Laplace transform, read from tables and inverted. Not for users. */
@NullMarked
package org.campo.coverage.internal.transform;

import org.jspecify.annotations.NullMarked;
