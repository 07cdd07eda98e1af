/** A pixel of the Gandini–Ruscitti model, and the choice of method that gives its probability of coverage. */
@NullMarked
package org.campo.coverage;

import org.jspecify.annotations.NullMarked;
