/** The {@code qmc} method: scrambled Sobol points over the shadowing. Not for users. */
@NullMarked
package org.campo.coverage.internal.qmc;

import org.jspecify.annotations.NullMarked;
