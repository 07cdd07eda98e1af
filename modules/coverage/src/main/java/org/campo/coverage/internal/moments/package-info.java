/** The {@code moments} method: three cumulants of the interference, given the runner-up. Not for users. */
@NullMarked
package org.campo.coverage.internal.moments;

import org.jspecify.annotations.NullMarked;
